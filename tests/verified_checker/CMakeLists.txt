# All of these run Lean; ../kernel defines lean_test. Whichever runs first builds the checker for the others.
add_executable(verified_checker_tests agreement.cpp broken_checker.cpp)
smdd_test_options(verified_checker_tests)
target_include_directories(verified_checker_tests PRIVATE .. ../support)
target_compile_definitions(verified_checker_tests PRIVATE SMDD_PROOFS_DIR="${PROJECT_SOURCE_DIR}/proofs")
lean_test(verified_checker_tests "the two auditors agree and confirm only what is true")
lean_test(verified_checker_tests "the verified checker confirms large answers and large numbers")
lean_test(verified_checker_tests "no checker is built from a proof that the kernel refuses" long)
lean_test(verified_checker_tests "a broken checker has no proof" long)

add_test(NAME "kernel:audit --kernel" COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/command.py)
set_tests_properties("kernel:audit --kernel" PROPERTIES LABELS lean SKIP_RETURN_CODE 77 RESOURCE_LOCK lean COST 100
  ENVIRONMENT "SMDD=$<TARGET_FILE:smdd>;XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/lean-cache;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli")
