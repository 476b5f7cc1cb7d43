evolute_sources(core_tests
    hydrostatics_test.cpp
    random_flotation_test.cpp
    stability_test.cpp
    targets_test.cpp
)
