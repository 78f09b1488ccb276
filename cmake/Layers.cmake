# lozenge_layer(<name> [ON <lower layer>...] [LIBRARIES <target>...] [FOLDER <sources>])
# makes the static library lozenge::<name> from every .cpp file under src/<name>.
function(lozenge_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" FOLDER "ON;LIBRARIES")
  if(NOT layer_FOLDER)
    set(layer_FOLDER src/${name})
  endif()
  list(TRANSFORM layer_ON PREPEND lozenge_)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer_FOLDER}/*.cpp)
  if(NOT sources)
    set(sources ${PROJECT_BINARY_DIR}/empty.cpp)
    file(CONFIGURE OUTPUT ${sources} CONTENT "")
  endif()

  set(target lozenge_${name})
  add_library(${target} STATIC ${sources})
  add_library(lozenge::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON
                        ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  lozenge_compile_inside(${target})
  # Position-independent code lets users link us into a shared library; this keeps it from costing inlining.
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                             $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/rewriting/include>)
  target_link_libraries(${target} PUBLIC ${layer_ON} PRIVATE ${layer_LIBRARIES})
  set(LOZENGE_LAYERS_FROM_TOP ${name} ${LOZENGE_LAYERS_FROM_TOP} PARENT_SCOPE)
endfunction()
