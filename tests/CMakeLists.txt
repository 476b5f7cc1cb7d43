find_package(GTest REQUIRED CONFIG)
find_package(benchmark REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

# The baseline is optimised as the kernel is, which the tests themselves are not.
add_library(plain_solid STATIC plain_solid.cpp plain_solid.h)
evolute_target(plain_solid)
target_link_libraries(plain_solid PUBLIC evolute_core)

set(patience 240) # seconds
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize" OR CMAKE_BUILD_TYPE STREQUAL "Debug")
    set(patience 2400)
endif()

function(evolute_test_program target)
    add_executable(${target} ${ARGN})
    evolute_target(${target} <Eigen/Geometry> <gmock/gmock.h> <QCoreApplication>)
    target_link_libraries(${target} PRIVATE evolute_core evolute_resources evolute_translations GTest::gmock)
    target_compile_definitions(${target} PRIVATE
        EVOLUTE_SOURCE="${PROJECT_SOURCE_DIR}" EVOLUTE_CMAKE="${CMAKE_COMMAND}" EVOLUTE_LUPDATE="$<TARGET_FILE:Qt6::lupdate>"
        EVOLUTE_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/samples" EVOLUTE_PROGRAM="$<TARGET_FILE:evolute>")
    add_dependencies(${target} evolute)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE -O0) # the library does the work; tests should compile fast
    endif()
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST TEST_FILTER "-*.DISABLED_*" PROPERTIES TIMEOUT ${patience})
endfunction()

evolute_test_program(core_tests)
target_link_libraries(core_tests PRIVATE GTest::gtest_main plain_solid PkgConfig::NETCDF)
foreach(folder core/geometry core/hull core/stability core/rules core/loading core/classroom core/sailing core/io core/project app)
    add_subdirectory(${folder})
endforeach()

evolute_test_program(window_tests)
target_link_libraries(window_tests PRIVATE evolute_ui Qt6::Test Qt6::Pdf PkgConfig::NETCDF)
add_subdirectory(ui)

add_subdirectory(benchmarks)
add_subdirectory(fuzz)
