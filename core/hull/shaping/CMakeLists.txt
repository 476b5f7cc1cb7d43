evolute_sources(evolute_core
    batten.cpp
    batten.h
    long_lines.cpp
    long_lines.h
    panels.cpp
    panels.h
)
