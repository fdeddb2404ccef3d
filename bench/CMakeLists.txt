add_executable(oracle_rate oracle_rate.cpp)
target_link_libraries(oracle_rate PRIVATE smdd_properties fmt::fmt)
smdd_compile_options(oracle_rate)

add_executable(tardiness_sets tardiness_sets.cpp)
target_link_libraries(tardiness_sets PRIVATE smdd_api fmt::fmt)
smdd_compile_options(tardiness_sets)
