// How much of Theorem 8's gap is really needed.
//
// An optimum's jobs, with the tightest due dates that keep them on time and in order, need at least the gap
// that the instance did. So the search over all tightest lineups of up to n jobs covers every instance whose
// optimum has up to n jobs, whatever its due dates and however its ties are ordered.
#include <numeric>

#include <fmt/format.h>

#include "oracles/gaps.hpp"
#include "properties/domains/lineups.hpp"
#include "properties/ledger/sections.hpp"
#include "solvers/paper/lcm_dp.hpp"

namespace smdd::rows {
namespace {

GapFinding largest_needed_gap(const std::vector<Time>& lengths, Depth depth) {
    const std::int64_t most_jobs = lengths.size() == 2 ? 7 : 5;
    const auto lineups =
        over_lineups({.exhaustive = {{.jobs = {1, most_jobs + 2}, .machines = {2, 2}, .lengths = lengths},
                                     {.jobs = {1, most_jobs}, .machines = {3, 3}, .lengths = lengths}}});
    GapFinding finding{
        .lengths = lengths, .paper_bound = theorem8_gap(lengths), .scope = lineups.domain->scope(depth).text};
    lineups.domain->for_each(depth, {}, [&](const Input& input) {
        const auto& [instance, machine_of] = std::get<EddAssignment>(input);
        if (!first_excess(instance, machine_of, finding.needed)) return true;
        JobOrder order(machine_of.size());
        std::iota(order.begin(), order.end(), std::size_t{0});
        Time gap = finding.needed;
        std::optional<Schedule> schedule;
        while (!(schedule = schedule_within_gap(instance, order, gap, order.size()))) ++gap;
        if (gap > finding.needed) {
            finding.needed = gap;
            finding.witness = {.instance = instance,
                               .explanation = fmt::format(
                                   "With the jobs added in this order, all are on time within a gap of {}, "
                                   "and not within {}.",
                                   gap, gap - 1),
                               .figures = {{fmt::format("Within a gap of {}", gap), *schedule}}};
        }
        return true;
    });
    return finding;
}

}  // namespace

std::vector<Study> gap_survey() {
    std::vector<Study> studies;
    for (const std::vector<Time>& lengths : std::vector<std::vector<Time>>{
             {1, 2}, {1, 3}, {1, 4}, {2, 3}, {2, 5}, {3, 4}, {1, 2, 3}, {1, 2, 4}}) {
        studies.emplace_back([lengths](Depth depth, ClaimReport& report) {
            report.gaps.push_back(largest_needed_gap(lengths, depth));
        });
    }
    return studies;
}

}  // namespace smdd::rows
