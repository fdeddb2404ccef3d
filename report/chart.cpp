#include "report/chart.hpp"

#include <algorithm>

#include "model/objective.hpp"
#include "model/timeline.hpp"

namespace smdd::report {
namespace {

std::string_view fault_alone(const Instance& instance, const Placement& at) {
    if (at.machine >= instance.machines()) return "no such machine";
    const Job& job = instance.job(at.job);
    if (job.due[at.machine] == barred) return "barred";
    if (at.start < job.earliest(at.machine)) return "early";
    const Time length = job.length_on(at.machine);
    if (!minimises(instance.objective()) && at.start > job.due[at.machine] - length) return "late";
    return is_open(instance, at.machine, at.start, Wide{at.start} + length) ? "" : "closed";
}

/// The first of a machine's lanes that is free at that time, or a new one, or null if there is no room.
Lane* find_lane(std::vector<Lane>& lanes, const Placement& at, std::size_t most_lanes) {
    for (auto lane = std::ranges::lower_bound(lanes, at.machine, {}, &Lane::machine);
         lane != lanes.end() && lane->machine == at.machine; ++lane) {
        if (lane->bars.empty() || lane->bars.back().end <= at.start) return &*lane;
    }
    if (lanes.size() >= most_lanes) return nullptr;
    return &*lanes.insert(std::ranges::upper_bound(lanes, at.machine, {}, &Lane::machine), Lane{at.machine});
}

void set_axis(Chart& chart) {
    std::optional<Wide> first;
    std::optional<Wide> last;
    for (const Lane& lane : chart.lanes) {
        if (lane.bars.empty()) continue;
        first = std::min(first.value_or(lane.bars.front().start), lane.bars.front().start);
        last = std::max(last.value_or(lane.bars.back().end), lane.bars.back().end);
    }
    if (!first || !last) return;
    constexpr Wide short_wait = 10;
    chart.from = *first < 0 || *first > std::max(*last - *first, short_wait) ? *first : 0;
    chart.to = *last;
}

}  // namespace

Chart lay_out(const Instance& instance, Schedule schedule, std::size_t most_lanes) {
    Chart chart;
    chart.left_out =
        std::erase_if(schedule, [&](const Placement& at) { return at.job >= instance.jobs().size(); });
    sort_by_machine(schedule);
    if (instance.machines() <= most_lanes / 2) {
        for (std::size_t i = 0; i < instance.machines(); ++i) chart.lanes.push_back({i});
    }
    std::vector<bool> seen(instance.jobs().size());
    Wide busy_until = 0;
    for (std::size_t k = 0; k < schedule.size(); ++k) {
        const Placement& at = schedule[k];
        if (k == 0 || schedule[k - 1].machine != at.machine) busy_until = at.start;
        Bar bar{at.job, at.start, end_of(instance, at), fault_alone(instance, at)};
        bar.tardy = bar.fault.empty() && bar.end > instance.job(at.job).due[at.machine];
        if (bar.fault.empty() && seen[at.job]) bar.fault = "repeated";
        if (bar.fault.empty() && bar.start < busy_until) bar.fault = "overlaps";
        seen[at.job] = true;
        busy_until = std::max(busy_until, bar.end);
        if (Lane* lane = find_lane(chart.lanes, at, most_lanes)) {
            lane->bars.push_back(bar);
        } else {
            ++chart.left_out;
        }
    }
    set_axis(chart);
    return chart;
}

bool has_tardy_bar(const Chart& chart) {
    return std::ranges::any_of(chart.lanes,
                               [](const Lane& lane) { return std::ranges::any_of(lane.bars, &Bar::tardy); });
}

std::vector<std::pair<Wide, Wide>> closed_times(const Instance& instance, std::size_t machine, Wide from,
                                                Wide to) {
    constexpr std::size_t most = 400;
    std::vector<std::pair<Wide, Wide>> closed;
    if (machine >= instance.calendar().size() || !instance.calendar()[machine]) return closed;
    for (const Period& open : *instance.calendar()[machine]) {
        if (from < std::min<Wide>(open.from, to)) closed.emplace_back(from, std::min<Wide>(open.from, to));
        from = std::max<Wide>(from, open.to);
    }
    if (from < to) closed.emplace_back(from, to);
    if (closed.size() > most) closed.clear();
    return closed;
}

}  // namespace smdd::report
