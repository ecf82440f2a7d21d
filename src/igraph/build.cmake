# igraph is loaded on first use, since linking it would add 8 ms to every start. IGRAPH_LIBRARY is its path,
# for packages to depend on.
find_library(IGRAPH_LIBRARY NAMES libigraph${CMAKE_SHARED_LIBRARY_SUFFIX} HINTS ${IGRAPH_LIBRARY_DIRS} REQUIRED)
tell_where_to_load(src/igraph/loader.c IGRAPH ${IGRAPH_LIBRARY})
target_include_directories(internals SYSTEM INTERFACE ${IGRAPH_INCLUDE_DIRS}) # for the tests of loader.h
