# The only program that links Open CASCADE. Debian's CMake package of it insists on every module, so the few
# libraries are found one by one.
find_path(OCCT_HEADERS IGESControl_Reader.hxx PATH_SUFFIXES opencascade REQUIRED)
add_executable(evolute-cad)
evolute_target(evolute-cad)
target_include_directories(evolute-cad SYSTEM PRIVATE ${OCCT_HEADERS})
target_link_libraries(evolute-cad PRIVATE evolute_core)
foreach(library TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKTopAlgo TKShHealing TKMesh TKXSBase TKIGES
        TKSTEP TKSTEPBase TKSTEPAttr)
    find_library(OCCT_${library} ${library} REQUIRED)
    target_link_libraries(evolute-cad PRIVATE ${OCCT_${library}})
endforeach()

evolute_sources(evolute-cad
    main.cpp
    progress.h
    reading.cpp
    reading.h
    tessellation.cpp
    tessellation.h
    writing.cpp
    writing.h
)
