# The tests in lean/ run Lean. They share one cache in the build folder, and are skipped where there is no Lean.
# They run one at a time, so their COST starts them first, beside the other tests. Further arguments are labels.
function(lean_test target name)
  add_test(NAME "kernel:${name}" COMMAND ${target} "${name}")
  set_tests_properties("kernel:${name}" PROPERTIES LABELS "lean;${ARGN}" SKIP_RETURN_CODE 77 RESOURCE_LOCK lean
                       COST 100 ENVIRONMENT XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/lean-cache
                       FAIL_REGULAR_EXPRESSION "No test cases matched")
endfunction()

add_library(lean_subjects OBJECT lean/inputs.cpp lean/subjects.cpp)

add_executable(lean_tests lean/agreement.cpp lean/doctored_proofs.cpp)
target_link_libraries(lean_tests PRIVATE lean_subjects)
lean_test(lean_tests "the kernel accepts honest proofs of what was asked")
lean_test(lean_tests "the kernel refuses doctored proofs" long)
lean_test(lean_tests "the kernel refuses doctored statements and definitions" long)
lean_test(lean_tests "the C++ agrees with the Lean definitions")
lean_test(lean_tests "faults planted in the Lean definitions are caught" long)

add_executable(lean_planted_tests lean/planted_faults.cpp)
target_link_libraries(lean_planted_tests PRIVATE lean_subjects smdd_planted)
lean_test(lean_planted_tests "faults planted in the C++ are caught" long)

foreach(target lean_subjects lean_tests lean_planted_tests)
  smdd_test_options(${target})
  target_include_directories(${target} PRIVATE ../support)
endforeach()
foreach(target kernel_tests lean_tests lean_planted_tests)
  target_compile_definitions(${target} PRIVATE SMDD_PROOFS_DIR="${PROJECT_SOURCE_DIR}/proofs")
endforeach()
