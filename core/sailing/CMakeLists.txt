evolute_sources(evolute_core
    sailing.cpp
    sailing.h
)

foreach(folder boat ocean voyage)
    add_subdirectory(${folder})
endforeach()
