# Defines Spglib::symspg. Debian's spglib 2.0 ships no CMake package.

find_path(Spglib_INCLUDE_DIR spglib.h PATH_SUFFIXES spglib)
find_library(Spglib_LIBRARY symspg)
mark_as_advanced(Spglib_INCLUDE_DIR Spglib_LIBRARY)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Spglib REQUIRED_VARS Spglib_LIBRARY Spglib_INCLUDE_DIR)

if(Spglib_FOUND AND NOT TARGET Spglib::symspg)
  add_library(Spglib::symspg UNKNOWN IMPORTED)
  set_target_properties(Spglib::symspg PROPERTIES IMPORTED_LOCATION ${Spglib_LIBRARY}
                        INTERFACE_INCLUDE_DIRECTORIES ${Spglib_INCLUDE_DIR})
endif()
