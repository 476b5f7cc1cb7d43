evolute_sources(evolute_core
    example_projects.cpp
    outfit.cpp
    outfit.h)
