// Keeps the reference solvers, which are written to be read, from running for hours or filling memory.
#pragma once

#include <cstdint>
#include <string>

#include "model/budget.hpp"

namespace smdd {

/// The budget is spent. Each solver catches this and returns what it has.
struct Stopped {};

class Effort {
public:
    Effort(const Budget& budget, std::uint64_t most_steps) : budget_(budget), most_steps_(most_steps) {}

    /// Throws Stopped once the budget is spent, and OutOfReach once the steps are.
    void spend(std::uint64_t steps) {
        steps_ += steps;
        if (steps_ < next_look_) return;
        next_look_ = steps_ + steps_between_looks;
        require_reach(steps_ <= most_steps_);
        if (budget_.spent()) throw Stopped{};
    }

    static void require_reach(bool within) {
        if (!within) throw OutOfReach("the instance is too large for this reference algorithm; use 'auto'");
    }

private:
    static constexpr std::uint64_t steps_between_looks = 1U << 14;

    const Budget& budget_;
    std::uint64_t most_steps_;
    std::uint64_t steps_ = 0;
    std::uint64_t next_look_ = steps_between_looks;
};

}  // namespace smdd
