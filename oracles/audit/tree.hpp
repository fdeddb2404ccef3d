// The bound that a tree certificate proves, and why it is true.
//
// Placements. Rejecting a job that earns nothing harms no other, so only schedules in which every job earns a
// positive weight need bounding. Each of those is worth a multiple of `unit`, which is checked.
//
// Cases. A question splits a set of schedules in two, so every schedule belongs to a leaf, but for one
// shortcut. Machines are alike if they offer the same jobs the same terms (alike_machines.hpp), and a machine
// is fresh until a yes on the path has put a job on it. A no to "is job j on machine i?", with i fresh, bars
// j from every fresh machine that is like i. No answer so far tells those machines apart, so a schedule with
// j on one of them becomes, by exchanging that machine with i, a schedule of the same value under yes.
//
// Leaves. This is Lagrangian relaxation. Take any multiplier u(j) for each job. A schedule is worth the sum
// of u(j) over the jobs that run, plus, for each machine, the sum of weight − u(j) over its jobs. The first
// sum is at most the largest over any set that has the jobs that must run, has no job that cannot, and is of
// a size that the path allows. Each of the others is at most what that machine could earn by choosing alone,
// with a job forced on it if it must run and can run nowhere else. tree/one_machine.hpp bounds that. A leaf
// with no such set has no schedule.
//
// A `pool` leaf is bounded by one machine that stands for all: see tree/pool.hpp.
//
// A tree that is one row is first tried more cheaply: at no moment does a machine earn faster than the job
// with the most gain for each unit of length, among those that are not yet overdue on every machine.
//
// Parts. However the jobs are divided, a schedule's jobs of one part are a schedule of that part alone. So
// the parts' bounds add up to a bound on the whole.
#pragma once

#include "model/budget.hpp"
#include "model/tree_certificate.hpp"
#include "oracles/audit/proof.hpp"

namespace smdd {

/// Safe on any numbers and any instance. Throws FlawedCertificate, and OutOfReach if the budget is spent or a
/// machine's problem is too large.
Weight proved_bound(const Instance& instance, const TreeCertificate& certificate, const Budget& budget);

}  // namespace smdd
