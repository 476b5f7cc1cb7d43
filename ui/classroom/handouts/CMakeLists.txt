evolute_sources(evolute_ui
    board.cpp
    board.h
    handouts.h
    paper_handouts.cpp
)
