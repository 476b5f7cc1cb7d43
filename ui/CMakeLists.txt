add_library(evolute_ui STATIC)
evolute_target(evolute_ui <Eigen/Geometry> <QtWidgets>)
set_target_properties(evolute_ui PROPERTIES AUTOMOC ON)
target_link_libraries(evolute_ui PUBLIC evolute_core Qt6::Widgets Qt6::Charts PRIVATE Qt6::Svg Qt6::Pdf Qt6::PrintSupport GIF::GIF)

foreach(folder widgets pictures document report import digitizer sailing hull hydrostatics stability loading classroom window)
    add_subdirectory(${folder})
endforeach()
