target_link_libraries(mutants_tests PRIVATE smdd_mutants)

add_test(NAME "mutants: faults are planted, or found stale"
  COMMAND ${CMAKE_COMMAND} -DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/scratch -P ${CMAKE_CURRENT_SOURCE_DIR}/plant_test.cmake)
