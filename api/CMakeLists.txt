smdd_layer(api)
target_link_libraries(smdd_api PUBLIC smdd_formats smdd_solvers smdd_oracles)
