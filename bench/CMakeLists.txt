add_executable(oracle_rate oracle_rate.cpp)
target_link_libraries(oracle_rate PRIVATE smdd_properties fmt::fmt)
smdd_compile_options(oracle_rate)
