find_package(Catch2 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
include(Catch)

function(smdd_test_options target)
  target_include_directories(${target} PRIVATE support)
  target_compile_definitions(${target} PRIVATE SMDD_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
  # Test bodies only call the libraries, and optimising Catch2's macros triples their build time.
  target_compile_options(${target} PRIVATE -O0 -U_FORTIFY_SOURCE)
  target_link_libraries(${target} PRIVATE
    smdd_properties rapidcheck fmt::fmt nlohmann_json::nlohmann_json Catch2::Catch2WithMain)
  smdd_compile_options(${target})
endfunction()

# One precompiled header serves all the test programs.
if(NOT CMAKE_CXX_COMPILER_LAUNCHER AND NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
  file(CONFIGURE OUTPUT test_headers.cpp CONTENT "")
  add_library(test_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/test_headers.cpp)
  smdd_test_options(test_headers)
  smdd_precompile(test_headers support/catch.hpp)
endif()

function(smdd_discover_tests folder)
  set(tagged "")
  foreach(source IN LISTS ARGN)
    file(STRINGS ${source} lines REGEX "\\[(long|ledger)\\]")
    string(APPEND tagged "${lines}")
  endforeach()
  catch_discover_tests(${folder}_tests TEST_PREFIX "${folder}:" TEST_SPEC "~[long]~[ledger]~[.]")
  if(tagged MATCHES "\\[long\\]")
    catch_discover_tests(${folder}_tests TEST_PREFIX "${folder}:" TEST_SPEC "[long]" PROPERTIES LABELS long)
  endif()
  if(tagged MATCHES "\\[ledger\\]")
    catch_discover_tests(${folder}_tests TEST_PREFIX "${folder}:" TEST_SPEC "[ledger]"
                         PROPERTIES LABELS long FIXTURES_SETUP ledger)
  endif()
endfunction()

# Each folder of C++ tests is one program, <folder>_tests, and each TEST_CASE one ctest entry. The label `long`,
# from the tag [long] or [ledger] or a script's line "# label: long", keeps a test out of CI's sanitized run.
file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
foreach(folder IN LISTS folders)
  if(NOT IS_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    continue()
  endif()
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  if(sources)
    add_executable(${folder}_tests ${sources})
    smdd_test_options(${folder}_tests)
    if(TARGET test_headers)
      target_precompile_headers(${folder}_tests REUSE_FROM test_headers)
    endif()
    smdd_discover_tests(${folder} ${sources})
  endif()
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()

# Each Python file drives the built program as a user would, and is one ctest entry.
file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py)
foreach(script IN LISTS scripts)
  cmake_path(GET script STEM name)
  string(REGEX REPLACE "^test_" "cli:" name ${name})
  file(STRINGS ${script} label REGEX "^# label: ")
  string(REPLACE "# label: " "" label "${label}")
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${script})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "SMDD=$<TARGET_FILE:smdd>" LABELS "${label}")
endforeach()

# The ledger runs once: each row's test leaves its report in a folder, and the pages are compared with those.
set_property(TEST cli:claims_page PROPERTY FIXTURES_REQUIRED ledger)
set_property(TEST cli:claims_page APPEND PROPERTY ENVIRONMENT "SMDD_ROWS=${CMAKE_CURRENT_BINARY_DIR}/claims/rows")
