// Which variant of the problem an instance belongs to, judged by its numbers and not by how they were
// written.
#pragma once

#include <smdd/instance.hpp>

namespace smdd {

/// The different lengths, in increasing order.
std::vector<Time> distinct_lengths(const Instance& instance);

Time longest_length(const Instance& instance);

/// Whether some job cannot start at 0 on some machine.
bool has_releases(const Instance& instance);

/// Whether all jobs are worth the same on all machines, so that the most jobs is the most weight.
bool has_equal_weights(const Instance& instance);

/// Whether some job's due date depends on the machine.
bool has_machine_due_dates(const Instance& instance);

/// Whether the job's terms differ between two machines.
bool tells_machines_apart(const Job& job);

/// Whether no job can tell two machines apart.
bool has_identical_machines(const Instance& instance);

/// How many machines, from the first, a solver need look at: identical machines need no more than one for
/// each job. At least 1, and never more than the input has numbers.
std::size_t useful_machines(const Instance& instance);

}  // namespace smdd
