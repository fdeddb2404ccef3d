#include "solvers/general/job_classes.hpp"

#include <map>

namespace smdd::general {

JobClasses::JobClasses(const Problem& problem, bool merge, WorkMeter& meter) : problem_(problem) {
    const auto terms = [&](OptionRef ref) {
        const Item& option = problem.option(ref);
        return std::tuple(ref.type, option.release, option.length, option.due, option.profit);
    };
    const auto precedes = [&](Index a, Index b) {
        meter.spend(20);
        if (!merge) return a < b;
        return std::ranges::lexicographical_compare(problem.options_of(a), problem.options_of(b), {}, terms,
                                                    terms);
    };
    std::map<Index, Index, decltype(precedes)> known(precedes);
    for (Index job = 0; job < problem.jobs(); ++job) {
        const auto [entry, fresh] = known.try_emplace(job, static_cast<Index>(known.size()));
        if (fresh) members_.emplace_back();
        class_of_.push_back(entry->second);
        members_[entry->second].push_back(job);
    }
}

void JobClasses::use_first_members(Index type, std::vector<Index>& positions) const {
    if (size() == problem_.jobs()) return;
    const MachineType& on = problem_.types()[type];
    std::vector<Index> classes;
    classes.reserve(positions.size());
    for (const Index position : positions) classes.push_back(class_of_[on.options[position].id]);
    std::ranges::sort(classes);
    for (std::size_t k = 0, rank = 0; k < classes.size(); ++k) {
        rank = k > 0 && classes[k] == classes[k - 1] ? rank + 1 : 0;
        positions[k] =
            static_cast<Index>(problem_.find(members_[classes[k]][rank], on.machines[0]) - on.options.data());
    }
    std::ranges::sort(positions);
}

}  // namespace smdd::general
