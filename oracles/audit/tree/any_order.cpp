// A state is a moment at which the machine comes free, and the tasks already run that could still be started.
// Three rules keep the states few, and each leaves a best schedule within reach:
//   - No task is waited for while another could run whole: running that one first harms nothing.
//   - A state is dropped if an earlier one with the same tasks gains as much.
//   - A state is dropped if an earlier one gains as much without its tasks: whatever follows the dropped
//     state can follow the earlier one, but for those tasks.
#include <algorithm>
#include <map>
#include <utility>

#include "oracles/audit/tree/one_machine.hpp"

namespace smdd::tree_audit {
namespace {

constexpr std::size_t most_states = 3'000'000;

/// Positions in the list, in increasing order.
using Used = std::vector<std::size_t>;

// A forced task counts for more than all gains together.
constexpr Wide forced_bonus = Wide{1} << 80;

Wide value(const Task& task) { return task.forced ? forced_bonus + task.gain : task.gain; }

bool can_start(const Task& task, Time time) { return time <= task.due - task.length; }

Time end_if_next(const Task& task, Time time) { return std::max(time, task.release) + task.length; }

Used worth_running_next(const Tasks& tasks, Time time, const Used& used) {
    Used next;
    Time soonest_end = max_magnitude;
    for (std::size_t k = 0; k < tasks.size(); ++k) {
        if (!can_start(tasks[k], time) || std::ranges::binary_search(used, k)) continue;
        next.push_back(k);
        soonest_end = std::min(soonest_end, end_if_next(tasks[k], time));
    }
    std::erase_if(next, [&](std::size_t k) { return tasks[k].release >= soonest_end; });
    return next;
}

}  // namespace

std::optional<Wide> most_in_any_order(const Tasks& tasks, WorkMeter& meter) {
    std::map<std::pair<Time, Used>, Wide> ahead{{{0, {}}, 0}};
    std::map<Used, Wide> behind;
    Wide most = 0;
    Wide most_without_used = -1;
    while (!ahead.empty()) {
        require_room(ahead.size() + behind.size(), most_states);
        const auto state = ahead.extract(ahead.begin());
        const auto& [time, used] = state.key();
        const Wide gained = state.mapped();
        Wide& earlier = behind.try_emplace(used, -1).first->second;
        if (gained <= std::max(earlier, most_without_used)) continue;
        earlier = gained;
        most = std::max(most, gained);
        Wide without_used = gained;
        for (const std::size_t k : used) without_used -= value(tasks[k]);
        most_without_used = std::max(most_without_used, without_used);

        for (const std::size_t k : worth_running_next(tasks, time, used)) {
            meter.spend(100);
            const Time end = end_if_next(tasks[k], time);
            Used still = used;
            still.insert(std::ranges::upper_bound(still, k), k);
            std::erase_if(still, [&](std::size_t other) { return !can_start(tasks[other], end); });
            Wide& best = ahead[{end, std::move(still)}];
            best = std::max(best, gained + value(tasks[k]));
        }
    }
    const Wide bonuses = forced_bonus * std::ranges::count(tasks, true, &Task::forced);
    return most < bonuses ? std::nullopt : std::optional(most - bonuses);
}

}  // namespace smdd::tree_audit
