# Each algorithm has a private `solve`.
smdd_layer(solvers APART solvers solvers/paper solvers/fast)
target_link_libraries(smdd_solvers PUBLIC smdd_model PRIVATE smdd_smt Coin::Clp Coin::Utils Threads::Threads)
