cmake_minimum_required(VERSION 3.22)
project(smdd VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Verification suite for scheduling with machine-dependent due dates")

option(SMDD_BUILD_TESTS "Build the tests and examples" ${PROJECT_IS_TOP_LEVEL})
option(SMDD_WERROR "Treat compiler warnings as errors" OFF)
option(SMDD_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Release flags" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/layers.cmake)

add_subdirectory(model)
add_subdirectory(formats)
add_subdirectory(smt)
add_subdirectory(solvers)
add_subdirectory(oracles)
add_subdirectory(api)
add_subdirectory(properties)
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(report)
  add_subdirectory(cli)
  add_subdirectory(mutants)
else()
  add_subdirectory(report EXCLUDE_FROM_ALL)
  add_subdirectory(cli EXCLUDE_FROM_ALL)
  add_subdirectory(mutants EXCLUDE_FROM_ALL)
endif()

# What outside projects link: the whole library, seen through its public headers alone.
add_library(smdd_library INTERFACE)
add_library(smdd::smdd ALIAS smdd_library)
target_include_directories(smdd_library INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/model/include>
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/formats/include>
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/api/include>
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/properties/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(smdd_library INTERFACE cxx_std_20)
target_link_libraries(smdd_library INTERFACE $<LINK_ONLY:smdd_properties>)

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
endif()

if(SMDD_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
