evolute_sources(evolute_ui
    exercise_bar.cpp
    exercise_bar.h
    exercise_dialog.cpp
    exercise_dialog.h
)
