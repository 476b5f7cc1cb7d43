evolute_sources(evolute_core
    outfit.cpp
    outfit.h)
