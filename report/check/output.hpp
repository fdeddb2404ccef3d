// A check's report, for a person and for a script.
#pragma once

#include <smdd/check.hpp>

namespace smdd::report {

/// Drawn for standard output.
std::string check_text(const CheckReport& report, const Family& family);

/// One line, with its line end.
std::string check_json(const CheckReport& report, const Family& family);

}  // namespace smdd::report
