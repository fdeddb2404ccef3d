// The instance as the search sees it: only the placements that can earn something, and alike machines as one.
#pragma once

#include <span>
#include <vector>

#include "solvers/general/machine/item.hpp"
#include "solvers/general/metered_sort.hpp"
#include "solvers/general/scale.hpp"

namespace smdd::general {

/// Machines that can run the same jobs, with the same windows, lengths and weights.
struct MachineType {
    std::vector<std::size_t> machines;
    /// In EDD order. An option's id is its job, and its profit is the weight in `Scale::unit`s.
    Items options;
    /// Whether the options have different release times.
    bool staggered = false;
};

/// Where to find one option of a job.
struct OptionRef {
    Index type = 0;
    Index position = 0;
};

class Problem {
public:
    /// Throws OutOfReach if the options would not fit in memory.
    Problem(const Instance& instance, const Scale& scale, WorkMeter& meter);

    const Scale& scale() const { return scale_; }
    std::size_t jobs() const { return first_ref_.size() - 1; }
    std::size_t machines() const { return type_of_.size(); }
    std::size_t options() const { return refs_.size(); }
    bool staggered() const { return staggered_; }
    bool has_alike_machines() const { return types_.size() < type_of_.size(); }
    bool equal_weights() const { return equal_weights_; }

    const std::vector<MachineType>& types() const { return types_; }
    Index type_of(std::size_t machine) const { return type_of_[machine]; }
    const Item& option(OptionRef ref) const { return types_[ref.type].options[ref.position]; }

    /// In increasing order of type.
    std::span<const OptionRef> options_of(Index job) const {
        return {refs_.data() + first_ref_[job], refs_.data() + first_ref_[job + 1]};
    }

    /// The job's option on a machine, or null.
    const Item* find(Index job, std::size_t machine) const {
        const std::span<const OptionRef> all = options_of(job);
        const Index type = type_of_[machine];
        if (all.size() == types_.size()) return &option(all[type]);
        const auto ref = std::ranges::lower_bound(all, type, {}, &OptionRef::type);
        return ref != all.end() && ref->type == type ? &option(*ref) : nullptr;
    }

private:
    void index_options(WorkMeter& meter);

    Scale scale_;
    std::vector<MachineType> types_;
    std::vector<Index> type_of_;
    std::vector<std::size_t> first_ref_;
    std::vector<OptionRef> refs_;
    bool staggered_ = false;
    bool equal_weights_ = true;
};

}  // namespace smdd::general
