#include "solvers/tardiness/moves.hpp"

namespace smdd::tardiness {
namespace {

// `cost(run)` prices a move with either way of running part of a sequence.
template <class Cost>
bool costs_less(Weight limit, Cost cost, Work exact_work, WorkMeter& meter) {
    const auto estimate = [](const Sequence& in, Prefix from, std::size_t first, std::size_t last) {
        return in.estimate(from, first, last);
    };
    if (cost(estimate) >= limit) return false;
    meter.spend(exact_work);
    const auto exact = [](const Sequence& in, Prefix from, std::size_t first, std::size_t last) {
        return in.run(from, first, last);
    };
    return cost(exact) < limit;
}

// Tries the three moves between two positions, first < last.
bool improve_block(Sequence& tasks, std::size_t first, std::size_t last, WorkMeter& meter) {
    const std::size_t size = tasks.size();
    const Prefix before = tasks.prefix(first);
    const auto helps = [&](auto block) {
        const auto cost = [&](auto run) { return run(tasks, block(run), last + 1, size).cost; };
        return costs_less(tasks.cost(), cost, (size - first) / 2, meter);
    };
    if (helps([&](auto run) {
            return run(tasks, before.then(tasks[last]), first + 1, last).then(tasks[first]);
        })) {
        tasks.edit([&](auto& list) { std::swap(list[first], list[last]); });
    } else if (helps([&](auto run) { return run(tasks, before, first + 1, last + 1).then(tasks[first]); })) {
        tasks.edit([&](auto& list) { reinsert(list, first, last); });
    } else if (helps([&](auto run) { return run(tasks, before.then(tasks[last]), first, last); })) {
        tasks.edit([&](auto& list) { reinsert(list, last, first); });
    } else {
        return false;
    }
    meter.spend(2 * size);
    return true;
}

// Tries to move the task at one position of `source` to the other machine, where its terms are `arriving`.
bool improve_task(const Instance& instance, Sequence& source, std::size_t source_machine, std::size_t at,
                  Sequence& target, const Task& arriving, std::size_t reach, WorkMeter& meter) {
    const Weight limit = source.cost() + target.cost();
    const Weight without = source.run(source.prefix(at), at + 1, source.size()).cost;
    const std::size_t middle = target.count_by(source.prefix(at).end);
    const std::size_t first = middle - std::min(middle, reach);
    const std::size_t last = std::min(middle + reach, target.size());
    const Work exact_work = (source.size() - at + target.size() - first) / 2;
    meter.spend(exact_work + 10 * (last - first + 1));

    for (std::size_t k = first; k <= last; ++k) {
        const Prefix arrived = target.prefix(k).then(arriving);
        const auto moved = [&](auto run) { return without + run(target, arrived, k, target.size()).cost; };
        if (costs_less(limit, moved, exact_work, meter)) {
            source.edit([&](auto& list) { list.erase(list.begin() + static_cast<std::ptrdiff_t>(at)); });
            target.edit(
                [&](auto& list) { list.insert(list.begin() + static_cast<std::ptrdiff_t>(k), arriving); });
            return true;
        }
        if (k == target.size()) break;
        const Task returning = task_of(instance, target[k].job, source_machine);
        if (returning.due == barred) continue;
        const auto swapped = [&](auto run) {
            return run(source, source.prefix(at).then(returning), at + 1, source.size()).cost +
                   run(target, arrived, k + 1, target.size()).cost;
        };
        if (costs_less(limit, swapped, exact_work, meter)) {
            source.edit([&](auto& list) { list[at] = returning; });
            target.edit([&](auto& list) { list[k] = arriving; });
            return true;
        }
    }
    return false;
}

}  // namespace

bool improve_within(Sequence& sequence, std::size_t reach, WorkMeter& meter) {
    bool improved = false;
    for (std::size_t first = 0; first < sequence.size() && sequence.prefix(first).cost < sequence.cost();
         ++first) {
        const std::size_t end = std::min(first + reach + 1, sequence.size());
        meter.spend(15 * (end - first));
        for (std::size_t last = first + 1; last < end; ++last)
            improved = improve_block(sequence, first, last, meter) || improved;
    }
    return improved;
}

bool improve_between(const Instance& instance, std::vector<Sequence>& machines, std::size_t from,
                     std::size_t to, std::size_t reach, WorkMeter& meter) {
    Sequence& source = machines[from];
    Sequence& target = machines[to];
    bool improved = false;
    meter.spend(2);
    for (std::size_t at = 0; at < source.size() && source.cost() + target.cost() > 0; ++at) {
        const Task arriving = task_of(instance, source[at].job, to);
        if (arriving.due == barred ||
            !improve_task(instance, source, from, at, target, arriving, reach, meter))
            continue;
        improved = true;
        meter.spend(2 * (source.size() + target.size()));
    }
    return improved;
}

}  // namespace smdd::tardiness
