evolute_sources(core_tests
    boolean_test.cpp
    mesh_repair_test.cpp
    numerics_test.cpp
    plane_figure_test.cpp
    solid_test.cpp
)
