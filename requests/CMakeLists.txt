smdd_layer(requests)
target_link_libraries(smdd_requests PUBLIC smdd_report)
set_source_files_properties(verify.cpp PROPERTIES COMPILE_DEFINITIONS SMDD_VERSION="${PROJECT_VERSION}")
