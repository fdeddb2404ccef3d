#include "formats/reason_text.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

namespace smdd {
namespace {

using Kind = Reason::Kind;

std::string describe_crowd(const Reason& reason, const Labels& labels) {
    std::string text = "crowded out";
    std::vector<std::size_t> jobs;
    for (std::size_t k = 0; k < reason.crowd.size(); ++k) {
        const Placement& at = reason.crowd[k];
        jobs.push_back(at.job);
        if (k + 1 < reason.crowd.size() && reason.crowd[k + 1].machine == at.machine) continue;
        text += fmt::format("{} by {} on {}", k + 1 == jobs.size() ? "" : ";", list_jobs(jobs, false, labels),
                            labels.machine(at.machine));
        jobs.clear();
    }
    return reason.more ? text + "; and by others" : text;
}

}  // namespace

std::string_view name_of(Kind kind) {
    constexpr std::array<std::string_view, 5> names{"barred", "never-fits", "no-weight", "crowded",
                                                    "has-room"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string describe(const Reason& reason, const Instance& instance, const Labels& labels) {
    const Job& job = instance.job(reason.job);
    const Placement& at = reason.place;
    switch (reason.kind) {
        case Kind::barred_everywhere:
            return "fits on no machine: it is barred from all of them";
        case Kind::never_fits:
            return fmt::format("fits on no machine, even alone: at best it ends at {}{}, and is due at {}",
                               labels.time(at.start + job.length_on(at.machine)),
                               has_no_list(job) ? "" : " on " + labels.machine(at.machine),
                               labels.time(job.due[at.machine]));
        case Kind::no_weight:
            return "would add nothing: its weight is 0 wherever it fits";
        case Kind::has_room:
            return fmt::format("could still run on {} from {}: this schedule is not the best",
                               labels.machine(at.machine), labels.time(at.start));
        case Kind::crowded:
            break;
    }
    return describe_crowd(reason, labels);
}

std::string list_jobs(const std::vector<std::size_t>& jobs, bool more, const Labels& labels) {
    const bool by_position = jobs.size() > 1 && std::ranges::all_of(jobs, [&](std::size_t job) {
                                 return labels.job(job) != labels.job_tag(job);
                             });
    std::string text = by_position ? "jobs " : "";
    for (std::size_t k = 0; k < jobs.size(); ++k) {
        if (k > 0) text += k + 1 == jobs.size() && !more ? " and " : ", ";
        text += by_position ? labels.job_tag(jobs[k]) : labels.job(jobs[k]);
    }
    return more ? text + " and others" : text;
}

}  // namespace smdd
