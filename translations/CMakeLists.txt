# `cmake --build build --target update_translations` gathers the program's strings into these files.
# English holds only the plural forms. To add a language, list evolute_CODE.ts here and the language in
# core/base/language.cpp, and run that target.
set(languages evolute_es.ts evolute_nb.ts)

set(gather ${CMAKE_COMMAND} -DLUPDATE=$<TARGET_FILE:Qt6::lupdate> -DWORK=${CMAKE_CURRENT_BINARY_DIR})
string(JOIN "," files evolute_en.ts ${languages})
add_custom_target(update_translations COMMAND ${gather} -DFILES=${files} -P gather.cmake
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} VERBATIM)

add_library(evolute_translations OBJECT)
target_link_libraries(evolute_translations PUBLIC Qt6::Core)
qt_add_lrelease(evolute_translations TS_FILES evolute_en.ts ${languages} OPTIONS -silent QM_FILES_OUTPUT_VARIABLE compiled)
qt_add_resources(evolute_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
