# An object library, so that the resources register themselves in each program that links it.
add_library(evolute_resources OBJECT)
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.json *.svg *.qss *.html *.css *.js)
qt_add_resources(evolute_resources resources PREFIX / FILES ${files})
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(evolute_resources manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
    FILES ${PROJECT_SOURCE_DIR}/README.md ${manual})
target_link_libraries(evolute_resources PUBLIC Qt6::Core)
