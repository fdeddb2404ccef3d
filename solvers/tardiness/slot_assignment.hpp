// The least total weighted tardiness when all jobs have one length p, and all releases are multiples of it.
//
// Some best schedule then starts each job at a multiple of p, so the problem is an assignment of jobs to
// slots. Jobs are added one at a time along shortest augmenting paths (the Hungarian method). A job's cost
// never falls with time and an empty slot has no price, so its slots past the first empty one need not be
// looked at, however long the horizon. The slots' prices are the certificate.
//
// O(n²(n + m)) at worst, and far less if few jobs are late.
#pragma once

#include "model/answer.hpp"
#include "model/budget.hpp"

namespace smdd::tardiness {

bool suits_slots(const Instance& instance);

/// Optimal unless the budget is spent. Then the schedule is completed by a list, and the bound is that of the
/// jobs assigned so far.
Answer assign_to_slots(const Instance& instance, const Budget& budget);

}  // namespace smdd::tardiness
