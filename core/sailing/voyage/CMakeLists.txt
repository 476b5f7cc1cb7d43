evolute_sources(evolute_core
    helmsman.cpp
    helmsman.h
    voyage.cpp
    voyage.h
    voyage_tables.cpp
    voyage_tables.h)
