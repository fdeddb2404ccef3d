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
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <atomic> <chrono> <functional> <map> <memory>
                              <numeric> <optional> <set> <span> <string> <variant> <vector> ${ARGN})
  endif()
endfunction()

# Makes the current folder the library smdd_<name>.
#
# The source root is never on an include path. Each folder is seen through a directory that holds one link to
# it, so `#include "oracles/enumerate.hpp"` compiles only in targets that link smdd_oracles. Headers under
# include/smdd are the public ones, and the only ones installed.
function(smdd_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "EXCLUDE")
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

  target_compile_features(smdd_${name} PUBLIC cxx_std_20)
  target_link_libraries(smdd_${name} PRIVATE fmt::fmt)
  set_target_properties(smdd_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  smdd_compile_options(smdd_${name})
  smdd_precompile(smdd_${name} <fmt/format.h>)
  # An outside project that sets no build type should still get quick oracles.
  target_compile_options(smdd_${name} PRIVATE $<$<CONFIG:>:-O2>)
endfunction()
