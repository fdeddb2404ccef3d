#include "model/reduction.hpp"

#include <fmt/format.h>

namespace smdd {
namespace {

constexpr std::size_t x_axis = 0;
constexpr std::size_t y_axis = 1;
constexpr std::size_t z_axis = 2;

// f(T) has about m^2 due dates, and this keeps them within 1 GB.
constexpr std::size_t most_triplets = 7500;

// Due at `due` on the machines whose triplet holds the element, and at 0 on the others.
Job job_for(const Triplets& triplets, std::size_t axis, std::size_t element, Time length, Time due) {
    std::vector<Time> dues;
    dues.reserve(triplets.m());
    for (const Triplet& triplet : triplets.list()) dues.push_back(triplet[axis] == element ? due : 0);
    return {.length = length, .due = std::move(dues)};
}

}  // namespace

Instance reduce(const Triplets& triplets) {
    if (!triplets.covers_x()) {
        throw InputError(fmt::format("triplets: the reduction needs every x from 0 to {} to be in a triplet",
                                     triplets.k() - 1));
    }
    if (triplets.m() > most_triplets) {
        throw InputError(
            fmt::format("triplets: {} is more than the limit of {}", triplets.m(), most_triplets));
    }
    std::vector<Job> jobs;
    jobs.reserve(triplets.m() + triplets.k());
    for (std::size_t y = 0; y < triplets.k(); ++y) jobs.push_back(job_for(triplets, y_axis, y, 1, 1));
    for (std::size_t z = 0; z < triplets.k(); ++z) jobs.push_back(job_for(triplets, z_axis, z, 1, 2));
    for (std::size_t x = 0; x < triplets.k(); ++x) {
        const auto t_x = std::ranges::count(triplets.list(), x, [](const Triplet& t) { return t[x_axis]; });
        jobs.insert(jobs.end(), t_x - 1, job_for(triplets, x_axis, x, 2, 2));
    }
    return {triplets.m(), std::move(jobs)};
}

TripletSet full_machines(const Triplets& triplets, const Schedule& schedule) {
    std::vector<int> jobs_on(triplets.m(), 0);
    for (const Placement& at : schedule) ++jobs_on[at.machine];
    TripletSet full;
    for (std::size_t i = 0; i < triplets.m(); ++i) {
        if (jobs_on[i] == 2) full.push_back(i);
    }
    return full;
}

TripletSet one_full_machine_per_x(const Triplets& triplets, const Schedule& schedule) {
    TripletSet kept;
    for (const std::size_t i : full_machines(triplets, schedule)) {
        const auto same_x = [&](std::size_t other) {
            return triplets.list()[other][x_axis] == triplets.list()[i][x_axis];
        };
        if (std::ranges::none_of(kept, same_x)) kept.push_back(i);
    }
    return kept;
}

}  // namespace smdd
