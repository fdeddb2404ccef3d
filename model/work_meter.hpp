// Counts work, so that a method reads the clock rarely and can have a limit that is the same in every run.
#pragma once

#include <cstdint>
#include <limits>

#include "model/budget.hpp"

namespace smdd {

/// The time is up, or the user has interrupted. A solver catches it and returns what it has.
class BudgetSpent : public OutOfReach {
public:
    BudgetSpent() : OutOfReach("time ran out") {}
};

/// In steps of the method's own choosing, each of a few nanoseconds.
using Work = std::uint64_t;

class WorkMeter {
public:
    static constexpr Work unlimited = std::numeric_limits<Work>::max();

    /// The budget, which must outlive the meter, is consulted once in every `interval` steps. Past `limit`
    /// steps, OutOfReach says `too_much`.
    explicit WorkMeter(const Budget& budget, Work interval = 200'000, Work limit = unlimited,
                       const char* too_much = "the instance is too large for this method")
        : budget_(budget), interval_(interval), limit_(limit), too_much_(too_much), next_check_(interval) {}

    /// Throws BudgetSpent or OutOfReach.
    void spend(Work work = 1) {
        done_ += work;
        if (done_ < next_check_) return;
        next_check_ = done_ + interval_;
        if (done_ > limit_) throw OutOfReach(too_much_);
        if (budget_.spent()) throw BudgetSpent();
    }

    Work done() const { return done_; }

private:
    const Budget& budget_;
    Work interval_;
    Work limit_;
    const char* too_much_;
    Work next_check_;
    Work done_ = 0;
};

}  // namespace smdd
