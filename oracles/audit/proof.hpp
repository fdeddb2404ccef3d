// What a certificate checker returns, and the arithmetic that keeps any numbers from fooling one.
#pragma once

#include <limits>
#include <stdexcept>

#include <smdd/instance.hpp>

#include "model/terms.hpp"
#include "model/wide.hpp"

namespace smdd {

/// A certificate breaks a condition that its argument needs. The message says which.
class FlawedCertificate : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

namespace proof {

inline void require(bool condition, const char* flaw) {
    if (!condition) throw FlawedCertificate(flaw);
}

/// Far more than any schedule is worth, and small enough that any number of them that fits in memory can be
/// added.
inline constexpr Wide plenty = Wide{1} << 80;

/// The product of two numbers that are not negative, or `plenty` if that is less. A charge that is cut short
/// only weakens a bound, and a bound that is cut short is still above every schedule.
inline Wide capped_product(Wide a, Wide b) {
    Wide product = 0;
    return __builtin_mul_overflow(a, b, &product) || product > plenty ? plenty : product;
}

/// No valid schedule's value is above the largest Weight.
inline Weight as_weight(Wide bound) {
    return static_cast<Weight>(std::min<Wide>(bound, std::numeric_limits<Weight>::max()));
}

/// A machine on which a job would be on time alone, with its times divided by a unit and rounded down.
struct RoundedOption {
    std::size_t machine;
    Time length;
    Time release;
    Time due;
    Weight weight;
};

/// The largest of 0 and `gain(option)` over a job's options. Unless the gain depends on `which_machine`, a
/// job without lists is tried on the first machine only, since it has the same terms on all.
template <class Gain>
Wide best_gain(const Instance& instance, const Job& job, Time unit, bool which_machine, Gain gain) {
    const std::size_t machines = which_machine ? instance.machines() : machines_to_try(job);
    Wide best = 0;
    for (std::size_t i = 0; i < machines; ++i) {
        const auto [length, release, due, weight] = terms_of(job, i);
        if (release + length > due) continue;
        best = std::max(best, gain(RoundedOption{i, length / unit, release / unit, due / unit, weight}));
    }
    return best;
}

}  // namespace proof
}  // namespace smdd
