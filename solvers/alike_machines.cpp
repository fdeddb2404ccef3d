#include "solvers/alike_machines.hpp"

#include <map>

#include "model/traits.hpp"

namespace smdd {
namespace {

using Column = std::vector<std::pair<std::size_t, Terms>>;

// For each machine, the jobs with lists that earn something on it, and their terms.
std::vector<Column> list_columns(const Instance& instance, std::size_t machines, WorkMeter& meter) {
    std::vector<Column> columns(machines);
    for (std::size_t j = 0; j < instance.jobs().size(); ++j) {
        const Job& job = instance.job(j);
        if (!tells_machines_apart(job)) continue;
        meter.spend(10 * machines);
        for (std::size_t i = 0; i < machines; ++i) {
            if (earns(job, i)) columns[i].emplace_back(j, terms_of(job, i));
        }
    }
    return columns;
}

}  // namespace

MachineTypes find_machine_types(const Instance& instance, WorkMeter& meter) {
    const std::size_t machines = useful_machines(instance);
    if (has_identical_machines(instance)) return {std::vector<std::size_t>(machines, 0), {0}};

    const std::vector<Column> columns = list_columns(instance, machines, meter);
    const auto precedes = [&](std::size_t a, std::size_t b) {
        meter.spend(10 + columns[a].size() / 8);
        return columns[a] < columns[b];
    };
    std::map<std::size_t, std::size_t, decltype(precedes)> known(precedes);
    MachineTypes types;
    for (std::size_t i = 0; i < machines; ++i) {
        const auto [entry, fresh] = known.try_emplace(i, known.size());
        if (fresh) types.first_machine.push_back(i);
        types.type_of.push_back(entry->second);
    }
    return types;
}

}  // namespace smdd
