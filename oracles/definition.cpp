#include "oracles/definition.hpp"

#include <numeric>

#include "oracles/alike_machines.hpp"

namespace smdd::definition {

std::vector<std::size_t> machines_worth_trying(const Instance& instance, WorkMeter& meter) {
    const std::size_t enough = std::max<std::size_t>(instance.jobs().size(), 1);
    std::vector<std::size_t> machines(std::min(enough, instance.machines()));
    std::iota(machines.begin(), machines.end(), std::size_t{0});
    if (instance.machines() <= enough) return machines;
    const AlikeMachines alike(instance, meter);
    if (alike.classes() == 1) return machines;
    machines.clear();
    std::vector<std::size_t> listed(alike.classes());
    for (std::size_t i = 0; i < instance.machines(); ++i) {
        if (++listed[alike.class_of(i)] <= enough) machines.push_back(i);
    }
    return machines;
}

RequiredJobsClash no_valid_schedule(const Instance& instance) {
    std::vector<std::size_t> jobs;
    for (std::size_t j = 0; j < instance.jobs().size(); ++j) {
        if (must_run(instance, j)) jobs.push_back(j);
    }
    return RequiredJobsClash(std::move(jobs));
}

}  // namespace smdd::definition
