// The solvers' one answer to "are these two machines alike?". The oracles have their own, in
// oracles/alike_machines.hpp, so that a mistake here cannot hide itself.
#pragma once

#include <optional>
#include <vector>

#include "model/terms.hpp"
#include "model/work_meter.hpp"

namespace smdd {

/// Whether the job would be on time alone on the machine, for a positive weight.
inline bool earns(const Job& job, std::size_t machine) {
    return job.fits(machine) && job.weight[machine] > 0;
}

/// Machines that offer every job the same terms, or on which it earns nothing, are of one type.
struct MachineTypes {
    /// For each of the `useful_machines`. Types are numbered in the order of their first machines.
    std::vector<std::size_t> type_of;
    /// For each type.
    std::vector<std::size_t> first_machine;
};

/// For the weight on time, with no required jobs and no open periods. O(nm log m), or O(n) without lists.
MachineTypes find_machine_types(const Instance& instance, WorkMeter& meter);

}  // namespace smdd
