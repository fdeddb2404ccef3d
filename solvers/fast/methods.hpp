// The polynomial methods. Each has a file of its own, which says what it covers and what it costs.
#pragma once

#include "solvers/fast/profile.hpp"

namespace smdd::fast {

extern const Method one_two;
extern const Method unit_chains;
extern const Method unit_identical;
extern const Method unit_windows;

}  // namespace smdd::fast
