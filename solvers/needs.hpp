// The conditions that solvers put on instances, each with the reason to give when it is not met.
#pragma once

#include "solvers/solver.hpp"

namespace smdd::needs {

Refusal one_machine(const Instance& instance);
Refusal unit_lengths(const Instance& instance);
Refusal lengths_one_or_two(const Instance& instance);
Refusal no_releases(const Instance& instance);
Refusal equal_weights(const Instance& instance);
Refusal job_due_dates(const Instance& instance);

/// The first condition that is not met. With none, every instance is covered.
template <auto... Conditions>
Refusal all([[maybe_unused]] const Instance& instance) {
    Refusal reason;
    static_cast<void>(((reason = Conditions(instance)) || ...));
    return reason;
}

}  // namespace smdd::needs
