smdd_layer(formats)
target_link_libraries(smdd_formats PUBLIC smdd_model PRIVATE simdjson::simdjson utf8proc::utf8proc date::date)
