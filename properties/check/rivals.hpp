// The wrong solvers that cases are screened with.
//
// Each rival is a kind of shortcut that people take, with its details drawn at random, and a level that says
// how good it is: how many rules it tries, how many states it keeps, how deep it searches. An instance that
// beats a high level tends to beat unseen solvers that take a shortcut of the same kind. Rivals only choose
// which cases to send. No verdict rests on them.
#pragma once

#include <functional>

#include "model/rng.hpp"
#include "properties/check/board.hpp"

namespace smdd::checking {

struct Rival {
    /// The value that it finds at a level from 0 to `levels` - 1. It may stop once it has found `enough`.
    std::function<Weight(const Board&, int level, Weight enough)> solve;
    int levels = 1;
    /// Its work for each look-up in the board, in rough nanoseconds.
    int cost = 10;
};

/// The best of many greedy rules.
Rival many_greedies(Rng& rng);
/// The best of many random orders, under one rule for machines.
Rival many_shuffles(Rng& rng);
/// Local search that reassigns a bounded number of jobs at a time.
Rival bounded_exchanges(Rng& rng);
/// Each job in turn, displacing a bounded chain of others from machine to machine.
Rival bounded_chains(Rng& rng);
/// The same from time slot to time slot, as in a matching. Meant for jobs of one length.
Rival bounded_augmenting(Rng& rng);
/// A dynamic program that keeps only the best few states, overall or among those that it takes for alike.
Rival pruned_states(Rng& rng);
/// Any search that has time for only so many schedules for each optimal one that there is to find.
Rival needle_in_haystack(Rng& rng);
/// The best set for one machine, then the best of the rest for the next.
Rival machine_by_machine(Rng& rng);

}  // namespace smdd::checking
