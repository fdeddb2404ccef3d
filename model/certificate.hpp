// Evidence for an upper bound, which an auditor can check without trusting the solver.
#pragma once

#include <variant>

namespace smdd {

/// `std::monostate` is no certificate.
using Certificate = std::variant<std::monostate>;

}  // namespace smdd
