evolute_sources(evolute_core
    files.cpp
    files.h
    foreign_kinds.cpp
    foreign_kinds.h
    hull_reader.cpp
    hull_reader.h
)

foreach(folder sheet offsets meshes cad tables writers)
    add_subdirectory(${folder})
endforeach()
