# What `cmake --install` puts where, and the Debian package of it.
include(GNUInstallDirs)
set(id org.evolute.Evolute)
set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
set(CMAKE_INSTALL_DOCDIR ${CMAKE_INSTALL_DATAROOTDIR}/doc/evolute)

install(TARGETS evolute)
install(TARGETS evolute-cad DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/evolute)
install(DIRECTORY resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/evolute)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

if(UNIX AND NOT APPLE)
    install(FILES ${desktop}/${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES ${desktop}/${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES ${desktop}/${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES resources/icons/evolute.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps
        RENAME ${id}.svg)
    configure_file(${desktop}/evolute.1.in evolute.1 @ONLY)
    file(ARCHIVE_CREATE OUTPUT ${PROJECT_BINARY_DIR}/evolute.1.gz PATHS ${PROJECT_BINARY_DIR}/evolute.1
        FORMAT raw COMPRESSION GZip)
    install(FILES ${PROJECT_BINARY_DIR}/evolute.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME evolute)
set(CPACK_PACKAGE_CONTACT "The Evolute project")
set(CPACK_PACKAGE_DESCRIPTION "Hydrostatics, righting curves, stability rules, loading conditions and reports
from a table of offsets, a mesh or a scanned curve, in a window or from scripts.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and dpkg-shlibdeps therefore cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-image-formats-plugins, fonts-open-sans, hicolor-icon-theme, libtesseract5, tesseract-ocr-eng, gmt-gshhg-low")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "qt6-wayland, fonts-noto-core, fonts-noto-cjk")
include(CPack)
