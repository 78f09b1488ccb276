# find_package(lozenge) gives lozenge::lozenge, and each layer by itself, such as lozenge::rewriting.

include(CMakeFindDependencyMacro)
list(PREPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
find_dependency(FLINT)
find_dependency(Spglib MODULE)
list(POP_FRONT CMAKE_MODULE_PATH)
find_dependency(fmt)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/lozenge-targets.cmake)
