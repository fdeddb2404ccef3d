// Hill-climbing toward instances that a rival gets wrong.
#pragma once

#include "properties/check/rivals.hpp"
#include "properties/search/sample.hpp"

namespace smdd::checking {

/// Starts from the hardest of some samples, and steps to any neighbour that is no easier. So it drifts among
/// the instances that beat its rival's current level, until it meets one that beats the next.
class Climber {
public:
    /// The family must be within a Board's limits, and outlive the climber. With `widen_gap`, harder means
    /// that the rival falls further short, which is what breaks an approximation guarantee.
    Climber(const Family& family, bool widen_gap, Rng& rng);

    /// Works for about that many nanoseconds, as counted and not as timed. Returns the latest that was no
    /// easier, or else a near miss.
    Instance climb(std::int64_t effort, Board& board, Rng& rng);

    /// Starts from where another has got to, which leads to instances that are hard for both rivals.
    void follow(const Climber& other);

    /// Whether it has gone long without beating a new level.
    bool exhausted() const { return steps_left_ <= 0; }

private:
    bool is_no_easier(const Instance& candidate, Board& board);

    const Family* family_;
    Rival rival_;
    bool widen_gap_;
    Size size_;
    int samples_left_;
    int patience_;
    int steps_left_;
    /// The effort that it has been given and not yet spent.
    std::int64_t credit_ = 0;
    Instance current_;
    /// How many of the rival's levels the current instance beats.
    int beaten_ = 0;
    /// With `widen_gap`, the rival's value and the optimum on the current instance.
    Weight found_ = 1;
    Weight optimum_ = 1;
};

}  // namespace smdd::checking
