// The oracles' one answer to "are these two machines alike?". It shares nothing with the solvers' answer.
//
// Two machines are alike if they are open at the same times, and each job has the same terms on both or has
// no use for either. Exchanging them then turns any schedule worth having into another of the same value.
#pragma once

#include <vector>

#include "model/work_meter.hpp"

namespace smdd {

/// The machines, in classes of alike ones. Classes are numbered in the order of their first machines.
///
/// For the weight on time, a job has no use for a machine where it would be late even alone, or where it is
/// worth nothing and is not required. For a tardiness, it has no use for one where it is barred.
class AlikeMachines {
public:
    /// O(nm log m). O(n) if no job has a list and there is no calendar, however many machines there are.
    AlikeMachines(const Instance& instance, WorkMeter& meter);

    std::size_t classes() const { return first_.size(); }
    std::size_t class_of(std::size_t machine) const { return class_of_.empty() ? 0 : class_of_[machine]; }
    std::size_t first_machine(std::size_t of_class) const { return first_[of_class]; }
    std::size_t size(std::size_t of_class) const { return sizes_[of_class]; }

private:
    /// Empty if nothing could tell two machines apart.
    std::vector<std::size_t> class_of_;
    std::vector<std::size_t> first_;
    std::vector<std::size_t> sizes_;
};

}  // namespace smdd
