// Works from the definition alone, and assumes nothing about which order is best.
//
// For one machine, end[S] is the earliest time at which it can have run exactly the jobs S, all on time: some
// job of S ran last, so every order is covered. Across machines, best[i][S] is the most that machines 0..i
// can earn from the jobs S: machine i runs some subset, so every assignment is covered.
#include "oracles/enumerate.hpp"

#include <bit>
#include <limits>

#include <fmt/format.h>

namespace smdd {
namespace {

using JobSet = std::uint32_t;

constexpr std::size_t most_jobs = 22;
constexpr std::uint64_t most_cells = 1U << 24;       // 16 bytes each
constexpr std::uint64_t most_steps = 3'000'000'000;  // a few seconds
constexpr Time never = std::numeric_limits<Time>::max();

constexpr JobSet only(int job) { return JobSet{1} << job; }

// What one machine can run.
class Machine {
public:
    Machine(const Instance& instance, std::size_t index) : index_(index) {
        for (const Job& job : instance.jobs()) {
            jobs_.push_back(
                {job.length, std::max<Time>(job.release[index], 0), job.due[index], job.weight[index]});
        }
        const JobSet sets = only(static_cast<int>(jobs_.size()));
        end_.assign(sets, never);
        end_[0] = 0;
        for (JobSet done = 0; done < sets; ++done) {
            if (end_[done] == never) continue;
            Weight weight = 0;
            for (JobSet in = done; in != 0; in &= in - 1) weight += jobs_[std::countr_zero(in)].weight;
            runnable_.push_back({done, weight});
            for (JobSet out = (sets - 1) & ~done; out != 0; out &= out - 1) {
                const int next = std::countr_zero(out);
                Time& end = end_[done | only(next)];
                end = std::min(end, end_after(done, next));
            }
        }
    }

    struct Runnable {
        JobSet jobs;
        Weight weight;
    };
    const std::vector<Runnable>& runnable() const { return runnable_; }

    void place(JobSet set, Schedule& schedule) const {
        while (set != 0) {
            int last = 0;
            while ((set & only(last)) == 0 || end_[set ^ only(last)] == never ||
                   end_after(set ^ only(last), last) != end_[set]) {
                ++last;
            }
            schedule.push_back({static_cast<std::size_t>(last), index_, end_[set] - jobs_[last].length});
            set ^= only(last);
        }
    }

private:
    struct Entry {
        Time length, release, due;
        Weight weight;
    };

    Time end_after(JobSet done, int next) const {
        const Entry& job = jobs_[next];
        const Time end = std::max(end_[done], job.release) + job.length;
        return end <= job.due ? end : never;
    }

    std::size_t index_;
    std::vector<Entry> jobs_;
    std::vector<Time> end_;
    std::vector<Runnable> runnable_;
};

// Without a list anywhere the machines have only their numbers to tell them apart, and n jobs use at most n.
std::size_t machines_to_try(const Instance& instance) {
    for (const Job& job : instance.jobs()) {
        if (job.due.is_list() || job.release.is_list() || job.weight.is_list()) return instance.machines();
    }
    return std::clamp<std::size_t>(instance.jobs().size(), 1, instance.machines());
}

[[noreturn]] void give_up(const Instance& instance) {
    throw OutOfReach(fmt::format("{} jobs on {} machines are too many to enumerate", instance.jobs().size(),
                                 instance.machines()));
}

void stop_if_spent(const Budget& budget) {
    if (budget.spent()) throw OutOfReach("enumeration ran out of time");
}

std::vector<Weight> with_first_machine(const Machine& machine, JobSet all) {
    std::vector<Weight> best(std::size_t{all} + 1, 0);
    for (const auto& [jobs, weight] : machine.runnable()) best[jobs] = weight;
    for (JobSet job = 1; job <= all; job <<= 1U) {
        for (JobSet set = job; set <= all; set = (set + 1) | job)
            best[set] = std::max(best[set], best[set ^ job]);
    }
    return best;
}

std::vector<Weight> with_another_machine(const std::vector<Weight>& before, const Machine& machine,
                                         JobSet all, const Budget& budget) {
    std::vector<Weight> best = before;
    std::size_t tried = 0;
    for (const auto& [jobs, weight] : machine.runnable()) {
        if (++tried % 1024 == 0) stop_if_spent(budget);
        const JobSet others = all & ~jobs;
        for (JobSet rest = others;; rest = (rest - 1) & others) {
            best[jobs | rest] = std::max(best[jobs | rest], weight + before[rest]);
            if (rest == 0) break;
        }
    }
    return best;
}

}  // namespace

Answer enumerate(const Instance& instance, const Budget& budget) {
    const std::size_t n = instance.jobs().size();
    const std::size_t m = machines_to_try(instance);
    if (n > most_jobs || m > (most_cells >> std::max<std::size_t>(n, 5))) give_up(instance);
    const JobSet all = only(static_cast<int>(n)) - 1;

    std::vector<Machine> machines;
    machines.reserve(m);
    std::uint64_t steps = 0;
    for (std::size_t i = 0; i < m; ++i) {
        stop_if_spent(budget);
        machines.emplace_back(instance, i);
        if (i == 0 || i + 1 == m) continue;
        for (const auto& run : machines[i].runnable())
            steps += std::uint64_t{1} << std::popcount(all & ~run.jobs);
        if (steps > most_steps) give_up(instance);
    }

    // The last machine needs no table: only best[m-1][all] is asked for.
    std::vector<std::vector<Weight>> best;
    for (std::size_t i = 0; i + 1 < m; ++i) {
        best.push_back(i == 0 ? with_first_machine(machines[0], all)
                              : with_another_machine(best.back(), machines[i], all, budget));
    }

    Answer answer{.algorithm = "enumerate"};
    JobSet left = all;
    for (std::size_t i = m; i-- > 0;) {
        Machine::Runnable choice{};
        Weight most = -1;
        for (const auto& run : machines[i].runnable()) {
            if ((run.jobs & ~left) != 0) continue;
            const Weight total = run.weight + (i == 0 ? 0 : best[i - 1][left & ~run.jobs]);
            if (total > most) {
                most = total;
                choice = run;
            }
        }
        machines[i].place(choice.jobs, answer.schedule);
        answer.value += choice.weight;
        left &= ~choice.jobs;
    }
    std::reverse(answer.schedule.begin(), answer.schedule.end());
    answer.bound = answer.value;
    return answer;
}

}  // namespace smdd
