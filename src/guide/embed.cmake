# Joins the files in page/ into one page, and writes it to OUTPUT as a C array. Run by build.cmake.
cmake_minimum_required(VERSION 3.18)

function(read_all result)
    set(all "")
    foreach(name IN LISTS ARGN)
        file(READ ${CMAKE_CURRENT_LIST_DIR}/page/${name} text)
        string(APPEND all "\n${text}")
    endforeach()
    set(${result} "${all}" PARENT_SCOPE)
endfunction()

read_all(STYLE ${STYLES})
read_all(SCRIPT ${SCRIPTS})
# Joined, the modules share one scope, so they need no imports.
string(REGEX REPLACE "\nimport [^;]*;" "" SCRIPT "${SCRIPT}")
string(REPLACE "\nexport " "\n" SCRIPT "${SCRIPT}")

file(READ ${CMAKE_CURRENT_LIST_DIR}/page/index.html page)
string(REPLACE "@STYLE@" "${STYLE}" page "${page}")
string(REPLACE "@SCRIPT@" "${SCRIPT}" page "${page}")

# As numbers, because C promises string literals only up to 4,095 bytes.
string(HEX "${page}" bytes)
string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
file(WRITE ${OUTPUT} "const unsigned char page_template[] = {${bytes}0};\n")
