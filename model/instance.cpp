#include <functional>
#include <string_view>

#include <fmt/format.h>

#include <smdd/instance.hpp>

namespace smdd {
namespace {

void validate(const PerMachine& values, std::int64_t least, std::size_t machines, std::size_t job,
              std::string_view field) {
    if (values.is_list() && values.list().size() != machines) {
        throw InputError(fmt::format("jobs[{}].{}: has {} entries for {} machines", job, field,
                                     values.list().size(), machines));
    }
    for (std::size_t i = 0; i < std::max<std::size_t>(values.list().size(), 1); ++i) {
        if (values[i] < least || values[i] > max_magnitude) {
            throw InputError(fmt::format("jobs[{}].{}{}: {} is outside {}..{}", job, field,
                                         values.is_list() ? fmt::format("[{}]", i) : "", values[i],
                                         std::max(least, -max_magnitude), max_magnitude));
        }
    }
}

}  // namespace

bool PerMachine::varies() const {
    return std::adjacent_find(each_.begin(), each_.end(), std::not_equal_to<>()) != each_.end();
}

Weight Job::best_weight() const {
    const std::size_t distinct =
        std::max({due.list().size(), release.list().size(), weight.list().size(), std::size_t{1}});
    Weight best = 0;
    for (std::size_t i = 0; i < distinct; ++i) {
        if (fits(i)) best = std::max(best, weight[i]);
    }
    return best;
}

Instance::Instance(std::size_t machines, std::vector<Job> jobs)
    : machines_(machines), jobs_(std::move(jobs)) {
    if (machines_ < 1 || machines_ > static_cast<std::size_t>(max_magnitude)) {
        throw InputError(fmt::format("machines: {} is outside 1..{}", machines_, max_magnitude));
    }
    for (std::size_t j = 0; j < jobs_.size(); ++j) {
        const Job& next = jobs_[j];
        validate(next.length, 1, machines_, j, "length");
        validate(next.due, barred, machines_, j, "due");
        validate(next.release, -max_magnitude, machines_, j, "release");
        validate(next.weight, 0, machines_, j, "weight");
        if (__builtin_add_overflow(total_weight_, next.best_weight(), &total_weight_)) {
            throw InputError(fmt::format("jobs[{}].weight: brings the total weight past 2^63 - 1", j));
        }
    }
}

}  // namespace smdd
