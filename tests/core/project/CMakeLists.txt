evolute_sources(core_tests
    former_paths_test.cpp
    project_file_test.cpp
    variants_test.cpp
)
