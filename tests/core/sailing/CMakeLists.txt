evolute_sources(core_tests
    coast_test.cpp
    ocean_file_test.cpp
    polar_test.cpp
    voyage_test.cpp
)
