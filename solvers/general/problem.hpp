// The instance as the search sees it: only the placements that can earn something, and alike machines as one.
#pragma once

#include <span>
#include <vector>

#include "solvers/general/effort.hpp"
#include "solvers/general/machine/item.hpp"
#include "solvers/general/scale.hpp"

namespace smdd::general {

/// Whether the job is written with a list, and so may differ between machines.
inline bool has_list(const Job& job) {
    return job.due.is_list() || job.release.is_list() || job.weight.is_list();
}

/// Machines that can run the same jobs, in the same windows, for the same weights.
struct Kind {
    std::vector<std::size_t> machines;
    /// In EDD order. An option's id is its job, and its profit is the weight in `Scale::unit`s.
    Items options;
    /// Whether the options have different release times.
    bool staggered = false;
};

/// Where to find one option of a job.
struct Spot {
    Index kind = 0;
    Index position = 0;
};

class Problem {
public:
    /// Throws Stopped if the options would not fit in memory.
    Problem(const Instance& instance, const Scale& scale, Effort& effort);

    const Scale& scale() const { return scale_; }
    std::size_t jobs() const { return first_spot_.size() - 1; }
    std::size_t machines() const { return kind_of_.size(); }
    std::size_t options() const { return spots_.size(); }
    bool staggered() const { return staggered_; }
    bool has_alike_machines() const { return kinds_.size() < kind_of_.size(); }
    bool equal_weights() const { return equal_weights_; }

    const std::vector<Kind>& kinds() const { return kinds_; }
    Index kind_of(std::size_t machine) const { return kind_of_[machine]; }
    const Item& option(Spot spot) const { return kinds_[spot.kind].options[spot.position]; }

    /// In increasing order of kind.
    std::span<const Spot> spots(Index job) const {
        return {spots_.data() + first_spot_[job], spots_.data() + first_spot_[job + 1]};
    }

    /// The job's option on a machine, or null.
    const Item* find(Index job, std::size_t machine) const {
        const std::span<const Spot> all = spots(job);
        const Index kind = kind_of_[machine];
        if (all.size() == kinds_.size()) return &option(all[kind]);
        const auto spot = std::ranges::lower_bound(all, kind, {}, &Spot::kind);
        return spot != all.end() && spot->kind == kind ? &option(*spot) : nullptr;
    }

private:
    void group_machines(const Instance& instance, Effort& effort);
    void add_common_options(const Instance& instance, Effort& effort);
    void index_spots(Effort& effort);

    Scale scale_;
    std::vector<Kind> kinds_;
    std::vector<Index> kind_of_;
    std::vector<std::size_t> first_spot_;
    std::vector<Spot> spots_;
    bool staggered_ = false;
    bool equal_weights_ = true;
};

}  // namespace smdd::general
