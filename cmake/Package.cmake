# Installs the library with its CMake and pkg-config files and the manual, and describes the .deb.

include(CMakePackageConfigHelpers)
set(package ${PROJECT_BINARY_DIR}/package)
set(installed_cmake ${CMAKE_INSTALL_LIBDIR}/cmake/lozenge)

list(TRANSFORM LOZENGE_LAYERS_FROM_TOP PREPEND lozenge_ OUTPUT_VARIABLE libraries)
install(TARGETS lozenge_all ${libraries} EXPORT lozenge-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/ TYPE INCLUDE)
install(DIRECTORY docs examples TYPE DOC)
install(FILES README.md TYPE DOC OPTIONAL)

install(EXPORT lozenge-targets NAMESPACE lozenge:: DESTINATION ${installed_cmake})
write_basic_package_version_file(${package}/lozenge-config-version.cmake COMPATIBILITY SameMajorVersion)
configure_file(cmake/lozenge-config.cmake.in ${package}/lozenge-config.cmake @ONLY)
install(FILES ${package}/lozenge-config.cmake ${package}/lozenge-config-version.cmake cmake/FindFLINT.cmake
              cmake/FindSpglib.cmake DESTINATION ${installed_cmake})

file(RELATIVE_PATH headers_from_libraries ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(JOIN libraries " -l" link_flags)
list(JOIN LOZENGE_RPATH_FLAGS " " rpath_flags)
configure_file(cmake/lozenge.pc.in ${package}/lozenge.pc @ONLY)
install(FILES ${package}/lozenge.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

find_package(Doxygen QUIET)
if(DOXYGEN_FOUND)
  set(DOXYGEN_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  set(DOXYGEN_HTML_OUTPUT reference)
  set(DOXYGEN_STRIP_FROM_PATH include)
  set(DOXYGEN_STRIP_FROM_INC_PATH include)
  set(DOXYGEN_EXCLUDE_SYMBOLS lozenge::detail)
  foreach(setting EXTRACT_ALL JAVADOC_AUTOBRIEF DISTRIBUTE_GROUP_DOC GENERATE_TREEVIEW QUIET)
    set(DOXYGEN_${setting} YES)
  endforeach()
  foreach(setting HAVE_DOT SORT_MEMBER_DOCS)
    set(DOXYGEN_${setting} NO)
  endforeach()
  doxygen_add_docs(reference include)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/reference TYPE DOC OPTIONAL)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The lozenge developers")
set(CPACK_PACKAGE_DESCRIPTION "A C++ library and a command line for Groebner bases, Hochschild cohomology,
deformations, characters and representations, with output as text, LaTeX or JSON.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# `lozenge run` and the static libraries need a compiler, and what they link against.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++, libflint-dev, libgmp-dev, libfmt-dev, libsymspg-dev")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "singular-ui, singular-modules, singular-data")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "openmpi-bin, texlive-latex-recommended")
include(CPack)
