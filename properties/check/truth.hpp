// What is known of an instance's optimum, without asking the solver under test.
#pragma once

#include "properties/check/setup.hpp"
#include "properties/search/sample.hpp"

namespace smdd::checking {

struct Truth {
    /// The optimum is from `least` to `most`.
    Weight least = 0;
    Weight most = 0;
    /// Valid, and worth `least`. Only another program's bare value comes without one.
    std::optional<Schedule> witness;
    std::string source;

    bool exact() const { return least == most; }
};

/// The cheapest exact answer: enumeration if the instance is small, else a planted schedule that earns every
/// weight, else the prover. Failing those within about `seconds`, bounds.
Truth find_truth(const Sample& sample, const Setup& setup, double seconds);

/// Asks both oracles, as far as they reach, and names those that agree. Throws Undecided if one does not.
Truth cross_check(Truth truth, const Instance& instance, const Setup& setup);

}  // namespace smdd::checking
