// Swaps and insertions that may cause or remove idle time: on one machine with releases, and between two.
//
// A move's new order is a few runs of the old one, joined. Each is priced first by `Sequence::estimate`, and
// exactly only if that leaves hope. Each function makes the improving moves that it meets in one pass, over
// positions at most `reach` apart, and returns whether there was any.
#pragma once

#include "model/work_meter.hpp"
#include "solvers/tardiness/sequence.hpp"

namespace smdd::tardiness {

bool improve_within(Sequence& sequence, std::size_t reach, WorkMeter& meter);

/// Moves a job of machine `from` to machine `to`, or swaps it with a job there that runs at about that time.
bool improve_between(const Instance& instance, std::vector<Sequence>& machines, std::size_t from,
                     std::size_t to, std::size_t reach, WorkMeter& meter);

}  // namespace smdd::tardiness
