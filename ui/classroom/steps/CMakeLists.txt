evolute_sources(evolute_ui
    caption_editor.cpp
    caption_editor.h
    exercise_bar.cpp
    exercise_bar.h
    exercise_dialog.cpp
    exercise_dialog.h
)
