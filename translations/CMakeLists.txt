set(qt_tools ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS})
set(template ${PROJECT_BINARY_DIR}/servodesk.ts)
set(extract /usr/bin/python3 ${CMAKE_CURRENT_SOURCE_DIR}/extract.py ${qt_tools}/lupdate ${template})
set(catalogue /usr/bin/python3 ${CMAKE_CURRENT_SOURCE_DIR}/catalogue.py)

add_custom_target(translation_template COMMAND ${extract} VERBATIM)
add_custom_target(translation_check COMMAND ${catalogue} check ${template} DEPENDS translation_template VERBATIM)
add_custom_target(translation_update COMMAND ${catalogue} update ${template} DEPENDS translation_template VERBATIM)
add_test(NAME Translations.EveryStringIsFiledWhereItIsLookedUp COMMAND ${extract})

# The build folder is laid out like an installation, so the window finds its translations in either.
set(folder share/servodesk/translations)
set(czech ${PROJECT_BINARY_DIR}/${folder}/servodesk_cs.qm)
file(GLOB czech_sources CONFIGURE_DEPENDS cs/*.ts)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
add_custom_command(OUTPUT ${czech} COMMAND ${qt_tools}/lrelease -silent ${czech_sources} -qm ${czech}
                   DEPENDS ${czech_sources} VERBATIM)
add_custom_target(translations DEPENDS ${czech})
add_dependencies(servodesk translations)
install(FILES ${czech} DESTINATION ${folder})
