# igraph is loaded on first use, since linking it would add 8 ms to every start. IGRAPH_LIBRARY is its path,
# for packages to depend on.
find_library(IGRAPH_LIBRARY NAMES libigraph${CMAKE_SHARED_LIBRARY_SUFFIX} HINTS ${IGRAPH_LIBRARY_DIRS} REQUIRED)

# The soname outlives the development package's link, and updates that keep the interface.
execute_process(COMMAND ${CMAKE_OBJDUMP} -p ${IGRAPH_LIBRARY} OUTPUT_VARIABLE igraph_headers ERROR_QUIET)
if(igraph_headers MATCHES "SONAME +([^ \n]+)")
    set(igraph_soname ${CMAKE_MATCH_1})
else()
    get_filename_component(igraph_soname ${IGRAPH_LIBRARY} NAME)
endif()
get_filename_component(igraph_folder ${IGRAPH_LIBRARY} DIRECTORY)
set_source_files_properties(src/igraph/loader.c PROPERTIES COMPILE_DEFINITIONS
                            "IGRAPH_SONAME=\"${igraph_soname}\";IGRAPH_FOLDER=\"${igraph_folder}\"")
target_include_directories(internals SYSTEM INTERFACE ${IGRAPH_INCLUDE_DIRS}) # for the tests of loader.h
