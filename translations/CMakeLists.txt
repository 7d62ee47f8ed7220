set(extract /usr/bin/python3 ${CMAKE_CURRENT_SOURCE_DIR}/extract.py
    ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}/lupdate ${PROJECT_BINARY_DIR}/servodesk.ts)

add_custom_target(translation_template COMMAND ${extract} VERBATIM)
add_test(NAME Translations.EveryStringIsFiledWhereItIsLookedUp COMMAND ${extract})
