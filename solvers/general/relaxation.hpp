// The Lagrangian relaxation of a node. Each job is paid its multiplier once, and a machine that runs it earns
// its weight less the multiplier. Any number of machines may then run a job, so each chooses alone, and the
// total bounds every schedule of the node. All of it is in whole numbers.
#pragma once

#include <vector>

#include "solvers/general/general.hpp"
#include "solvers/general/machine/orders.hpp"
#include "solvers/general/machine/single_machine.hpp"
#include "solvers/general/node.hpp"

namespace smdd::general {

/// For each job, in parts of `Scale::denominator`: from `Scale::least_multiplier` to the job's best weight,
/// and negative only if the job is required.
using Multipliers = std::vector<Weight>;

/// The bound of a node that has no schedule.
inline constexpr Wide impossible = -(Wide{1} << 100);

struct Relaxed {
    /// In parts of `Scale::denominator`.
    Wide bound = 0;
    /// For each group. The ids are positions among its options.
    std::vector<Choice> choices;
    /// Whether some group was too large to solve, and counts as running everything.
    bool rough = false;
};

/// How far the bound falls, at least, with each decision about a job that is not yet forced or rejected.
struct ReducedCosts {
    /// For each group and each of its options.
    std::vector<std::vector<Wide>> on;
    /// For each job.
    std::vector<Wide> out;
};

class Relaxation {
public:
    Relaxation(const Problem& problem, const Node& node, Methods methods, WorkMeter& meter)
        : problem_(problem),
          node_(node),
          meter_(meter),
          single_machine_(methods.orders ? most_to_order : 0, meter) {}

    void solve(const Multipliers& multipliers, Relaxed& relaxed);

    /// The node must not be `impossible` with these multipliers.
    void find_reduced_costs(const Multipliers& multipliers, ReducedCosts& reduced_costs);

private:
    void gather(const MachineGroup& group, const Multipliers& multipliers, bool unprofitable_too);

    const Problem& problem_;
    const Node& node_;
    WorkMeter& meter_;
    SingleMachineSolver single_machine_;
    Items items_;
    std::vector<std::vector<Losses>> losses_;
};

}  // namespace smdd::general
