#include <smdd/check.hpp>

#include "properties/check/engine.hpp"

namespace smdd {

checking::Reply checking::Function::ask(const Instance& instance) {
    try {
        return solve_(instance);
    } catch (const std::exception& error) {
        return {
            .fault = CheckVerdict::crash, .reason = "it threw an exception", .standard_error = error.what()};
    } catch (...) {
        return {.fault = CheckVerdict::crash, .reason = "it threw something that is no std::exception"};
    }
}

CheckReport check(const Family& family, const std::function<Schedule(const Instance&)>& solver,
                  const CheckOptions& options) {
    checking::Function subject(
        [&](const Instance& instance) { return checking::Reply{.schedule = solver(instance)}; });
    return checking::run_check(subject, {.family = family, .options = options});
}

CheckReport check(const Family& family, const std::function<Weight(const Instance&)>& solver,
                  const CheckOptions& options) {
    checking::Function subject(
        [&](const Instance& instance) { return checking::Reply{.value = solver(instance)}; });
    return checking::run_check(subject, {.family = family, .options = options});
}

}  // namespace smdd
