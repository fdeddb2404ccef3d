smdd_layer(report)
target_link_libraries(smdd_report PUBLIC smdd_properties fmt::fmt rapidcheck)
