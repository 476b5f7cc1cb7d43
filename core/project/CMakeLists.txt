evolute_sources(evolute_core
    hull_brief.cpp
    hull_brief.h
    judged_cases.cpp
    judged_cases.h
    project.cpp
    project.h
    project_boat.cpp
    project_boat.h
    resizing.cpp
    resizing.h
    rule_choice.cpp
    rule_choice.h
    variants.cpp
    variants.h
)

foreach(folder file examples)
    add_subdirectory(${folder})
endforeach()
