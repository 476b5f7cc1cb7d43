evolute_sources(evolute_ui
    actions.h
    banner.cpp
    banner.h
    file_dialogs.cpp
    file_dialogs.h
    gesture.h
    panels.cpp
    panels.h
    theme.cpp
    theme.h
    tick_menu.h
)

foreach(folder fields plots tables)
    add_subdirectory(${folder})
endforeach()
