evolute_sources(evolute_ui
    actions.h
    banner.cpp
    banner.h
    buttons.cpp
    buttons.h
    control_column.cpp
    control_column.h
    file_dialogs.cpp
    file_dialogs.h
    gesture.h
    layouts.cpp
    layouts.h
    panel.cpp
    panel.h
    text_labels.cpp
    text_labels.h
    theme.cpp
    theme.h
    tick_menu.h
)

foreach(folder fields plots tables)
    add_subdirectory(${folder})
endforeach()
