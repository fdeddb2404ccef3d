smdd_layer(solvers)
target_link_libraries(smdd_solvers PUBLIC smdd_model PRIVATE smdd_smt Coin::Clp Threads::Threads)
