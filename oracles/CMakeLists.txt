smdd_layer(oracles)
target_link_libraries(smdd_oracles PUBLIC smdd_model PRIVATE smdd_smt)
