// Instances as JSON text.
#pragma once

#include <string>
#include <string_view>

#include <smdd/instance.hpp>

namespace smdd {

/// One line, without a line end. A list stays a list; a release of 0 and a weight of 1 are left out.
std::string to_json(const Instance& instance);

/// Names are dropped, and decimals scaled to whole numbers. Throws InputError, naming the field.
Instance instance_from_json(std::string_view json);

}  // namespace smdd
