# A project of someone else's that uses lozenge. Whoever builds it first puts examples/thesis.cpp beside this file.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(LOZENGE_URL)
  include(FetchContent)
  FetchContent_Declare(lozenge GIT_REPOSITORY ${LOZENGE_URL} GIT_TAG HEAD)
  FetchContent_MakeAvailable(lozenge)
else()
  find_package(lozenge REQUIRED)
endif()

add_executable(thesis thesis.cpp)
target_link_libraries(thesis PRIVATE lozenge::lozenge)
