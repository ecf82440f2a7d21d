# CBC is loaded on first use, so that no other command starts more slowly. CBC_LIBRARY is its path, for packages
# to recommend. Where it is not found, or with -DTHREADING_CBC=OFF, absent.c stands in.
option(THREADING_CBC "Prove the least turning with CBC" ON)
if(THREADING_CBC AND CMAKE_SYSTEM_NAME STREQUAL "Linux") # child.c needs prctl()
    find_path(CBC_INCLUDE_DIR Cbc_C_Interface.h PATH_SUFFIXES coin coin-or cbc/coin)
    find_library(CBC_LIBRARY NAMES libCbcSolver${CMAKE_SHARED_LIBRARY_SUFFIX})
endif()

if(THREADING_CBC AND CBC_INCLUDE_DIR AND CBC_LIBRARY)
    tell_where_to_load(src/cbc/cbc.c CBC ${CBC_LIBRARY})
    set_source_files_properties(src/cbc/cbc.c PROPERTIES COMPILE_OPTIONS "-isystem;${CBC_INCLUDE_DIR}")
    set_source_files_properties(src/cbc/absent.c PROPERTIES HEADER_FILE_ONLY ON)
    target_compile_definitions(internals INTERFACE THREADING_HAS_CBC) # for the tests of child.h
else()
    message(STATUS "Building without CBC: --minimize turning will use its local search alone")
    set_source_files_properties(src/cbc/cbc.c src/cbc/child.c PROPERTIES HEADER_FILE_ONLY ON)
endif()
