// How a case is written for another program. Every field that the family has is there, even at its default.
#pragma once

#include <string>

#include <smdd/family.hpp>

namespace smdd::checking {

enum class Protocol { json, stream, text };

/// One line, without a line end.
std::string json_case(const Instance& instance, const Family& family);

/// A line `n m`, then a line of numbers for each job. A barred machine has due date 0.
std::string text_case(const Instance& instance, const Family& family);

}  // namespace smdd::checking
