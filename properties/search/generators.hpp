// Where the search stands on RapidCheck: its generators, its splittable seeds, its sizes and its shrink
// trees.
#pragma once

#include "properties/domains/domain.hpp"

namespace rc {
template <class T>
class Gen;
}

namespace smdd {

/// RapidCheck's sizes go from 0 to this.
inline constexpr int largest_size = 100;

struct RandomCases {
    std::uint64_t seed = 1;
    /// Sources that differ in either of these are independent.
    std::uint64_t name = 0;
    std::uint64_t block = 0;
    Sampling sampling = Sampling::guided;
    /// Whether sizes rise to the largest and stay there. Otherwise they sweep the range again and again.
    bool growing = false;
};

/// Never runs out. The domain must outlive it.
CaseSource random_cases(const Domain& domain, RandomCases options);

/// RapidCheck's descent: takes the first simpler input that fails, until there is none.
Input local_minimum(const Domain& domain, Input input, Sampling sampling, const InputPredicate& fails);

/// Small, tight instances of a family that shrink as instances, for a property written in RapidCheck itself.
rc::Gen<Instance> instances(const Family& family);

/// What RapidCheck does to a container of numbers: remove a run of jobs, or lower one number.
std::vector<Instance> stock_steps(const Instance& instance, const Family& family);

}  // namespace smdd
