smdd_layer(model)
target_link_libraries(smdd_model PRIVATE simdjson::simdjson nlohmann_json::nlohmann_json)
