// What every solver offers, and the list of them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "model/answer.hpp"
#include "model/budget.hpp"
#include "model/features.hpp"

namespace smdd {

struct Solver {
    std::string_view name;
    /// One line: what it is and which instances it covers.
    std::string_view summary;
    /// Whether, given the time, it proves the optimum of every instance that it covers.
    bool exact = true;
    /// An instance with any other feature is refused, and never reaches `needs` or `solve`.
    Features accepts = Features::none;
    /// Its conditions on the numbers.
    Refusal (*needs)(const Instance&) = nullptr;
    /// The instance must be covered. When the budget is spent, returns the best so far with a true bound.
    /// Throws OutOfReach rather than fill memory.
    Answer (*solve)(const Instance&, const Budget&) = nullptr;

    Refusal refuses(const Instance& instance) const {
        const Refusal reason = unaccepted(instance, accepts);
        return reason ? reason : needs(instance);
    }
};

/// Every registered solver. Each is checked against the oracles on every variant that it covers.
std::span<const Solver* const> all_solvers();

/// Null if there is no such solver.
const Solver* find_solver(std::string_view name);

/// Solves, and names the algorithm in the answer. Throws InputError, saying why, on an instance not covered.
Answer run_solver(const Solver& solver, const Instance& instance, const Budget& budget = {});

}  // namespace smdd
