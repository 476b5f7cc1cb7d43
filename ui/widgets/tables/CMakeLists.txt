evolute_sources(evolute_ui
    readouts.cpp
    readouts.h
    result_view.cpp
    result_view.h
    table_view.cpp
    table_view.h)
