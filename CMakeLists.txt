cmake_minimum_required(VERSION 3.22)
project(smdd VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "Verification suite for scheduling with machine-dependent due dates")

option(SMDD_BUILD_TESTS "Build the tests and examples" ${PROJECT_IS_TOP_LEVEL})
option(SMDD_PYTHON "Build the Python module; without the tests, build nothing else" OFF)
option(SMDD_WERROR "Treat compiler warnings as errors" OFF)
# A compiler cache does better with one file at a time.
include(CMakeDependentOption)
cmake_dependent_option(SMDD_UNITY "Compile the files of each folder as one unit" ON "NOT CMAKE_CXX_COMPILER_LAUNCHER" OFF)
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
if(PROJECT_IS_TOP_LEVEL AND NOT rapidcheck_FOUND)
  list(APPEND smdd_missing rapidcheck)
endif()
if(smdd_missing)
  list(JOIN smdd_missing ", " smdd_missing)
  message(FATAL_ERROR "These libraries were not found: ${smdd_missing}. See docs/installing.md.\n"
          "On Debian or Ubuntu: sudo apt install g++ pkg-config coinor-libclp-dev libfmt-dev libhowardhinnant-date-dev "
          "librapidcheck-dev libsimdjson-dev libutf8proc-dev libz3-dev\n"
          "From conda-forge: conda install cxx-compiler pkg-config coin-or-clp fmt howardhinnant_date rapidcheck "
          "simdjson libutf8proc libz3")
endif()
include(cmake/layers.cmake)

# A project that includes this one builds the programs only if it asks for them.
if(NOT PROJECT_IS_TOP_LEVEL AND NOT SMDD_BUILD_TESTS)
  set(on_demand EXCLUDE_FROM_ALL)
endif()

# `pip install` needs no program, and so no CLI11.
if(SMDD_BUILD_TESTS OR NOT SMDD_PYTHON)
  set(programs cli mutants)
endif()

# mutants/ keeps some files out of their folders' units. Without it, files would meet whose private names clash.
if(NOT programs OR NOT rapidcheck_FOUND)
  set(SMDD_UNITY OFF)
endif()

foreach(layer IN ITEMS model formats smt solvers oracles api)
  add_subdirectory(${layer})
endforeach()
smdd_public_library(solve smdd_api model formats api)

if(rapidcheck_FOUND)
  add_subdirectory(properties)
  foreach(layer IN ITEMS report requests ${programs})
    add_subdirectory(${layer} ${on_demand})
  endforeach()
  smdd_public_library(smdd smdd_properties properties)
  target_link_libraries(smdd_public_smdd INTERFACE smdd::solve)
endif()

if(SMDD_PYTHON)
  add_subdirectory(python)
endif()

if(PROJECT_IS_TOP_LEVEL AND programs)
  include(cmake/install.cmake)
endif()

if(SMDD_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
