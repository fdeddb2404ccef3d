add_subdirectory(${PROJECT_SOURCE_DIR}/examples/conjecture conjecture)
set_target_properties(conjecture PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/examples)
smdd_compile_options(conjecture)
