#include "oracles/exact_gap.hpp"

#include <bitset>
#include <map>
#include <new>

#include "model/work_meter.hpp"

namespace smdd {
namespace {

constexpr std::size_t most_bytes = 800'000'000;
constexpr Work most_gap_steps = 20'000'000'000;
constexpr const char* too_many_states = "there are too many states";

// How far each machine's load is below the makespan, in increasing order.
using Slack = std::vector<Time>;
using SlackId = std::uint32_t;
// The player's options, in increasing order.
using Options = std::vector<SlackId>;

// The adversary adds a job, which raises its makespan by `rise`.
struct Move {
    Time length = 0;
    Time rise = 0;

    auto operator<=>(const Move&) const = default;
};

// The slack once a machine has taken the job. Nothing if the job is late there, or the gap is exceeded.
std::optional<Slack> after(Slack slack, std::size_t machine, Move move, Time gap) {
    for (Time& each : slack) each += move.rise;
    slack[machine] -= move.length;
    std::ranges::sort(slack);
    if (slack.front() < 0 || slack.back() - slack.front() > gap) return std::nullopt;
    return slack;
}

// Machines with equal loads are interchangeable, so only the first of them is tried.
bool repeats_previous(const Slack& slack, std::size_t machine) {
    return machine > 0 && slack[machine] == slack[machine - 1];
}

// One play of the game, against a player who is held to one gap.
class Game {
public:
    Game(std::size_t machines, Time gap, WorkMeter& meter) : machines_(machines), gap_(gap), meter_(meter) {
        use_memory(std::min(machines, most_bytes) * sizeof(Time));
        id_of(Slack(machines, 0));
    }

    // The fewest moves that leave the player no option; none if there are no such moves.
    std::vector<Move> shortest_win(const std::vector<Time>& lengths, Time adversary_gap) {
        add({.adversary = 0, .options = {0}});
        for (std::size_t s = 0; s < states_.size(); ++s) {
            const Slack& slack = *slacks_[states_[s].adversary];
            for (std::size_t i = 0; i < machines_; ++i) {
                if (repeats_previous(slack, i)) continue;
                for (const Time length : lengths) {
                    meter_.spend(machines_);
                    const Move move{length, std::max<Time>(length - slack[i], 0)};
                    auto next = after(slack, i, move, adversary_gap);
                    if (!next) continue;
                    Options options = answers(states_[s].options, move);
                    if (options.empty()) return moves_to(s, move);
                    add({id_of(std::move(*next)), std::move(options), s, move});
                }
            }
        }
        return {};
    }

    // When each job starts in a schedule that the player can make of these moves. Nothing if there is none.
    std::optional<std::vector<Time>> starts_for(const std::vector<Move>& moves) {
        std::vector<Options> rows{{0}};
        Time makespan = 0;
        for (const Move& move : moves) {
            rows.push_back(answers(rows.back(), move));
            makespan += move.rise;
        }
        if (rows.back().empty()) return std::nullopt;
        std::vector<Time> starts(moves.size());
        SlackId reached = rows.back()[0];
        for (std::size_t j = moves.size(); j-- > 0;) {
            makespan -= moves[j].rise;
            const auto [from, machine] = step_into(reached, rows[j], moves[j]);
            starts[j] = makespan - (*slacks_[from])[machine];
            reached = from;
        }
        return starts;
    }

private:
    // A few bits of each option, which rule out most subsets at a glance.
    using Signature = std::bitset<256>;

    struct State {
        SlackId adversary = 0;
        Options options;
        std::size_t parent = 0;
        Move move;
    };

    void use_memory(std::size_t bytes) {
        constexpr std::size_t overhead = 100;
        bytes_ += bytes + overhead;
        if (bytes_ > most_bytes) throw OutOfReach(too_many_states);
    }

    SlackId id_of(Slack slack) {
        const auto [entry, is_new] = ids_.try_emplace(std::move(slack), static_cast<SlackId>(slacks_.size()));
        if (is_new) {
            use_memory(machines_ * sizeof(Time));
            slacks_.push_back(&entry->first);
        }
        return entry->second;
    }

    // Every way to answer the move from one of these options.
    Options answers(const Options& options, Move move) {
        constexpr Work steps_per_option = 20;
        Options all;
        for (const SlackId from : options) {
            const auto [known, is_new] = answers_.try_emplace({from, move});
            for (std::size_t i = 0; is_new && i < machines_; ++i) {
                if (repeats_previous(*slacks_[from], i)) continue;
                meter_.spend(steps_per_option * machines_);
                if (auto next = after(*slacks_[from], i, move, gap_))
                    known->second.push_back(id_of(std::move(*next)));
            }
            if (is_new) use_memory(known->second.size() * sizeof(SlackId));
            all.insert(all.end(), known->second.begin(), known->second.end());
        }
        meter_.spend(steps_per_option * (options.size() + all.size()));
        std::ranges::sort(all);
        return {all.begin(), std::ranges::unique(all).begin()};
    }

    // A state is dropped if one that was reached no later has the same adversary and only some of its
    // options: whatever wins from here wins from there.
    void add(State state) {
        Signature signature;
        for (const SlackId option : state.options) signature.set(option % signature.size());
        auto& alike = by_adversary_[state.adversary];
        meter_.spend(alike.size());
        for (const auto& [other_signature, other] : alike) {
            if ((other_signature & ~signature).any()) continue;
            meter_.spend(state.options.size());
            if (std::ranges::includes(state.options, states_[other].options)) return;
        }
        use_memory(2 * (sizeof(State) + sizeof(Signature)) + state.options.size() * sizeof(SlackId));
        alike.emplace_back(signature, states_.size());
        states_.push_back(std::move(state));
    }

    std::vector<Move> moves_to(std::size_t state, Move last) const {
        std::vector<Move> moves{last};
        for (; state > 0; state = states_[state].parent) moves.push_back(states_[state].move);
        std::ranges::reverse(moves);
        return moves;
    }

    // An option, and a machine of it, from which the move leads to `reached`.
    std::pair<SlackId, std::size_t> step_into(SlackId reached, const Options& options, Move move) const {
        for (const SlackId from : options) {
            for (std::size_t i = 0; i < machines_; ++i) {
                if (!repeats_previous(*slacks_[from], i) &&
                    after(*slacks_[from], i, move, gap_) == *slacks_[reached])
                    return {from, i};
            }
        }
        throw std::logic_error("an option of the player follows from none before it");
    }

    std::size_t machines_;
    Time gap_;
    WorkMeter& meter_;
    std::size_t bytes_ = 0;
    std::map<Slack, SlackId> ids_;
    std::vector<const Slack*> slacks_;
    std::map<std::pair<SlackId, Move>, Options> answers_;
    std::vector<State> states_;
    std::map<SlackId, std::vector<std::pair<Signature, std::size_t>>> by_adversary_;
};

// The instance of these moves, with the least gap from `least` to `most` within which it fits.
NeededGap gap_of(const std::vector<Move>& moves, std::size_t machines, Time least, Time most,
                 WorkMeter& meter) {
    while (least < most) {
        const Time middle = least + (most - least) / 2;
        if (Game(machines, middle, meter).starts_for(moves)) {
            most = middle;
        } else {
            least = middle + 1;
        }
    }
    const std::vector<Time> starts = Game(machines, least, meter).starts_for(moves).value();
    std::vector<Job> jobs;
    std::vector<Time> loads(machines, 0);
    Schedule schedule;
    Time due = 0;
    for (std::size_t j = 0; j < moves.size(); ++j) {
        jobs.push_back({.length = moves[j].length, .due = due += moves[j].rise});
        const std::size_t machine = std::ranges::find(loads, starts[j]) - loads.begin();
        schedule.push_back({j, machine, starts[j]});
        loads.at(machine) += moves[j].length;
    }
    return {least, Instance(machines, std::move(jobs)), std::move(schedule)};
}

}  // namespace

NeededGap needed_gap(const std::vector<Time>& lengths, std::size_t machines, Time proved_enough,
                     const Budget& budget) {
    if (machines == 1) return {};
    const Time longest = std::ranges::max(lengths);
    NeededGap found{longest, Instance(machines, {{.length = longest, .due = longest}}), {{0, 0, 0}}};
    constexpr Work steps_between_clock_reads = 200'000;
    WorkMeter meter(budget, steps_between_clock_reads, most_gap_steps, too_many_states);
    try {
        // Whatever needs more than the next witness does also needs more than this one, so each is shortest.
        while (found.gap < proved_enough) {
            const std::vector<Move> moves =
                Game(machines, found.gap, meter).shortest_win(lengths, proved_enough);
            if (moves.empty()) break;
            found = gap_of(moves, machines, found.gap + 1, proved_enough, meter);
        }
    } catch (const OutOfReach& reason) {
        found.stopped = reason.what();
    } catch (const std::bad_alloc&) {
        found.stopped = too_many_states;
    }
    return found;
}

}  // namespace smdd
