// Earliest due date first: the order in which the paper's algorithms consider jobs.
#pragma once

#include <smdd/instance.hpp>

namespace smdd {

/// Jobs by their positions in an instance.
using JobList = std::vector<std::size_t>;

/// Sorts jobs by their due dates on one machine. The paper allows ties in any order; here the shorter is
/// first.
void sort_by_edd(const Instance& instance, JobList& jobs, std::size_t machine = 0);

/// All the jobs, so sorted.
JobList edd_order(const Instance& instance);

}  // namespace smdd
