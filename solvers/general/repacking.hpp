// Takes the best set of the pooled machine as a target, and tries to share it out among the real machines.
//
// The method is an ejection search with a pool of waiting jobs, after Nagata and Bräysy (2009). A step lets
// one machine choose afresh, exactly, among its own jobs and some that wait. A job counts for its length
// times a priority, which grows while it waits. So machines are filled tightly, and the jobs that are left
// waiting tend to be short ones that are easy to place. Some steps first empty a second machine and refill it
// afterwards, which gathers the free time of both in one place.
#pragma once

#include "solvers/general/machine/single_machine.hpp"
#include "solvers/general/method.hpp"
#include "solvers/general/plan.hpp"
#include "solvers/general/pooled_machine.hpp"

namespace smdd::general {

class Repacking : public Method {
public:
    explicit Repacking(Context& context);

    void run(Work work) override;

    /// Whether the pooled bound is about as low as any, so that its set is likely to fit.
    bool promising() const override;

private:
    void choose_target();
    void step();
    void empty(std::size_t machine);
    void repack(std::size_t machine, std::size_t most_offered);

    Node root_;
    PooledMachine pooled_;
    SingleMachineSolver single_machine_;
    Plan plan_;
    /// In `Scale::unit`s. Unknown until the first target is chosen.
    std::optional<Weight> pooled_bound_;
    Weight target_value_ = 0;
    std::size_t targets_ = 0;
    std::size_t steps_left_ = 0;
    /// How fast priorities grow. Where there is little time to spare, they must not outweigh a tight fit.
    double urgency_ = 1;

    std::vector<Index> waiting_;
    /// For each job: its least length as a part of the longest, and its priority.
    std::vector<double> sizes_;
    std::vector<double> priorities_;
    Items items_;
    Choice choice_;
};

}  // namespace smdd::general
