// How a case is written as plain numbers. For JSON, see properties/search/case_file.hpp.
#pragma once

#include <string>

#include <smdd/family.hpp>

namespace smdd::checking {

/// A line `n m`, then a line for each job with every field that the family has. A barred machine has due date
/// 0.
std::string text_case(const Instance& instance, const Family& family);

}  // namespace smdd::checking
