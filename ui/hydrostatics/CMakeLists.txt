evolute_sources(evolute_ui
    hydrostatics_page.cpp
    hydrostatics_page.h
)
