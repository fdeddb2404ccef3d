add_subdirectory(${PROJECT_SOURCE_DIR}/examples/conjecture conjecture)
set_target_properties(conjecture PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/examples)
smdd_compile_options(conjecture)

target_link_libraries(claims_tests PRIVATE smdd_report)
set_property(SOURCE ledger_test.cpp DIRECTORY .. PROPERTY COMPILE_DEFINITIONS SMDD_ROWS="${CMAKE_CURRENT_BINARY_DIR}/rows")
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/rows)

add_test(NAME "claims:verify --kernel grades rows proved"
         COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/verify_with_lean.py $<TARGET_FILE:smdd>)
set_tests_properties("claims:verify --kernel grades rows proved" PROPERTIES LABELS "lean;long" SKIP_RETURN_CODE 77
                     RESOURCE_LOCK lean COST 100 ENVIRONMENT XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/lean-cache)
