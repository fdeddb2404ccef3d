smdd_layer(properties)
target_link_libraries(smdd_properties
  PUBLIC smdd_api smdd_smt
  PRIVATE rapidcheck Threads::Threads)
include(kernel/proofs.cmake)
