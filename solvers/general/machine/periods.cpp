#include "solvers/general/machine/periods.hpp"

#include <cstdint>
#include <functional>
#include <queue>
#include <vector>

namespace smdd::general {
namespace {

constexpr std::size_t most_steps = 4'000'000;

// Outweighs the profits of `most_steps` items, so that the best run has as many forced items as any.
constexpr Wide bonus = Wide{1} << 90;

/// A run of items, as its last item and the run before that. Step 0 is the empty run.
struct Step {
    Index item;
    Index previous;
};

struct State {
    Wide profit;
    Time time;
    Index step;
};

struct Later {
    bool operator()(const State& a, const State& b) const {
        return std::tie(a.time, a.step) > std::tie(b.time, b.step);
    }
};

// Appends to a list in increasing order of time and of profit, unless the list has a state as good.
bool keep(std::vector<State>& states, const State& state) {
    if (!states.empty() && state.profit <= states.back().profit) return false;
    if (!states.empty() && state.time == states.back().time) states.pop_back();
    states.push_back(state);
    return true;
}

class Sweep {
public:
    Sweep(const Items& items, WorkMeter& meter) : items_(items), meter_(meter) {}

    /// Gathers the states in which the machine comes free before `end`.
    void begin_period(Time begin, Time end) {
        end_ = end;
        open_.assign(1, {open_.back().profit, begin, open_.back().step});
        for (; !busy_.empty() && busy_.top().time < end; busy_.pop()) {
            meter_.spend(40);
            keep(open_, busy_.top());
        }
    }

    /// Lets every state of the period start an item.
    void offer(Index k, Wide profit) {
        const Item& item = items_[k];
        meter_.spend(15 * open_.size());
        merged_.clear();
        auto skipping = open_.begin();
        for (const State& state : open_) {
            const State next{state.profit + profit, state.time + item.length,
                             static_cast<Index>(steps_.size())};
            if (next.time > item.due) break;
            while (skipping != open_.end() && skipping->time <= next.time) keep(merged_, *skipping++);
            if (next.profit <= merged_.back().profit) continue;
            steps_.push_back({k, state.step});
            if (next.time < end_) {
                keep(merged_, next);
            } else {
                busy_.push(next);
            }
        }
        while (skipping != open_.end()) keep(merged_, *skipping++);
        open_.swap(merged_);
    }

    bool too_large() const { return steps_.size() > most_steps; }

    /// After the last period.
    const State& best() const { return open_.back(); }

    void trace(Choice& choice) const {
        const std::size_t first = choice.ids.size();
        for (Index step = best().step; step != 0; step = steps_[step].previous) {
            choice.add(items_[steps_[step].item]);
        }
        std::reverse(choice.ids.begin() + static_cast<std::ptrdiff_t>(first), choice.ids.end());
        choice.ordered = true;
    }

private:
    const Items& items_;
    WorkMeter& meter_;
    Time end_ = 0;
    std::vector<State> open_{{0, 0, 0}};
    std::vector<State> merged_;
    /// States that end in a later period.
    std::priority_queue<State, std::vector<State>, Later> busy_;
    std::vector<Step> steps_{{0, 0}};
};

}  // namespace

Outcome choose_by_periods(const Items& items, Choice& choice, WorkMeter& meter) {
    std::vector<std::pair<Time, Index>> releases;
    releases.reserve(items.size());
    for (Index k = 0; k < items.size(); ++k) releases.emplace_back(items[k].release, k);
    metered_sort(releases, meter, std::less<>());

    Sweep sweep(items, meter);
    std::vector<Index> startable;
    Wide owed = 0;
    for (auto next = releases.begin(); next != releases.end();) {
        const Time begin = next->first;
        std::erase_if(startable, [&](Index k) { return items[k].due - items[k].length < begin; });
        for (; next != releases.end() && next->first == begin; ++next) {
            meter.spend(startable.size() / 8);
            startable.insert(std::ranges::upper_bound(startable, next->second), next->second);
        }
        const Time end = next == releases.end() ? INT64_MAX : next->first;

        sweep.begin_period(begin, end);
        for (const Index k : startable) {
            const Item& item = items[k];
            const bool binding = item.forced && item.release == begin && item.due - item.length < end;
            if (binding) owed += bonus;
            sweep.offer(k, item.profit + (binding ? bonus : 0));
            if (sweep.too_large()) return Outcome::too_large;
        }
    }
    if (sweep.best().profit < owed) return Outcome::infeasible;
    sweep.trace(choice);
    return Outcome::solved;
}

}  // namespace smdd::general
