// The L-reduction of Theorem 2, from 3DM-3 to scheduling with lengths 1 and 2.
#pragma once

#include <smdd/schedule.hpp>

#include "model/triplets.hpp"

namespace smdd {

/// Positions in the list of triplets, which are also the machines of f(T), in increasing order.
using TripletSet = std::vector<std::size_t>;

/// f(T), with one machine for each triplet. Its jobs are the k elements of Y, the k elements of Z, and then
/// t_x - 1 dummies for each x that is in t_x triplets. Throws InputError if some x is in none.
Instance reduce(const Triplets& triplets);

/// g(s): the triplets whose machine runs two jobs. Two of them can share an x.
TripletSet full_machines(const Triplets& triplets, const Schedule& schedule);

/// g'(s), the repair: the first triplet of g(s) for each x.
TripletSet one_full_machine_per_x(const Triplets& triplets, const Schedule& schedule);

}  // namespace smdd
