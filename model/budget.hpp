// How long a solver or an oracle may work, and how it says that an instance is too much for it.
#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <optional>
#include <stdexcept>

#include <smdd/instance.hpp>

namespace smdd {

/// An instance would take more time or memory than a method allows itself. Never a verdict on the instance.
class OutOfReach : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The default has no limit.
struct Budget {
    using Clock = std::chrono::steady_clock;

    std::optional<Clock::time_point> deadline;
    const std::atomic<bool>* interrupted = nullptr;
    /// How many threads a solver may use, and the seed of its random choices.
    std::size_t threads = 1;
    std::uint64_t seed = 1;
    /// If set, all that matters is whether a schedule is worth this much. A solver may stop once its value
    /// reaches it, or its bound falls below it.
    std::optional<Weight> target;
    /// Told the best value and bound so far. May be empty.
    std::function<void(Weight value, Weight bound)> progress;

    static Budget seconds(double limit) {
        constexpr double decades = 1e9;  // keeps the clock's 64-bit nanoseconds from overflowing
        const std::chrono::duration<double> span(std::min(limit, decades));
        return {.deadline = Clock::now() + std::chrono::duration_cast<Clock::duration>(span)};
    }

    /// Whether to stop now. Reads the clock, so ask about once a millisecond of work, not once a step.
    bool spent() const {
        return (interrupted != nullptr && interrupted->load()) || (deadline && Clock::now() >= *deadline);
    }

    void report(Weight value, Weight bound) const {
        if (progress) progress(value, bound);
    }
};

}  // namespace smdd
