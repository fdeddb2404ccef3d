#include "solvers/general/problem.hpp"

#include <numeric>

#include "model/traits.hpp"

namespace smdd::general {
namespace {

constexpr std::size_t most_options = 20'000'000;

void add_option(Items& options, const Job& job, Index j, std::size_t machine, Weight unit) {
    if (!job.fits(machine) || job.weight[machine] == 0) return;
    options.push_back({job.earliest(machine), job.length, job.due[machine], job.weight[machine] / unit, j});
}

// For each machine, the options of the jobs that have lists, in order of job. One list will do if none has.
std::vector<Items> listed_options(const Instance& instance, Weight unit, Effort& effort) {
    std::vector<Items> options(1);
    for (Index j = 0; j < instance.jobs().size(); ++j) {
        if (!has_list(instance.job(j))) continue;
        options.resize(instance.machines());
        effort.spend(10 * options.size());
        for (std::size_t i = 0; i < options.size(); ++i) add_option(options[i], instance.job(j), j, i, unit);
    }
    return options;
}

bool precedes(const Items& a, const Items& b, Effort& effort) {
    return std::ranges::lexicographical_compare(a, b, [&](const Item& x, const Item& y) {
        effort.spend(2);
        return std::tie(x.id, x.release, x.due, x.profit) < std::tie(y.id, y.release, y.due, y.profit);
    });
}

}  // namespace

Problem::Problem(const Instance& instance, const Scale& scale, Effort& effort)
    : scale_(scale), kind_of_(useful_machines(instance), 0), first_spot_(instance.jobs().size() + 1, 0) {
    group_machines(instance, effort);
    add_common_options(instance, effort);
    for (std::size_t i = 0; i < machines(); ++i) kinds_[kind_of_[i]].machines.push_back(i);
    for (Kind& kind : kinds_) {
        paced_sort(kind.options, effort, [](const Item& a, const Item& b) { return in_edd_order(a, b); });
        kind.staggered = std::ranges::any_of(
            kind.options, [&](const Item& option) { return option.release != kind.options[0].release; });
        staggered_ = staggered_ || kind.staggered;
        equal_weights_ = equal_weights_ && std::ranges::all_of(kind.options, [](const Item& option) {
                             return option.profit == 1;
                         });
    }
    index_spots(effort);
}

void Problem::group_machines(const Instance& instance, Effort& effort) {
    std::vector<Items> options = listed_options(instance, scale_.unit, effort);
    options.resize(std::min(options.size(), machines()));
    std::vector<std::size_t> order(options.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, [&](std::size_t a, std::size_t b) {
        return a < b ? !precedes(options[b], options[a], effort) : precedes(options[a], options[b], effort);
    });
    for (const std::size_t i : order) {
        if (kinds_.empty() || precedes(kinds_.back().options, options[i], effort)) {
            kinds_.push_back({.options = std::move(options[i])});
        }
        kind_of_[i] = static_cast<Index>(kinds_.size() - 1);
    }
}

void Problem::add_common_options(const Instance& instance, Effort& effort) {
    Items common;
    for (Index j = 0; j < instance.jobs().size(); ++j) {
        effort.spend(20);
        if (!has_list(instance.job(j))) add_option(common, instance.job(j), j, 0, scale_.unit);
    }
    std::size_t options = 0;
    for (const Kind& kind : kinds_) options += kind.options.size() + common.size();
    if (options > most_options) throw Stopped{};
    for (Kind& kind : kinds_) {
        effort.spend(20 * common.size());
        kind.options.insert(kind.options.end(), common.begin(), common.end());
    }
}

void Problem::index_spots(Effort& effort) {
    for (const Kind& kind : kinds_) {
        effort.spend(5 * kind.options.size());
        for (const Item& option : kind.options) ++first_spot_[option.id + 1];
    }
    std::partial_sum(first_spot_.begin(), first_spot_.end(), first_spot_.begin());
    std::vector<std::size_t> next = first_spot_;
    spots_.resize(first_spot_.back());
    for (Index kind = 0; kind < kinds_.size(); ++kind) {
        const Items& options = kinds_[kind].options;
        for (Index position = 0; position < options.size(); ++position) {
            effort.spend(10);
            spots_[next[options[position].id]++] = {kind, position};
        }
    }
}

}  // namespace smdd::general
