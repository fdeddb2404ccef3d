# Reads the catalogue, and writes one copy of each source that it names, with all of that file's faults in it.
# A fault is switched on at run time, so the copy is compiled once and otherwise behaves as the real file does.
#
# A catalogue file calls `in_source(AREA FILE)`, and then for each fault in that file:
#
#   fault(ID CLAIM DESCRIPTION ORIGINAL REPLACEMENT)
#
# The part of ORIGINAL between two @ signs is replaced, or all of it if there are none. That part is either an
# expression or, if it ends in a semicolon, whole statements.
#
# ORIGINAL must occur exactly once in the file, white space aside, and the file must have every plain name that
# REPLACEMENT uses. If not, the entry is stale and is left out, so an edit to a source does not break the build.

# Sets `out` to a regular expression that matches the code with any white space between its characters.
function(smdd_pattern_of code out)
  string(REGEX REPLACE "[ \t\r\n]" "" code "${code}")
  string(REGEX REPLACE "(.)" "\\1 " code "${code}")
  string(STRIP "${code}" code)
  string(REGEX REPLACE "([][^$.*+?()|\\\\])" "\\\\\\1" code "${code}")
  string(REPLACE " " "[ \t\r\n]*" code "${code}")
  set(${out} "${code}" PARENT_SCOPE)
endfunction()

# Sets `begin` and `end` to the offsets in `text` of the part to replace, or unsets them.
function(smdd_locate text original)
  unset(begin PARENT_SCOPE)
  unset(end PARENT_SCOPE)
  if(NOT original MATCHES "@")
    set(original "@${original}@")
  endif()
  smdd_pattern_of("${original}" pattern)
  string(REGEX REPLACE "^([^@]*)@\\[ \t\r\n\\]\\*([^@]*)\\[ \t\r\n\\]\\*@([^@]*)$" "(\\1)(\\2)\\3"
         pattern "${pattern}")
  # `x > 1` is not to be found in `max > 10`.
  set(before "()")
  if(original MATCHES "^@?[A-Za-z0-9_]")
    set(before "([^A-Za-z0-9_.])")
  endif()
  if(original MATCHES "[A-Za-z0-9_]@?$")
    string(APPEND pattern "[^A-Za-z0-9_]")
  endif()
  if(NOT text MATCHES "${before}${pattern}")
    return()
  endif()
  string(FIND "${text}" "${CMAKE_MATCH_0}" match)
  string(LENGTH "${CMAKE_MATCH_1}${CMAKE_MATCH_2}" lead)
  string(LENGTH "${CMAKE_MATCH_3}" length)
  math(EXPR first "${match} + ${lead}")
  math(EXPR last "${first} + ${length}")
  string(SUBSTRING "${text}" ${last} -1 rest)
  if(NOT rest MATCHES "${before}${pattern}")
    set(begin ${first} PARENT_SCOPE)
    set(end ${last} PARENT_SCOPE)
  endif()
endfunction()

# Sets `out` to whether `text` has each name in `code`, other than members, qualified names and keywords.
function(smdd_has_names text code out)
  set(${out} TRUE PARENT_SCOPE)
  string(REGEX MATCHALL "[.]?[A-Za-z_][A-Za-z0-9_:]*" names "${code}")
  list(FILTER names EXCLUDE REGEX "^[.]|::|^(auto|const|double|false|if|return|true)$")
  foreach(name IN LISTS names)
    if(NOT text MATCHES "[^A-Za-z0-9_]${name}[^A-Za-z0-9_]")
      set(${out} FALSE PARENT_SCOPE)
    endif()
  endforeach()
endfunction()

macro(in_source area_name file)
  set(area "${area_name}")
  set(source ${file})
  list(APPEND sources ${file})
  set(text_of_${file} "")
  if(EXISTS ${source_root}/${file})
    file(READ ${source_root}/${file} text_of_${file})
  endif()
endmacro()

# Notes what is to be inserted before and after the original code, which itself stays as it is.
function(fault id claim description original replacement)
  smdd_locate("${text_of_${source}}" "${original}")
  smdd_has_names("${text_of_${source}}" "${replacement}" has_names)
  set(stale true)
  if(DEFINED begin AND has_names)
    set(stale false)
    string(REGEX REPLACE "[ \n]+" " " replacement "${replacement}")
    if(original MATCHES "^[^@]*;$|@.*;@")
      set(open_${id} "{ if (::smdd::mutants::is_on(\"${id}\")) { ${replacement} } else { " PARENT_SCOPE)
      set(close_${id} " } }" PARENT_SCOPE)
    else()
      set(open_${id} "(::smdd::mutants::is_on(\"${id}\") ? (${replacement}) : (" PARENT_SCOPE)
      set(close_${id} "))" PARENT_SCOPE)
    endif()
    # These keys sort into the order of the text, with an inner fault inside an outer one.
    math(EXPR outer_first "999999999 - ${end}")
    math(EXPR inner_first "999999999 - ${begin}")
    set(marks_of_${source} ${marks_of_${source}} "${begin} open ${outer_first} ${id}"
        "${end} close ${inner_first} ${id}" PARENT_SCOPE)
  endif()
  set(entries "${entries}{\"${id}\", \"${area}\", \"${source}\", \"${claim}\", \"${description}\", ${stale}},\n"
      PARENT_SCOPE)
endfunction()

# An unchanged file keeps its date, and is not compiled again.
function(smdd_write_if_changed file content)
  file(WRITE ${file}.new "${content}")
  file(COPY_FILE ${file}.new ${file} ONLY_IF_DIFFERENT)
  file(REMOVE ${file}.new)
endfunction()

function(smdd_write_copy source file)
  set(copy "// Generated from ${source}, with the catalogue's faults in it.\n#include \"mutants/switch.hpp\"\n")
  set(done 0)
  list(SORT marks_of_${source} COMPARE NATURAL)
  foreach(mark IN LISTS marks_of_${source})
    string(REGEX MATCH "^([0-9]+) ([a-z]+) [0-9]+ (.+)$" mark "${mark}")
    math(EXPR length "${CMAKE_MATCH_1} - ${done}")
    string(SUBSTRING "${text_of_${source}}" ${done} ${length} part)
    string(APPEND copy "${part}${${CMAKE_MATCH_2}_${CMAKE_MATCH_3}}")
    set(done ${CMAKE_MATCH_1})
  endforeach()
  string(SUBSTRING "${text_of_${source}}" ${done} -1 part)
  smdd_write_if_changed(${file} "${copy}${part}")
endfunction()

# Writes the copies under `copy_root`, with catalogue.inc to list the entries, and sets `out` to the files
# copied, relative to both roots. The remaining arguments are the catalogue's files.
function(smdd_plant_faults source_root copy_root out)
  set(sources "")
  set(entries "")
  foreach(catalogue IN LISTS ARGN)
    include(${catalogue})
  endforeach()
  list(REMOVE_DUPLICATES sources)
  foreach(source IN LISTS sources)
    smdd_write_copy(${source} ${copy_root}/${source})
  endforeach()
  smdd_write_if_changed(${copy_root}/catalogue.inc "${entries}")
  set(${out} ${sources} PARENT_SCOPE)
endfunction()
