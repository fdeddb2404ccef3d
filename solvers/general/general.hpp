// The solver for every instance, with switches that let tests reach each of its parts.
#pragma once

#include "model/answer.hpp"
#include "model/budget.hpp"

namespace smdd::general {

/// Branch and bound is exact without any of these.
struct Methods {
    bool local_search = true;
    bool subsets = true;
    /// Whether a machine with release times and few jobs is solved exactly, rather than relaxed.
    bool orders = true;
};

Answer solve(const Instance& instance, const Budget& budget, Methods methods);

}  // namespace smdd::general
