add_subdirectory(${PROJECT_SOURCE_DIR}/examples/solve-library solve-library)
add_test(NAME "api: the library example passes" COMMAND solve_library)
