# The example solvers, as build/examples/right and build/examples/wrong. The command-line tests check them.
foreach(name IN ITEMS right wrong)
  add_executable(example_${name} ${PROJECT_SOURCE_DIR}/examples/solvers/${name}.cpp)
  set_target_properties(example_${name} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/examples)
  smdd_compile_options(example_${name})
endforeach()

add_subdirectory(${PROJECT_SOURCE_DIR}/examples/check-library check-library)
add_test(NAME "check: the library example passes" COMMAND check_library)

# The wrong solvers run for thousands of cases, so unlike the test bodies they are optimised.
add_library(check_faulty_solvers STATIC faulty_solvers.cpp)
target_link_libraries(check_faulty_solvers PUBLIC smdd_properties)
smdd_compile_options(check_faulty_solvers)

target_link_libraries(check_tests PRIVATE check_faulty_solvers)

add_executable(check_power power.cpp)
target_link_libraries(check_power PRIVATE check_faulty_solvers fmt::fmt)
smdd_compile_options(check_power)

add_executable(misbehaving_solver misbehaving_solver.cpp)
target_link_libraries(misbehaving_solver PRIVATE smdd_formats fmt::fmt)
smdd_compile_options(misbehaving_solver)
