install(FILES servodesk.desktop DESTINATION share/applications)
install(FILES servodesk.xml DESTINATION share/mime/packages)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/servodesk.svg DESTINATION share/icons/hicolor/scalable/apps)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/recipes DESTINATION share/servodesk)
install(FILES ${PROJECT_SOURCE_DIR}/docs/examples/camming4.recipe DESTINATION share/servodesk/recipes)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/tests/motion_core/camming/samples/ DESTINATION share/servodesk/cams
        PATTERN *.expected.csv EXCLUDE)
install(FILES copyright ${PROJECT_SOURCE_DIR}/README.md DESTINATION share/doc/servodesk)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION share/doc/servodesk)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME servodesk)
set(CPACK_PACKAGE_CONTACT "The ServoDesk project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workstation for commissioning and tuning servo drives")
set(CPACK_PACKAGE_DESCRIPTION "servodesk is the window; servoctl offers the same to scripts.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see: Qt's platform and SVG plugins, its own texts, and a font.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, qt6-translations-l10n, fonts-inter")
# To build a PLC.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gcc, libc6-dev")
include(CPack)
