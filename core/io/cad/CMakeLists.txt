evolute_sources(evolute_core
    freeship_model.cpp
    freeship_model.h
    ghs.cpp
    ghs.h
    ghs_parser.cpp
    ghs_parser.h
)
