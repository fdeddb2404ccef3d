// A state is a moment at which the machine comes free, and the tasks already run that could still be started.
// Three rules keep the states few, and each leaves a best schedule within reach:
//   - No task is waited for while another could run whole: running that one first harms nothing.
//   - A state is dropped if an earlier one with the same tasks gains as much.
//   - A state is dropped if an earlier one gains as much without its tasks: whatever follows the dropped
//     state can follow the earlier one, but for those tasks.
#include <algorithm>
#include <bit>
#include <map>
#include <unordered_map>
#include <utility>

#include "oracles/audit/tree/one_machine.hpp"

namespace smdd::tree_audit {
namespace {

constexpr std::size_t most_order_states = 3'000'000;

/// A bit for each task of the list.
using Set = std::uint64_t;

// A forced task counts for more than all gains together.
constexpr Wide forced_bonus = Wide{1} << 80;

Wide value(const Task& task) { return task.forced ? forced_bonus + task.gain : task.gain; }

bool can_start(const Task& task, Time time) { return time <= task.due - task.length; }

Time end_if_next(const Task& task, Time time) { return std::max(time, task.release) + task.length; }

template <class Visit>
void for_each_in(Set set, Visit visit) {
    for (; set != 0; set &= set - 1) visit(std::countr_zero(set));
}

Set startable(const Tasks& tasks, Time time, Set among) {
    Set left = 0;
    for_each_in(among, [&](int k) { left |= can_start(tasks[k], time) ? Set{1} << k : 0; });
    return left;
}

Set worth_running_next(const Tasks& tasks, Time time, Set used) {
    const Set all = tasks.size() == 64 ? ~Set{0} : (Set{1} << tasks.size()) - 1;
    const Set unused = startable(tasks, time, all & ~used);
    Time soonest_end = max_magnitude;
    for_each_in(unused, [&](int k) { soonest_end = std::min(soonest_end, end_if_next(tasks[k], time)); });
    Set next = 0;
    for_each_in(unused, [&](int k) { next |= tasks[k].release < soonest_end ? Set{1} << k : 0; });
    return next;
}

}  // namespace

std::optional<Wide> most_in_any_order(const Tasks& tasks, WorkMeter& meter) {
    std::map<std::pair<Time, Set>, Wide> ahead{{{0, 0}, 0}};
    std::unordered_map<Set, Wide> behind;
    Wide most = 0;
    Wide most_without_used = -1;
    while (!ahead.empty()) {
        require_room(ahead.size() + behind.size(), most_order_states);
        const auto state = ahead.extract(ahead.begin());
        const Time time = state.key().first;
        const Set used = state.key().second;
        const Wide gained = state.mapped();
        Wide& earlier = behind.try_emplace(used, -1).first->second;
        if (gained <= std::max(earlier, most_without_used)) continue;
        earlier = gained;
        most = std::max(most, gained);
        Wide without_used = gained;
        for_each_in(used, [&](int k) { without_used -= value(tasks[k]); });
        most_without_used = std::max(most_without_used, without_used);

        for_each_in(worth_running_next(tasks, time, used), [&](int k) {
            meter.spend(100);
            const Time end = end_if_next(tasks[k], time);
            Wide& best = ahead[{end, startable(tasks, end, used | Set{1} << k)}];
            best = std::max(best, gained + value(tasks[k]));
        });
    }
    const Wide bonuses = forced_bonus * std::ranges::count(tasks, true, &Task::forced);
    return most < bonuses ? std::nullopt : std::optional(most - bonuses);
}

}  // namespace smdd::tree_audit
