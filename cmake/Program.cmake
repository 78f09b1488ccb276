# The command-line program. Its objects are linked directly, since each command registers itself.

find_package(CLI11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/cli/*.cpp)
if(NOT EXISTS ${PROJECT_SOURCE_DIR}/src/cli/main.cpp)
  return()
endif()
add_executable(lozenge_cli ${sources})
set_target_properties(lozenge_cli PROPERTIES OUTPUT_NAME lozenge)
lozenge_compile_inside(lozenge_cli)
target_link_libraries(lozenge_cli PRIVATE lozenge::lozenge CLI11::CLI11)
