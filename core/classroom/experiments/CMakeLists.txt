evolute_sources(evolute_core
    heeling_barge.cpp
    heeling_barge.h
    trial.cpp
    trial.h
)
