evolute_sources(evolute_ui
    hull_move.cpp
    hull_move.h
)
