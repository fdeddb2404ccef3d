# Warnings and sanitizers for one of our own targets.
function(smdd_compile_options target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
                         -Wno-sign-conversion -Wno-missing-field-initializers)
  if(SMDD_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
  if(SMDD_SANITIZE)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
endfunction()

# Precompiling the standard headers saves about a third of a fresh build. A compiler cache does better without.
function(smdd_precompile target)
  if(NOT CMAKE_CXX_COMPILER_LAUNCHER)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <atomic> <chrono> <functional> <filesystem> <map>
                              <memory> <mutex> <numeric> <optional> <set> <span> <string>
                              <thread> <unordered_map> <variant> <vector> ${ARGN})
  endif()
endfunction()

# Compiles a target's files a folder at a time, so that they share their templates' instantiations: under half the
# time of a fresh build. Two files of a folder must then not define the same private name. Further arguments are
# the folders whose files stay apart.
function(smdd_unity target)
  if(NOT SMDD_UNITY)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # One file's constants are in scope in the next. clang-tidy, which reads each file alone, reports shadowing.
  target_compile_options(${target} PRIVATE -Wno-shadow -Wno-subobject-linkage)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source OUTPUT_VARIABLE folder)
    cmake_path(GET folder PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    if(NOT folder IN_LIST ARGN)
      string(MAKE_C_IDENTIFIER ${folder} group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()

# What every library of ours is compiled with. They all share the first one's precompiled header.
function(smdd_library_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_link_libraries(${target} PRIVATE fmt::fmt)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  # Otherwise position-independent code may not inline its own functions.
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  smdd_compile_options(${target})
  # An outside project that sets no build type should still get quick oracles.
  target_compile_options(${target} PRIVATE $<$<CONFIG:>:-O2>)
  if(target STREQUAL smdd_model)
    smdd_precompile(${target} <fmt/format.h>)
  elseif(NOT CMAKE_CXX_COMPILER_LAUNCHER AND NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    target_precompile_headers(${target} REUSE_FROM smdd_model)
  endif()
endfunction()

# Makes the current folder the library smdd_<name>.
#
# The source root is never on an include path. Each folder is seen through a directory that holds one link to
# it, so `#include "oracles/enumerate.hpp"` compiles only in targets that link smdd_oracles. Headers under
# include/smdd are the public ones, and the only ones installed.
function(smdd_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "EXCLUDE;APART")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  foreach(pattern IN LISTS ARG_EXCLUDE)
    list(FILTER sources EXCLUDE REGEX ${pattern})
  endforeach()
  add_library(smdd_${name} STATIC ${sources})

  set(view ${PROJECT_BINARY_DIR}/views/${name})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${view}/${name} SYMBOLIC)
  target_include_directories(smdd_${name} PUBLIC $<BUILD_INTERFACE:${view}>)
  if(IS_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/include)
    target_include_directories(smdd_${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
  endif()

  smdd_library_options(smdd_${name})
  smdd_unity(smdd_${name} ${ARG_APART})
endfunction()

# Makes smdd::<name>, for outside projects: a layer, seen through the public headers of the given folders alone.
function(smdd_public_library name layer)
  add_library(smdd_public_${name} INTERFACE)
  add_library(smdd::${name} ALIAS smdd_public_${name})
  set_target_properties(smdd_public_${name} PROPERTIES EXPORT_NAME ${name})
  foreach(folder IN LISTS ARGN)
    target_include_directories(smdd_public_${name} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/${folder}/include>)
  endforeach()
  target_include_directories(smdd_public_${name} INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_compile_features(smdd_public_${name} INTERFACE cxx_std_20)
  target_link_libraries(smdd_public_${name} INTERFACE $<LINK_ONLY:${layer}>)
endfunction()
