evolute_sources(core_tests
    experiment_test.cpp
    integration_test.cpp
    lesson_test.cpp
    section_test.cpp
)
