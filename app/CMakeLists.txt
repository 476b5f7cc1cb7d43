add_library(evolute_commands STATIC)
evolute_target(evolute_commands <CLI/CLI.hpp> <Eigen/Geometry> <QCoreApplication>)
target_link_libraries(evolute_commands PUBLIC evolute_core PRIVATE evolute_ui CLI11::CLI11)
add_subdirectory(commands)

add_executable(evolute main.cpp)
evolute_target(evolute)
target_link_libraries(evolute PRIVATE evolute_commands evolute_ui evolute_resources evolute_translations)
add_dependencies(evolute evolute-cad)
