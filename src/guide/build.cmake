# Embeds the guide's page. The scripts are modules, listed so that each follows what it needs on loading.
set(page_styles parts.css layout.css print.css)
set(page_scripts dom.js palette.js space.js model.js joints.js steps.js sizes.js cuts.js words.js materials.js
                 camera.js viewpoints.js pen.js labels.js labelling.js picture.js gestures.js viewer.js
                 booklet.js memory.js controls.js main.js)
set(page_files index.html ${page_styles} ${page_scripts})
list(TRANSFORM page_files PREPEND ${CMAKE_CURRENT_LIST_DIR}/page/)

set(page_source ${PROJECT_BINARY_DIR}/page_template.c)
add_custom_command(
    OUTPUT ${page_source}
    COMMAND ${CMAKE_COMMAND} "-DSTYLES=${page_styles}" "-DSCRIPTS=${page_scripts}" -DOUTPUT=${page_source}
            -P ${CMAKE_CURRENT_LIST_DIR}/embed.cmake
    DEPENDS ${page_files} ${CMAKE_CURRENT_LIST_DIR}/embed.cmake
    COMMENT "Embedding the guide's page"
    VERBATIM)
target_sources(internals PRIVATE ${page_source})
