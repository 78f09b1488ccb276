# The command-line program, and the helpers in lib/lozenge that it uses on demand.

find_library(LOZENGE_EDIT_LIBRARY edit REQUIRED)
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)

set(helpers ${PROJECT_BINARY_DIR}/lib/lozenge)
set(installed_helpers ${CMAKE_INSTALL_LIBDIR}/lozenge)
file(RELATIVE_PATH helpers_from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/lozenge)
file(RELATIVE_PATH headers_from_helpers ${CMAKE_INSTALL_FULL_LIBDIR}/lozenge ${CMAKE_INSTALL_FULL_INCLUDEDIR})

# Writes the command with which `lozenge run` compiles a script, an argument on each line.
function(lozenge_write_compile_command file)
  set(archives script ${LOZENGE_LAYERS_FROM_TOP})
  list(TRANSFORM archives REPLACE ".+" "@HERE@/../liblozenge_\\0.a")
  set(command ${CMAKE_CXX_COMPILER} -std=c++20 -O1 -pthread ${ARGN} -x c++ @SCRIPT@ -x none -Wl,--wrap=main
              ${archives} $<TARGET_LINKER_FILE:fmt::fmt> ${Spglib_LIBRARY} ${FLINT_LIBRARY} ${GMP_LIBRARY}
              ${LOZENGE_RPATH_FLAGS})
  if(LOZENGE_SANITIZE)
    list(APPEND command -fsanitize=${LOZENGE_SANITIZE})
  endif()
  list(JOIN command "\n" lines)
  file(GENERATE OUTPUT ${file} CONTENT "${lines}\n")
endfunction()

# The objects are linked directly, since each command registers itself.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/cli/*.cpp)
list(FILTER sources EXCLUDE REGEX /src/cli/programs/)
add_executable(lozenge_cli src/cli/programs/main.cpp ${sources})
set_target_properties(lozenge_cli PROPERTIES OUTPUT_NAME lozenge INSTALL_RPATH_USE_LINK_PATH ON)
lozenge_compile_inside(lozenge_cli)
target_link_libraries(lozenge_cli PRIVATE lozenge::lozenge ${LOZENGE_EDIT_LIBRARY} ${CMAKE_DL_LIBS})
set_source_files_properties(src/cli/framework/installation.cpp PROPERTIES
                            COMPILE_DEFINITIONS LOZENGE_HELPERS_FROM_PROGRAM="${helpers_from_program}")

add_library(lozenge_script STATIC src/cli/programs/script_main.cpp src/cli/framework/watchdog.cpp)
set_target_properties(lozenge_script PROPERTIES ARCHIVE_OUTPUT_DIRECTORY lib POSITION_INDEPENDENT_CODE ON)
lozenge_compile(lozenge_script)
target_include_directories(lozenge_script PRIVATE src)
target_link_libraries(lozenge_script PRIVATE lozenge::support)
add_dependencies(lozenge_cli lozenge_script)
lozenge_write_compile_command(${helpers}/compile-command -I${PROJECT_SOURCE_DIR}/include)
lozenge_write_compile_command(${PROJECT_BINARY_DIR}/package/compile-command -I@HERE@/${headers_from_helpers})

if(MPI_CXX_FOUND)
  add_library(lozenge_mpi MODULE src/cli/programs/mpi_network.cpp)
  set_target_properties(lozenge_mpi PROPERTIES PREFIX "" OUTPUT_NAME mpi LIBRARY_OUTPUT_DIRECTORY ${helpers})
  lozenge_compile(lozenge_mpi)
  target_include_directories(lozenge_mpi PRIVATE src)
  target_link_libraries(lozenge_mpi PRIVATE MPI::MPI_CXX)
  add_dependencies(lozenge_cli lozenge_mpi)
  install(TARGETS lozenge_mpi DESTINATION ${installed_helpers})
endif()

add_custom_command(OUTPUT package/lozenge.1 package/completion DEPENDS lozenge_cli
                   COMMAND lozenge_cli man-page > package/lozenge.1
                   COMMAND lozenge_cli bash-completion > package/completion)
add_custom_target(lozenge_manual ALL DEPENDS package/lozenge.1 package/completion)

install(TARGETS lozenge_cli lozenge_script)
install(FILES ${PROJECT_BINARY_DIR}/package/compile-command DESTINATION ${installed_helpers})
install(FILES ${PROJECT_BINARY_DIR}/package/lozenge.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/package/completion RENAME lozenge
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
