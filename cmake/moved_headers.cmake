# A program may include a header by the path that it had in an earlier release. The project's own code does
# not: `.ci/includes` sees to that.
set(former ${PROJECT_BINARY_DIR}/former)
target_include_directories(evolute_core INTERFACE ${former})

function(evolute_former_header path)
    list(TRANSFORM ARGN REPLACE "(.+)" "#include \"\\1\"\n")
    string(JOIN "" content ${ARGN})
    file(CONFIGURE OUTPUT ${former}/${path} CONTENT "${content}")
endfunction()

# Headers that went into a subfolder.
foreach(folder core/geometry core/digitizer core/io core/sailing core/project ui/widgets)
    file(GLOB headers RELATIVE ${PROJECT_SOURCE_DIR} ${folder}/*/*.h)
    foreach(header IN LISTS headers)
        cmake_path(GET header FILENAME name)
        evolute_former_header(${folder}/${name} ${header})
    endforeach()
endforeach()

evolute_former_header(core/loading/loaded_case.h core/rules/loaded_case.h)
evolute_former_header(ui/widgets/lines_canvas.h ui/pictures/lines_canvas.h)
evolute_former_header(ui/widgets/outline_path.h ui/pictures/outline_path.h)
evolute_former_header(ui/widgets/hull_export.h ui/report/hull_export.h)
evolute_former_header(ui/widgets/panels.h ui/widgets/buttons.h ui/widgets/control_column.h ui/widgets/layouts.h
    ui/widgets/panel.h ui/widgets/text_labels.h)
