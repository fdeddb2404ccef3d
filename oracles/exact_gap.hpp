// The least gap between loads that is enough for every instance with given lengths and machines, however many
// jobs it has. The gap of a schedule is defined in gaps.hpp.
//
// Think of a game. An adversary adds jobs to the machines, and makes each due at its own makespan so far. A
// player must put each job on some machine, on time and with its loads within a gap g, and may keep all its
// options open. If an instance fits but not within g, the same is true of one that the adversary builds: take
// a schedule of it, and lower the due dates to that schedule's makespans.
//
// A state of the game is the adversary's loads and the set of loads that the player can have, all measured
// back from the makespan. The adversary need not leave a gap that is already proved enough, so the states are
// finite. g is too small exactly when a state with an empty set can be reached, and breadth-first search
// reaches one with the fewest jobs.
#pragma once

#include <string>

#include <smdd/schedule.hpp>

#include "model/budget.hpp"

namespace smdd {

struct NeededGap {
    /// What the witness needs.
    Time gap = 0;
    /// No instance with fewer jobs needs as much. Its jobs are in the order in which they are added.
    Instance witness;
    /// All its jobs on time, within that gap.
    Schedule schedule;
    /// Empty if the gap is enough for every instance; otherwise why the search stopped short of knowing.
    std::string stopped;
};

/// `proved_enough` must be enough for every such instance. Lengths are at most 10^9. The search stops within
/// about 1 GB of states, or when the budget is spent.
NeededGap needed_gap(const std::vector<Time>& lengths, std::size_t machines, Time proved_enough,
                     const Budget& budget = {});

}  // namespace smdd
