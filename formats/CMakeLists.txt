# With time/ as one unit, GCC 12 warns falsely inside the date library.
smdd_layer(formats APART formats/time)
target_link_libraries(smdd_formats PUBLIC smdd_model PRIVATE simdjson::simdjson utf8proc::utf8proc date::date)
