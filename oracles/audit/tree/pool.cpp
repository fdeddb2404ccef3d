#include "oracles/audit/tree/pool.hpp"

#include <algorithm>

namespace smdd::tree_audit {
namespace {

/// When the machines of one class are of use.
struct Span {
    Time from = max_magnitude;
    Time to = 0;
};

}  // namespace

Pool::Pool(const Instance& instance, WorkMeter& meter) : meter_(meter) {
    const AlikeMachines alike(instance, meter);
    std::vector<Span> spans(alike.classes());
    for (std::size_t j = 0; j < instance.jobs().size(); ++j) {
        meter.spend(5 * spans.size());
        JobOption best{.job = j, .length = max_magnitude};
        for (std::size_t c = 0; c < spans.size(); ++c) {
            const std::optional<JobOption> option = option_of(instance, j, alike.first_machine(c));
            if (!option) continue;
            spans[c] = {std::min(spans[c].from, option->release), std::max(spans[c].to, option->due)};
            best.length = std::min(best.length, option->length);
            best.due = std::max(best.due, option->due);
            best.weight = std::max(best.weight, option->weight);
        }
        if (best.weight > 0) jobs_.push_back(best);
    }
    std::ranges::stable_sort(jobs_, {}, &JobOption::due);
    for (JobOption& job : jobs_) {
        meter.spend(spans.size());
        Wide room = 0;
        for (std::size_t c = 0; c < spans.size(); ++c) {
            room += Wide{std::max<Time>(std::min(job.due, spans[c].to) - spans[c].from, 0)} * alike.size(c);
        }
        if (room > max_magnitude) throw OutOfReach("the machines' times are too large to pool");
        job.due = static_cast<Time>(room);
    }
}

std::optional<Weight> Pool::bound(const Cases& cases) const {
    meter_.spend(1 + jobs_.size());
    Tasks tasks;
    for (const JobOption& job : jobs_) {
        if (cases.rejected(job.job)) continue;
        tasks.push_back({0, job.length, job.due, job.weight, cases.must_run(job.job)});
    }
    return most_in_order(tasks, meter_);
}

}  // namespace smdd::tree_audit
