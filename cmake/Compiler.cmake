# How our own targets are compiled. A project that embeds lozenge keeps its own build type, launcher and linker.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  set(CMAKE_CXX_FLAGS_SANITIZE "-O1 -D_GLIBCXX_ASSERTIONS")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

  find_program(LOZENGE_CCACHE ccache)
  if(LOZENGE_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # With a base directory ccache hashes relative paths, so checkouts in different folders share their objects.
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${LOZENGE_CCACHE})
  endif()

  find_program(LOZENGE_LLD ld.lld)
  if(LOZENGE_LLD)
    add_link_options(-fuse-ld=lld -Wl,--as-needed)
  endif()
endif()

if(LOZENGE_SANITIZE)
  add_compile_options(-fsanitize=${LOZENGE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${LOZENGE_SANITIZE})
endif()

# The language and warnings of every target.
function(lozenge_compile target)
  set_target_properties(${target} PROPERTIES CXX_STANDARD 20 CXX_EXTENSIONS OFF
                        UNITY_BUILD ${LOZENGE_UNITY} UNITY_BUILD_BATCH_SIZE 32)
  # Designated initialisers leave fields out on purpose, and g++ 12 reports overlaps in std::string that are not there.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict> $<$<BOOL:${LOZENGE_WERROR}>:-Werror>)
  if(LOZENGE_UNITY)
    # A unity build includes the sources, so g++ takes them for headers.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    # It also makes large units, on which g++ would collect its garbage over and over. The size is in kB.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=700000>)
  endif()
endfunction()

# The same, for a target that may also use the private headers and the libraries behind them.
function(lozenge_compile_inside target)
  lozenge_compile(${target})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(${target} PRIVATE fmt::fmt FLINT::FLINT
                        $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
endfunction()
