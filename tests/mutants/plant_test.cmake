cmake_minimum_required(VERSION 3.22)
include(${CMAKE_CURRENT_LIST_DIR}/../../mutants/plant.cmake)

file(REMOVE_RECURSE ${SCRATCH})
file(WRITE ${SCRATCH}/real/a.cpp [[
if (a[i] <
    max + 10) { sum += b; }
twice(); twice();
]])
file(WRITE ${SCRATCH}/catalogue.cmake [[
in_source(area a.cpp)
fault(inner row "Fits" "< max+@10@)" "9")
fault(outer row "Fits" "a[ i ]<max + 10" "false")
fault(statement row "Fits" "sum += b;" "sum = b;")
fault(edited row "Stale" "max + 11" "0")
fault(start-of-word row "Stale" "x + 10" "0")
fault(end-of-word row "Stale" "max + 1" "0")
fault(ambiguous row "Stale" "twice();" "")
fault(renamed row "Stale" "sum += @b@;" "c")
in_source(area gone.cpp)
fault(deleted row "Stale" "a" "0")
]])
smdd_plant_faults(${SCRATCH}/real ${SCRATCH}/copy planted ${SCRATCH}/catalogue.cmake)

file(READ ${SCRATCH}/copy/a.cpp copy)
string(REGEX REPLACE "^.*switch.hpp\"\n|::smdd::mutants::" "" copy "${copy}")
set(expected [[
if ((is_on("outer") ? (false) : (a[i] <
    max + (is_on("inner") ? (9) : (10))))) { { if (is_on("statement")) { sum = b; } else { sum += b; } } }
twice(); twice();
]])
if(NOT copy STREQUAL expected)
  message(FATAL_ERROR "The copy is:\n${copy}")
endif()

file(STRINGS ${SCRATCH}/copy/catalogue.inc right REGEX "\"Fits\", false|\"Stale\", true")
list(LENGTH right count)
if(NOT count EQUAL 9)
  message(FATAL_ERROR "Of 9 entries, only these are rightly marked: ${right}")
endif()
