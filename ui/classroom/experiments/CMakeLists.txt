evolute_sources(evolute_ui
    trial_drawing.cpp
    trial_drawing.h
    trial_plots.cpp
    trial_plots.h
)
