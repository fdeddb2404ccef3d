// Refusal by default: code declares the features that it accepts, and is never handed any other.
#pragma once

#include <optional>
#include <string>

#include <smdd/instance.hpp>

namespace smdd {

/// Why a method does not cover an instance ("it needs unit lengths, and job 3 has length 2"), or nothing.
using Refusal = std::optional<std::string>;

/// Names a feature that the instance has and `accepted` lacks: "it does not take required jobs".
Refusal unaccepted(const Instance& instance, Features accepted);

/// For a method that has no other way to refuse. Throws InputError, with `method` as its subject.
void require_accepted(const Instance& instance, Features accepted, std::string_view method);

}  // namespace smdd
