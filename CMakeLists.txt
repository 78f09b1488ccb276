cmake_minimum_required(VERSION 3.22)
project(lozenge VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Exact computer algebra for noncommutative algebras and finite groups")

option(LOZENGE_PROGRAM "Build the command-line program" ${PROJECT_IS_TOP_LEVEL})
option(LOZENGE_TESTS "Build the tests, examples and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(LOZENGE_WERROR "Treat compiler warnings as errors" ${PROJECT_IS_TOP_LEVEL})
option(LOZENGE_UNITY "Compile several files at once: faster from scratch, slower after an edit" ON)
set(LOZENGE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(GNUInstallDirs)
include(Compiler)
include(Layers)

find_package(FLINT 2.9 REQUIRED)
find_package(Spglib MODULE REQUIRED)
find_package(Gemmi MODULE REQUIRED)
find_package(Boost 1.74 CONFIG REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)

# For programs linked without CMake: a library outside the system's folders must also be found when they start.
get_target_property(fmt_library fmt::fmt LOCATION)
set(library_folders ${fmt_library} ${Spglib_LIBRARY} ${FLINT_LIBRARY} ${GMP_LIBRARY})
list(TRANSFORM library_folders REPLACE "/[^/]*$" "")
list(REMOVE_DUPLICATES library_folders)
list(REMOVE_ITEM library_folders ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
list(TRANSFORM library_folders PREPEND -Wl,-rpath, OUTPUT_VARIABLE LOZENGE_RPATH_FLAGS)

# The layers, lowest first. A layer may include only those that it is built on; scripts/lint holds that.
lozenge_layer(support LIBRARIES Threads::Threads fmt::fmt FLINT::FLINT)
lozenge_layer(text ON support)
lozenge_layer(scalars ON text)
lozenge_layer(linalg ON scalars)
lozenge_layer(rewriting ON linalg)
lozenge_layer(algebras ON rewriting)
lozenge_layer(tensors ON algebras)
lozenge_layer(modules ON algebras)
lozenge_layer(homology ON tensors modules)
lozenge_layer(groups ON algebras)
lozenge_layer(representations ON groups LIBRARIES Spglib::symspg)
target_include_directories(lozenge_representations SYSTEM PRIVATE ${Gemmi_INCLUDE_DIR} ${Pegtl_INCLUDE_DIR})
lozenge_layer(actions ON homology representations)

lozenge_embed_algebras(lozenge_algebras)

set_source_files_properties(src/support/version.cpp PROPERTIES
                            COMPILE_DEFINITIONS LOZENGE_VERSION="${PROJECT_VERSION}")

# g++ would join the two halves of an exponent vector through memory, which stalls the inner loop.
set_source_files_properties(src/rewriting/products/pbw_table.cpp PROPERTIES
                            COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-fno-tree-slp-vectorize>)

add_library(lozenge_all INTERFACE)
add_library(lozenge::lozenge ALIAS lozenge_all)
set_target_properties(lozenge_all PROPERTIES EXPORT_NAME lozenge)
target_link_libraries(lozenge_all INTERFACE lozenge_actions)

if(LOZENGE_PROGRAM)
  include(Program)
endif()
if(LOZENGE_TESTS)
  include(Tests)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(Package)
endif()
