// Instances and answers as JSON text.
#pragma once

#include <string>
#include <string_view>

#include <smdd/answer.hpp>
#include <smdd/instance.hpp>

namespace smdd {

/// One line, without a line end. A list stays a list; a release of 0 and a weight of 1 are left out. A
/// tardiness objective is written as `objective`, which readers ignore: their caller chooses it.
std::string to_json(const Instance& instance);

/// Names are dropped, and decimals scaled to whole numbers. Throws InputError, naming the field, and also if
/// the instance has any of the `Features`.
Instance instance_from_json(std::string_view json);

/// The same for a caller that can handle the `accepted` features, and any objective that it gives here.
Instance instance_from_json(std::string_view json, Features accepted,
                            Objective objective = Objective::on_time);

/// One line, without a line end, with the certificate.
std::string to_json(const Answer& answer);

/// Reads an object with `value`, `schedule` or both, or a bare number, in the instance's whole numbers.
/// Throws InputError, naming the field.
ClaimedAnswer answer_from_json(std::string_view json);

}  // namespace smdd
