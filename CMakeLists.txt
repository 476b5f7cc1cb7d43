cmake_minimum_required(VERSION 3.25)
project(Evolute VERSION 0.1.0 DESCRIPTION "Ship hydrostatics and stability" LANGUAGES CXX)

option(EVOLUTE_TESTS "Build the tests and benchmarks" ON)
option(EVOLUTE_FUZZ "Link the fuzzer; the fuzz preset sets what else it needs" OFF)
option(EVOLUTE_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/settings.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Svg Pdf PrintSupport LinguistTools)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(CLI11 2.1 REQUIRED)
find_package(GIF 5.1 REQUIRED)
# Debian's CMake package for libzip insists on its command-line tools, so ask pkg-config.
find_package(PkgConfig REQUIRED)
pkg_check_modules(ZLIB REQUIRED IMPORTED_TARGET zlib)
pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy>=1.0)
pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(NETCDF REQUIRED IMPORTED_TARGET netcdf)
pkg_check_modules(GEOGRAPHICLIB REQUIRED IMPORTED_TARGET geographiclib)

# Debian has OpenCV's CMake package only with all of its modules, and two are enough.
find_path(OPENCV_HEADERS opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)
find_library(OPENCV_CORE opencv_core REQUIRED)
find_library(OPENCV_IMGPROC opencv_imgproc REQUIRED)
# Tesseract is loaded only when tick labels are read, so nothing links to it.
find_path(TESSERACT_HEADERS tesseract/capi.h REQUIRED)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(translations)
include(cmake/moved_headers.cmake)
include(cmake/package.cmake)

if(EVOLUTE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
