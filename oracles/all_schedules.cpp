#include "oracles/all_schedules.hpp"

#include "oracles/steps.hpp"

namespace smdd {
namespace {

constexpr std::uint64_t steps_per_visit = 16;

class Walk {
public:
    Walk(const Instance& instance, Late late, const ScheduleVisitor& visit)
        : instance_(instance), late_(late), visit_(visit), used_(instance.jobs().size(), 0) {
        require_few(instance.jobs().size());
        require_few(instance.machines());
    }

    // Either ends this machine's sequence, and goes on to the machines up to `last`, or adds any job to it.
    bool extend(std::size_t machine, std::size_t last, Time free_from) {
        steps_.take(machine == last ? steps_per_visit : 1);
        if (!(machine == last ? visit_(schedule_) : extend(machine + 1, last, 0))) return false;
        for (std::size_t j = 0; j < used_.size(); ++j) {
            if (used_[j] != 0) continue;
            const Job& job = instance_.job(j);
            const Time start = std::max(free_from, job.release[machine]);
            if (start > max_magnitude) throw OutOfReach("late jobs would run past the largest time");
            if (late_ == Late::excluded && start + job.length > job.due[machine]) continue;
            used_[j] = 1;
            schedule_.push_back({j, machine, start});
            if (!extend(machine, last, start + job.length)) return false;
            schedule_.pop_back();
            used_[j] = 0;
        }
        return true;
    }

private:
    const Instance& instance_;
    Late late_;
    const ScheduleVisitor& visit_;
    std::vector<char> used_;
    Schedule schedule_;
    Steps steps_;
};

bool time_from(const Instance& instance, Schedule& sequence, std::size_t k, Time free_from, Steps& steps,
               const ScheduleVisitor& visit) {
    steps.take(steps_per_visit);
    if (k == sequence.size()) return visit(sequence);
    Placement& at = sequence[k];
    const Job& job = instance.job(at.job);
    for (at.start = std::max(free_from, job.release[at.machine]);
         at.start + job.length <= job.due[at.machine]; ++at.start) {
        if (!time_from(instance, sequence, k + 1, at.start + job.length, steps, visit)) return false;
    }
    return true;
}

}  // namespace

void for_each_sequence(const Instance& instance, Late late, const ScheduleVisitor& visit) {
    Walk walk(instance, late, visit);
    for (std::size_t i = 0; i < instance.machines(); ++i) {
        if (!walk.extend(i, i, 0)) return;
    }
}

void for_each_timing(const Instance& instance, Schedule sequence, const ScheduleVisitor& visit) {
    Steps steps;
    time_from(instance, sequence, 0, 0, steps, visit);
}

void for_each_schedule(const Instance& instance, const ScheduleVisitor& visit) {
    Walk(instance, Late::excluded, visit).extend(0, instance.machines() - 1, 0);
}

}  // namespace smdd
