evolute_sources(evolute_core
    part.cpp
    part.h
    part_shapes.cpp
    part_shapes.h
)
