evolute_sources(core_tests
    deck_edge_test.cpp
    editing_test.cpp
    parts_test.cpp
    shaping_test.cpp
    surface_test.cpp
)
