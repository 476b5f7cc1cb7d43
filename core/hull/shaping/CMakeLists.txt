evolute_sources(evolute_core
    batten.cpp
    batten.h
    panels.cpp
    panels.h
)
