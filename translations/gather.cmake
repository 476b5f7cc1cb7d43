# cmake -DLUPDATE=lupdate -DWORK=FOLDER -DFILES=a.ts,b.ts -P gather.cmake
# Brings those files up to date with the code, the ready lessons and rule sets, and qt_texts.txt.
cmake_minimum_required(VERSION 3.25)
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)

# lupdate reads only code, so the other texts are written as code for it.
set(code "")
file(GLOB data ${root}/resources/lessons/*.json ${root}/resources/rules/*.json)
foreach(file IN LISTS data)
    file(READ ${file} text)
    # Each of an exercise's choices is made to look like a caption.
    while(text MATCHES "\"choices\": \\[\"")
        string(REGEX REPLACE "\"choices\": \\[(\"[^\"]*\")(, )?" "\"caption\": \\1 \"choices\": [" text "${text}")
    endwhile()
    while(text MATCHES "\"(title|caption|question|working|source|clause|note)\": (\"[^\"]*\")(.*)")
        set(literal "${CMAKE_MATCH_2}")
        set(text "${CMAKE_MATCH_3}")
        if(literal MATCHES "[a-z][a-z]") # a clause that is only a number stays as it is
            string(APPEND code "QT_TRANSLATE_NOOP(\"Ready\", ${literal});\n")
        endif()
    endwhile()
endforeach()
file(READ ${CMAKE_CURRENT_LIST_DIR}/qt_texts.txt text)
string(REGEX REPLACE "#[^\n]*\n" "" text "${text}")
string(REGEX REPLACE "([A-Za-z]+) ([^\n]+)" "QT_TRANSLATE_NOOP(\"\\1\", \"\\2\");" text "${text}")
file(WRITE ${WORK}/other_texts.cpp "${code}${text}")

string(REPLACE "," ";" FILES "${FILES}")
set(plurals ${FILES})
list(FILTER plurals INCLUDE REGEX "_en\\.ts$")
list(FILTER FILES EXCLUDE REGEX "_en\\.ts$")
set(lupdate ${LUPDATE} -silent -no-obsolete -locations none -disable-heuristic similartext -disable-heuristic number
    -I ${root} -extensions cpp,h ${root}/core ${root}/ui ${root}/app ${WORK}/other_texts.cpp)
execute_process(COMMAND ${lupdate} -ts ${FILES} COMMAND_ERROR_IS_FATAL ANY)
if(plurals)
    execute_process(COMMAND ${lupdate} -pluralonly -ts ${plurals} COMMAND_ERROR_IS_FATAL ANY)
endif()
