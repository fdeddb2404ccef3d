smdd_layer(smt)
target_link_libraries(smdd_smt PRIVATE z3::libz3 Threads::Threads)
