// The bound of a `pool` leaf: a surrogate relaxation, in which one machine has the time of all.
//
// Give each job its least length, its largest weight and its latest due date d, over the machines where it
// earns. Machine i is of use only from its earliest release R(i) to its latest due date C(i). So the jobs
// with d ≤ t that run have, between them, no more than D(t) = Σ max(0, min(t, C(i)) − R(i)) of length. That
// is the condition for them to be on time on one machine, in order of d, with due dates D(d).
#pragma once

#include "oracles/audit/tree/cases.hpp"
#include "oracles/audit/tree/one_machine.hpp"

namespace smdd::tree_audit {

class Pool {
public:
    /// Throws OutOfReach if the pooled times pass `max_magnitude`.
    Pool(const Instance& instance, WorkMeter& meter);

    /// In the instance's own weights. Uses only which jobs must run, and which are rejected. Nothing if
    /// those that must run cannot.
    std::optional<Weight> bound(const Cases& cases) const;

private:
    WorkMeter& meter_;
    /// In order of due date.
    std::vector<JobOption> jobs_;
};

}  // namespace smdd::tree_audit
