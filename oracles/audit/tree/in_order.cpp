// One machine without release times, by Lawler and Moore's dynamic programme (1969) in three forms: a row
// indexed by time; lists of undominated sets, grown from both ends; and, for long lists, either of those
// after prices on time have decided most tasks.
#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <map>
#include <numeric>

#include "oracles/audit/tree/one_machine.hpp"

namespace smdd::tree_audit {
namespace {

constexpr std::size_t most_runs = 20'000'000;

// Entry t is the most gained by a set that ends by t, for t from the length of the forced tasks so far.
std::optional<Weight> by_time(const Tasks& tasks, WorkMeter& meter) {
    std::vector<Weight> most{0};
    most.reserve(tasks.back().due + 1);
    Time least = 0;
    for (const Task& task : tasks) {
        meter.spend(task.due);
        most.resize(task.due + 1, Weight{most.back()});
        for (Time end = task.due; end >= least + task.length; --end) {
            const Weight with = most[end - task.length] + task.gain;
            most[end] = task.forced ? with : std::max(most[end], with);
        }
        if (task.forced) least += task.length;
        if (least > task.due) return std::nullopt;
    }
    return most.back();
}

/// A set of the first tasks and when it ends, or a set of the last tasks and the latest that it can begin.
struct Run {
    Time time;
    Weight gain;
};

using Runs = std::vector<Run>;

// Lets each run take the task, at the time that `place` gives, if any. A run is dropped only for another that
// gains as much and leaves as much time, so the list stays in order of both.
template <class Place, class Roomier>
void grow(Runs& runs, const Task& task, Place place, Roomier roomier) {
    Runs with;
    with.reserve(runs.size());
    for (const Run& run : runs) {
        if (const std::optional<Time> time = place(run.time)) with.push_back({*time, run.gain + task.gain});
    }
    if (task.forced) runs.clear();
    Runs all(runs.size() + with.size());
    std::ranges::merge(runs, with, all.begin(), roomier, &Run::time, &Run::time);
    runs.clear();
    for (const Run& run : all) {
        if (!runs.empty() && run.gain <= runs.back().gain) continue;
        if (!runs.empty() && run.time == runs.back().time) runs.pop_back();
        runs.push_back(run);
    }
}

std::optional<Weight> from_both_ends(const Tasks& tasks, WorkMeter& meter) {
    Runs heads{{0, 0}};
    Runs tails{{max_magnitude, 0}};
    for (std::size_t first = 0, end = tasks.size(); first < end;) {
        meter.spend(10 + 4 * std::min(heads.size(), tails.size()));
        require_room(heads.size() + tails.size(), most_runs);
        const bool forwards = heads.size() <= tails.size();
        const Task& task = tasks[forwards ? first++ : --end];
        const auto after = [&](Time time) {
            return time + task.length <= task.due ? std::optional(time + task.length) : std::nullopt;
        };
        const auto ahead = [&](Time time) {
            return time >= task.length ? std::optional(std::min(time, task.due) - task.length) : std::nullopt;
        };
        if (forwards) grow(heads, task, after, std::less<>());
        if (!forwards) grow(tails, task, ahead, std::greater<>());
    }
    std::optional<Weight> most;
    for (const Run& head : heads) {
        const auto end =
            std::ranges::partition_point(tails, [&](const Run& tail) { return tail.time >= head.time; });
        if (end != tails.begin()) most = std::max(most, std::optional(head.gain + std::prev(end)->gain));
    }
    return most;
}

std::optional<Weight> exactly(const Tasks& tasks, WorkMeter& meter) {
    const bool short_times =
        !tasks.empty() && tasks.back().due <= std::min<Time>(100 * std::ssize(tasks), 1 << 20);
    return short_times ? by_time(tasks, meter) : from_both_ends(tasks, meter);
}

// Prices are whole multiples of 2^-44.
constexpr int places = 44;

// A price for the time up to each task's due date. Any prices are sound that never rise along the list and
// are not negative. These come from packing fractions of tasks, and are capped so that no sum can overflow.
std::vector<Wide> guess_prices(const Tasks& tasks, WorkMeter& meter) {
    std::multimap<double, Time> packed;
    std::vector<double> spilled;
    Time load = 0;
    for (const Task& task : tasks) {
        meter.spend(50);
        const double rate =
            task.forced ? HUGE_VAL : static_cast<double>(task.gain) / static_cast<double>(task.length);
        packed.emplace(rate, task.length);
        spilled.push_back(0);
        for (load += task.length; load > task.due;) {
            const auto cheapest = packed.begin();
            const Time amount = std::min(cheapest->second, load - task.due);
            spilled.back() = cheapest->first;
            load -= amount;
            cheapest->second -= amount;
            if (cheapest->second == 0) packed.erase(cheapest);
        }
    }
    std::vector<Wide> prices(tasks.size() + 1, 0);
    for (std::size_t k = tasks.size(); k-- > 0;) {
        const double price = std::min(spilled[k], 0x1p64 / static_cast<double>(tasks[k].due));
        prices[k] = std::max(prices[k + 1], static_cast<Wide>(std::ldexp(price, places)));
    }
    return prices;
}

// The first k tasks of a set that is on time fit before the k-th due date. Adding those conditions, each
// times the fall in price after it, shows that the set's time costs no more than all time is worth. So a set
// gains at most `ceiling`, less the margin of each task that it takes against a negative margin or leaves
// against a positive one. So a margin larger than the slack between `ceiling` and a better gain decides its
// task.
struct Priced {
    Wide ceiling = 0;
    std::vector<Wide> margins;
};

// Nothing if the ceiling sinks so low that it might overflow.
std::optional<Priced> price(const Tasks& tasks, WorkMeter& meter) {
    const std::vector<Wide> prices = guess_prices(tasks, meter);
    Priced priced;
    for (std::size_t k = 0; k < tasks.size(); ++k) {
        const Wide margin = tasks[k].gain * (Wide{1} << places) - prices[k] * tasks[k].length;
        priced.margins.push_back(margin);
        priced.ceiling +=
            (prices[k] - prices[k + 1]) * tasks[k].due + (tasks[k].forced || margin > 0 ? margin : 0);
        if (priced.ceiling < -(Wide{1} << 120)) return std::nullopt;
    }
    return priced;
}

// The core method (Balas and Zemel, 1980): solves exactly for the tasks with the smallest margins, until the
// margins of all others decide them.
std::optional<Weight> by_margins(const Tasks& tasks, WorkMeter& meter) {
    const std::optional<Priced> priced = price(tasks, meter);
    if (!priced) return exactly(tasks, meter);
    const auto& [ceiling, margins] = *priced;
    std::vector<Wide> sizes;
    sizes.reserve(margins.size());
    for (const Wide margin : margins) sizes.push_back(std::max(margin, -margin));
    std::ranges::sort(sizes);
    for (std::size_t rank = 32; rank < tasks.size();) {
        const Wide threshold = sizes[rank];
        Tasks undecided;
        for (std::size_t k = 0; k < tasks.size(); ++k) {
            if (margins[k] < -threshold && !tasks[k].forced) continue;
            undecided.push_back(tasks[k]);
            if (margins[k] > threshold) undecided.back().forced = true;
        }
        const std::optional<Weight> most = exactly(undecided, meter);
        std::size_t next = 4 * rank;
        if (most) {
            const Wide slack = ceiling - (Wide{*most} + 1) * (Wide{1} << places);
            const std::size_t in_core = std::ranges::upper_bound(sizes, slack) - sizes.begin();
            if (in_core == 0 || sizes[in_core - 1] <= threshold) return most;
            next = std::min(next, in_core - 1);
        }
        rank = next;
    }
    return exactly(tasks, meter);
}

// Tasks that run back to back from 0 end on multiples of their lengths' common divisor.
void divide_times(Tasks& tasks) {
    Time divisor = 0;
    for (const Task& task : tasks) {
        divisor = std::gcd(divisor, task.length);
        if (divisor == 1) return;
    }
    for (Task& task : tasks) {
        task.length /= divisor;
        task.due /= divisor;
    }
}

}  // namespace

Wide most_by_prices(Tasks tasks, WorkMeter& meter) {
    divide_times(tasks);
    if (const std::optional<Priced> priced = price(tasks, meter))
        return std::max<Wide>(priced->ceiling >> places, -INT64_MAX);
    return INT64_MAX;
}

std::optional<Weight> most_in_order(Tasks tasks, WorkMeter& meter) {
    divide_times(tasks);
    const bool small = tasks.size() <= 64 || static_cast<Wide>(tasks.size()) * tasks.back().due <= 200'000;
    return small ? exactly(tasks, meter) : by_margins(tasks, meter);
}

}  // namespace smdd::tree_audit
