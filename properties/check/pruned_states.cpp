// The rival that stands for every dynamic program that prunes too much.
#include <tuple>

#include "model/wide.hpp"
#include "properties/check/greedy.hpp"
#include "properties/check/rivals.hpp"

namespace smdd::checking {
namespace {

// Which states compete for the few places.
enum class Alike { all, same_value, same_count, same_total_load, same_loads_in_any_order, same_first_load };
// Which of two states of equal value is taken for the better.
enum class Prefer { least_total_load, least_makespan, least_first_load, most_makespan };

struct State {
    Board::Assignment assignment{};
    std::array<Time, Board::most_machines> loads{};
    Weight value = 0;
    int count = 0;
};

// Orders the states. The last two tell equal loads apart from others, and find the state again.
using Rank = std::tuple<std::uint64_t, Weight, Time, std::uint64_t, std::size_t>;

class PrunedProgram {
public:
    explicit PrunedProgram(Rng& rng)
        : order_{rng.one_of({JobOrder::latest_due, JobOrder::latest_due, JobOrder::latest_due,
                             JobOrder::earliest_due, JobOrder::input})},
          alike_(
              rng.one_of({Alike::all, Alike::all, Alike::same_value, Alike::same_value, Alike::same_count,
                          Alike::same_total_load, Alike::same_loads_in_any_order, Alike::same_first_load})),
          prefer_(rng.one_of({Prefer::least_total_load, Prefer::least_total_load, Prefer::least_makespan,
                              Prefer::least_first_load, Prefer::most_makespan})),
          only_appends_(rng.one_in(4)) {}

    int levels() const { return alike_ == Alike::all ? 12 : 6; }

    Weight operator()(const Board& board, int level, Weight) {
        constexpr std::array<std::size_t, 12> widths{1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};
        states_.assign(1, State());
        const auto jobs = order_.sequence(board);
        for (std::size_t k = 0; k < board.jobs(); ++k) {
            extend(board, jobs[k]);
            if (k + 1 < board.jobs()) prune(board.machines(), widths[level]);
        }
        return std::ranges::max(states_, {}, &State::value).value;
    }

private:
    void extend(const Board& board, std::size_t index) {
        const Job& job = board.job(index);
        for (std::size_t from = 0, before = states_.size(); from < before; ++from) {
            for (std::size_t i = 0; i < board.machines(); ++i) {
                const JobSet set = states_[from].assignment[i] | only(index);
                const Time appended = std::max(states_[from].loads[i], job.release[i]) + job.length;
                if (only_appends_ ? appended > job.due[i] : !board.fits(i, set)) continue;
                State& next = states_.emplace_back(states_[from]);
                next.assignment[i] = set;
                next.loads[i] = only_appends_ ? appended : board.end(i, set);
                next.value += job.weight[i];
                ++next.count;
            }
        }
    }

    Rank rank(std::size_t index, std::size_t machines) const {
        const State& state = states_[index];
        Time total = 0;
        Time makespan = 0;
        std::uint64_t in_order = 0;
        std::uint64_t in_any_order = 0;
        for (std::size_t i = 0; i < machines; ++i) {
            total = std::min(total + state.loads[i], max_magnitude);
            makespan = std::max(makespan, state.loads[i]);
            const std::uint64_t hash = Rng(state.loads[i]).next();
            in_order = in_order * 3 + hash;
            in_any_order += hash;
        }
        const std::array<std::int64_t, 6> groups{
            0, state.value, state.count, total, static_cast<std::int64_t>(in_any_order), state.loads[0]};
        const std::array preferences{total, makespan, state.loads[0], -makespan};
        return {groups[static_cast<std::size_t>(alike_)], -state.value,
                preferences[static_cast<std::size_t>(prefer_)], in_order, index};
    }

    void prune(std::size_t machines, std::size_t width) {
        constexpr std::size_t most_states =
            64;  // bounds the cost where nearly all states are in groups of their own
        ranks_.clear();
        for (std::size_t index = 0; index < states_.size(); ++index) ranks_.push_back(rank(index, machines));
        std::ranges::sort(ranks_);
        kept_.clear();
        std::size_t in_group = 0;
        for (std::size_t k = 0; k < ranks_.size() && kept_.size() < most_states; ++k) {
            const bool same_group = k > 0 && std::get<0>(ranks_[k]) == std::get<0>(ranks_[k - 1]);
            if (same_group && std::get<3>(ranks_[k]) == std::get<3>(ranks_[k - 1])) continue;
            in_group = same_group ? in_group + 1 : 0;
            if (in_group < width) kept_.push_back(states_[std::get<4>(ranks_[k])]);
        }
        std::swap(states_, kept_);
    }

    Greedy order_;
    Alike alike_;
    Prefer prefer_;
    // Whether a job can only go after those already on its machine.
    bool only_appends_;
    std::vector<State> states_;
    std::vector<State> kept_;
    std::vector<Rank> ranks_;
};

}  // namespace

Rival pruned_states(Rng& rng) {
    const PrunedProgram program(rng);
    return {program, program.levels(), 50};
}

}  // namespace smdd::checking
