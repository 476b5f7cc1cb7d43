evolute_sources(evolute_ui
    part_editor.cpp
    part_editor.h
    part_form.cpp
    part_form.h
    parts_view.cpp
    parts_view.h
)
