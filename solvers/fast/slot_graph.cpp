#include "solvers/fast/slot_graph.hpp"

namespace smdd::fast {
namespace {

using Period = SlotGraph::Period;

struct Window {
    Time release;
    Time due;
};

std::vector<std::vector<Window>> windows_by_machine(const Profile& profile) {
    std::vector<std::vector<Window>> windows(profile.machines);
    std::vector<Option> options;
    for (const std::size_t job : profile.jobs) {
        profile.list_options(job, options);
        for (const Option& option : options) windows[option.machine].push_back({option.release, option.due});
    }
    return windows;
}

// Numbers the periods' slots from `slots`, which it advances.
std::vector<Period> busy_periods(std::vector<Window> windows, Index& slots) {
    std::ranges::sort(windows, {}, &Window::release);
    std::vector<Period> periods;
    for (auto next = windows.begin(); next != windows.end();) {
        const Time start = next->release;
        Time after_spare = start + 1;
        Time last_due = next->due;
        for (; next != windows.end() && next->release < std::min(after_spare, last_due); ++next) {
            ++after_spare;
            last_due = std::max(last_due, next->due);
        }
        const auto size = static_cast<Index>(std::min(after_spare, last_due) - start);
        periods.push_back({start, {slots, slots + size}, after_spare <= last_due});
        slots += size;
    }
    return periods;
}

// The first slot that starts at this time or later. The time must not be before the first period.
Index slot_from(const std::vector<Period>& periods, Time time) {
    const Period& period = *std::prev(std::ranges::upper_bound(periods, time, {}, &Period::start));
    return static_cast<Index>(std::min<Time>(period.slots.first + time - period.start, period.slots.last));
}

}  // namespace

SlotGraph::SlotGraph(const Profile& profile) {
    profile.require_room_for_options();
    for (auto& on_machine : windows_by_machine(profile)) {
        periods.push_back(busy_periods(std::move(on_machine), slots));
    }
    windows.spans.reserve(profile.options);
    weights.reserve(profile.options);
    std::vector<Option> options;
    for (const std::size_t job : profile.jobs) {
        profile.list_options(job, options);
        std::ranges::sort(options, {}, [](const Option& at) { return std::pair(-at.weight, at.machine); });
        for (const auto& [machine, release, due, weight] : options) {
            windows.spans.push_back({slot_from(periods[machine], release), slot_from(periods[machine], due)});
            weights.push_back(weight);
        }
        windows.end_job();
    }
}

}  // namespace smdd::fast
