evolute_sources(evolute_core
    exhibit.cpp
    exhibit.h
    floater.cpp
    floater.h
    integration_lesson.cpp
    integration_lesson.h
    lesson.h
    section_shapes.cpp
    section_shapes.h
    swing.cpp
    swing.h
    tabulated_ship.cpp
    tabulated_ship.h
)

add_subdirectory(experiments)
