# The command-line program. Its objects are linked directly, since each command registers itself.

find_package(CLI11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/cli/*.cpp)
if(NOT EXISTS ${PROJECT_SOURCE_DIR}/src/cli/main.cpp)
  return()
endif()

file(GLOB algebras CONFIGURE_DEPENDS examples/algebras/*.alg)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${algebras})
list(TRANSFORM algebras REPLACE "\\.alg$" "")
list(SORT algebras COMPARE NATURAL)
set(entries "")
foreach(algebra IN LISTS algebras)
  cmake_path(GET algebra FILENAME name)
  file(READ ${algebra}.alg text)
  string(APPEND entries "{\"${name}\", R\"alg(${text})alg\"},\n")
endforeach()
configure_file(cmake/shipped_algebras.cpp.in shipped_algebras.cpp @ONLY)

add_executable(lozenge_cli ${sources} ${PROJECT_BINARY_DIR}/shipped_algebras.cpp)
set_target_properties(lozenge_cli PROPERTIES OUTPUT_NAME lozenge)
lozenge_compile_inside(lozenge_cli)
target_link_libraries(lozenge_cli PRIVATE lozenge::lozenge CLI11::CLI11)
