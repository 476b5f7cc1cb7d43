# The file includes itself, so it is no part of a unity build. It is optimised in a debug build too.
add_library(evolute_lanes OBJECT cut.cpp cut.h)
evolute_target(evolute_lanes)
set_target_properties(evolute_lanes PROPERTIES UNITY_BUILD OFF)
if(NOT MSVC)
    target_compile_options(evolute_lanes PRIVATE -O3 -ffp-contract=fast)
endif()
target_link_libraries(evolute_lanes PUBLIC PkgConfig::HIGHWAY)
target_link_libraries(evolute_core PRIVATE evolute_lanes)
