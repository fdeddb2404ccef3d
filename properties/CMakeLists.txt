# Each file of Z3 steps has its own variables, named as in the paper.
smdd_layer(properties APART properties/claims/z3)
target_link_libraries(smdd_properties
  PUBLIC smdd_api smdd_smt
  PRIVATE rapidcheck Threads::Threads)
include(kernel/proofs.cmake)
