// Two encodings of the definition, neither of which says anything about the order of jobs:
//
// - On a short horizon, a Boolean for each job, machine and start. A job on a machine has a start there, and
//   each unit of each machine's time has at most one job.
// - Otherwise, an integer start for each job, and for any two jobs on one machine, one ends before the other
//   starts. Times and weights of any size cost nothing extra.
//
// z3::optimize is not used, as it has returned wrong optima. The value is raised from witness to witness
// until one more is unsatisfiable.
#include "oracles/z3_oracle.hpp"

#include <limits>
#include <map>

#include <fmt/format.h>

#include "model/wide.hpp"
#include "smt/smt.hpp"

namespace smdd {
namespace {

using smt::Term;

constexpr double default_seconds = 60;
constexpr Wide most_pairs = 200'000;
constexpr Wide most_cells = 100'000;

// Whether a job runs on a machine, and if so from when.
struct Choice {
    std::size_t job;
    std::size_t machine;
    Term taken;
    Term start;
};

// A machine on which a job would be on time alone, with its first and last start there.
struct Window {
    std::size_t job;
    std::size_t machine;
    Time first;
    Time last;
};

std::vector<Window> find_windows(const Instance& instance) {
    const std::size_t n = instance.jobs().size();
    const bool has_lists = std::ranges::any_of(instance.jobs(), [](const Job& job) {
        return job.due.is_list() || job.release.is_list() || job.weight.is_list();
    });
    // Without lists the machines differ only in their numbers, and n jobs use at most n.
    const std::size_t m = has_lists ? instance.machines() : std::min(instance.machines(), n);
    if (Wide{n} * n * m > 2 * most_pairs) {
        throw OutOfReach(fmt::format("{} jobs on {} machines are too many for Z3", n, instance.machines()));
    }
    std::vector<Window> windows;
    for (std::size_t j = 0; j < n; ++j) {
        const Job& job = instance.job(j);
        for (std::size_t i = 0; i < m; ++i) {
            const Window window{j, i, std::max<Time>(job.release[i], 0), job.due[i] - job.length};
            if (window.first <= window.last) windows.push_back(window);
        }
    }
    return windows;
}

// Whether the time-indexed encoding is small, and the objective fits Z3's 32-bit pseudo-Boolean weights.
bool is_short(const Instance& instance, const std::vector<Window>& windows) {
    Wide cells = 0;
    Wide weights = 0;
    for (const Window& window : windows) {
        const Job& job = instance.job(window.job);
        cells += std::min(Wide{window.last - window.first + 1} * job.length, most_cells);
        weights += job.weight[window.machine];
    }
    return cells < std::min(most_cells, Wide{120} * (windows.size() + 1)) && weights < (1 << 24);
}

class Encoding {
public:
    Encoding(const Instance& instance, const std::vector<Window>& windows)
        : instance_(instance), time_indexed_(is_short(instance, windows)) {
        if (time_indexed_) {
            encode_time_slots(windows);
        } else {
            encode_start_times(windows);
        }
        earn_once_for_each_job();
    }

    // A schedule worth at least `value`, or nothing if there is none. The value may only rise from call to
    // call.
    std::optional<Schedule> find(Weight value, const Budget& budget) {
        solver_.add(worth_at_least(value));
        const std::chrono::duration<double> left = *budget.deadline - Budget::Clock::now();
        const smt::Result result =
            budget.spent() ? smt::Result::unknown : solver_.check(left.count(), budget.interrupted);
        if (result == smt::Result::unknown)
            throw OutOfReach("Z3 did not decide the instance in the time allowed");
        return result == smt::Result::sat ? std::optional(read_schedule()) : std::nullopt;
    }

private:
    // Z3 tries false first. Negated, its first guess is that a job runs, and fewer witnesses are needed.
    Term fresh() { return !smt::boolean(variables_++); }

    void at_most_one(const std::vector<Term>& terms) {
        if (terms.size() > 1) solver_.add(smt::at_most(terms, std::vector<int>(terms.size(), 1), 1));
    }

    void encode_time_slots(const std::vector<Window>& windows) {
        std::map<std::pair<std::size_t, Time>, std::vector<Term>> users;
        for (const auto& [j, i, first, last] : windows) {
            std::vector<Term> starts;
            Term chosen = last;
            for (Time start = first; start <= last; ++start) {
                starts.push_back(fresh());
                chosen = smt::if_then_else(starts.back(), start, chosen);
                for (Time t = start; t < start + instance_.job(j).length; ++t)
                    users[{i, t}].push_back(starts.back());
            }
            choices_.push_back({j, i, fresh(), chosen});
            solver_.add(smt::implies(choices_.back().taken, smt::any_of(starts)));
        }
        for (const auto& [slot, terms] : users) at_most_one(terms);
    }

    void encode_start_times(const std::vector<Window>& windows) {
        std::map<std::size_t, std::vector<Choice>> on_machine;
        for (const auto& [j, i, first, last] : windows) {
            const Choice a{j, i, fresh(), smt::integer(fmt::format("start{}", j))};
            solver_.add(smt::implies(a.taken, first <= a.start && a.start <= last));
            for (const Choice& b : on_machine[i]) {
                solver_.add(
                    smt::implies(a.taken && b.taken, a.start + instance_.job(j).length <= b.start ||
                                                         b.start + instance_.job(b.job).length <= a.start));
            }
            on_machine[i].push_back(a);
            choices_.push_back(a);
        }
    }

    // A job runs at most once, and has a Boolean for each weight that it can earn.
    void earn_once_for_each_job() {
        std::map<std::size_t, std::vector<Term>> of_job;
        std::map<std::pair<std::size_t, Weight>, std::vector<Term>> earning;
        for (const Choice& choice : choices_) {
            of_job[choice.job].push_back(choice.taken);
            earning[{choice.job, instance_.job(choice.job).weight[choice.machine]}].push_back(choice.taken);
        }
        for (const auto& [job, terms] : of_job) at_most_one(terms);
        for (const auto& [key, terms] : earning) {
            if (key.second == 0) continue;
            earned_.push_back(fresh());
            weights_.push_back(key.second);
            solver_.add(smt::implies(earned_.back(), smt::any_of(terms)));
        }
    }

    Term worth_at_least(Weight value) const {
        if (time_indexed_) {
            return smt::at_least(earned_, std::vector<int>(weights_.begin(), weights_.end()),
                                 static_cast<int>(value));
        }
        std::vector<Term> terms;
        terms.reserve(earned_.size());
        for (std::size_t k = 0; k < earned_.size(); ++k) {
            terms.push_back(smt::if_then_else(earned_[k], weights_[k], 0));
        }
        return smt::sum(terms) >= value;
    }

    Schedule read_schedule() const {
        Schedule schedule;
        for (const Choice& choice : choices_) {
            if (solver_.is_true(choice.taken)) {
                schedule.push_back({choice.job, choice.machine, solver_.value(choice.start)});
            }
        }
        return schedule;
    }

    const Instance& instance_;
    bool time_indexed_;
    smt::Solver solver_;
    int variables_ = 0;
    std::vector<Choice> choices_;
    std::vector<Term> earned_;
    std::vector<Weight> weights_;
};

}  // namespace

Answer z3_optimum(const Instance& instance, const Budget& budget) {
    Budget limited = budget;
    if (!limited.deadline) limited.deadline = Budget::seconds(default_seconds).deadline;
    Encoding encoding(instance, find_windows(instance));

    Answer answer{.algorithm = "z3"};
    while (answer.value < std::numeric_limits<Weight>::max()) {
        const std::optional<Schedule> witness = encoding.find(answer.value + 1, limited);
        if (!witness) break;
        if (find_violation(instance, *witness) || value_of(instance, *witness) <= answer.value) {
            throw std::logic_error("Z3's witness is not a better valid schedule");
        }
        answer.schedule = *witness;
        answer.value = value_of(instance, *witness);
    }
    answer.bound = answer.value;
    return answer;
}

}  // namespace smdd
