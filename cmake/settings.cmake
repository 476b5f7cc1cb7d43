# Compiler settings and the two helpers that every folder's CMakeLists.txt uses.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()
include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold HAVE_MOLD)
if(HAVE_MOLD)
    add_link_options(-fuse-ld=mold)
endif()

# Warnings and include paths for one of our targets. Further arguments are headers to precompile,
# which pays only when files are compiled one by one.
function(evolute_target target)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    set_target_properties(${target} PROPERTIES
        UNITY_BUILD_MODE GROUP
        COMPILE_WARNING_AS_ERROR ${EVOLUTE_WERROR})
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
    endif()
    # Under a sanitizer only the engine needs to be fast, and the rest compiles in half the time without.
    if(CMAKE_CXX_FLAGS MATCHES "-fsanitize" AND NOT target MATCHES "evolute_core|plain_solid")
        target_compile_options(${target} PRIVATE -O0)
    endif()
    # An unoptimised Eigen would make the engine a hundred times slower, and the window unusable.
    if(NOT MSVC AND target MATCHES "evolute_core|plain_solid")
        target_compile_options(${target} PRIVATE $<$<CONFIG:Debug>:-Og>)
    endif()
    if(ARGN AND NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${target} PRIVATE ${ARGN})
    endif()
endfunction()

# Adds the present folder's files to a target. In a unity build they compile as one unit, so the
# Qt and Eigen headers are read once a folder, by the compiler and by clang-tidy alike.
function(evolute_sources target)
    list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ OUTPUT_VARIABLE files)
    target_sources(${target} PRIVATE ${files})
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
    set_source_files_properties(${files} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${folder})
endfunction()
