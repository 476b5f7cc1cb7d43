evolute_sources(evolute_core
    calibration.cpp
    calibration.h
    ink_image.cpp
    ink_image.h
    ink_layers.h
    pen.cpp
    pen.h
    scan.h
    scan_edits.cpp
    scan_edits.h
    straight_lines.cpp
    straight_lines.h
    strokes.cpp
    strokes.h
    underlay.cpp
    underlay.h
)

foreach(folder axes tracing results)
    add_subdirectory(${folder})
endforeach()
