# The tests in lean/ run Lean. They share one cache in the build folder, and are skipped where there is no Lean.
function(lean_test target name)
  add_test(NAME "kernel:${name}" COMMAND ${target} "${name}")
  set_tests_properties("kernel:${name}" PROPERTIES LABELS lean SKIP_RETURN_CODE 77 RESOURCE_LOCK lean
                       ENVIRONMENT XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/lean-cache
                       FAIL_REGULAR_EXPRESSION "No test cases matched")
endfunction()

add_executable(lean_tests lean/doctored_proofs.cpp)
smdd_test_options(lean_tests)
target_include_directories(lean_tests PRIVATE ../support)
lean_test(lean_tests "the kernel accepts honest proofs of what was asked")
lean_test(lean_tests "the kernel refuses doctored proofs")
lean_test(lean_tests "the kernel refuses doctored statements and definitions")

foreach(target kernel_tests lean_tests)
  target_compile_definitions(${target} PRIVATE SMDD_PROOFS_DIR="${PROJECT_SOURCE_DIR}/proofs")
endforeach()
