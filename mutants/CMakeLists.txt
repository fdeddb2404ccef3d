# smdd-mutants, the program behind `smdd mutants`: the same libraries, with some of their files replaced by
# copies that hold the planted faults.
include(plant.cmake)

set(copy_root ${CMAKE_CURRENT_BINARY_DIR}/planted)
file(GLOB faults CONFIGURE_DEPENDS faults/*/*.fault)
smdd_plant_faults(${PROJECT_SOURCE_DIR} ${copy_root} planted ${faults})
list(TRANSFORM planted PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE originals)
list(TRANSFORM planted PREPEND ${copy_root}/ OUTPUT_VARIABLE copies)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${originals} ${faults})

smdd_layer(mutants EXCLUDE "^main.cpp$" "^catalogue.cpp$")
target_link_libraries(smdd_mutants PUBLIC smdd_report)

# The linker takes a file from a static library only for a symbol that is still missing, so the copies win.
foreach(original IN LISTS planted)
  string(REGEX MATCH "^[a-z]+" layer ${original})
  set_source_files_properties(${PROJECT_SOURCE_DIR}/${original} TARGET_DIRECTORY smdd_${layer}
                              PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endforeach()
add_library(smdd_planted OBJECT catalogue.cpp ${copies})
target_include_directories(smdd_planted BEFORE PRIVATE ${copy_root})
target_link_libraries(smdd_planted PUBLIC smdd_mutants)
smdd_library_options(smdd_planted)

add_executable(smdd-mutants main.cpp)
target_link_libraries(smdd-mutants PRIVATE smdd_planted)
set_target_properties(smdd-mutants PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
smdd_compile_options(smdd-mutants)
# The copies are wrong on purpose, and their originals get the warnings.
set_source_files_properties(${copies} PROPERTIES COMPILE_OPTIONS -w)
