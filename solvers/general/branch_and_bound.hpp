// Branch and bound, depth first.
//
// Each tree asks whether any schedule is worth more than a threshold. A high threshold prunes hard, so the
// first trees are small, and each that finds nothing lowers the bound and brings a certificate for it. A tree
// that finds a schedule raises its threshold to that value, and ends by proving it optimal.
#pragma once

#include <vector>

#include "solvers/general/branching.hpp"
#include "solvers/general/certificate_builder.hpp"
#include "solvers/general/plan.hpp"
#include "solvers/general/root.hpp"

namespace smdd::general {

class BranchAndBound {
public:
    BranchAndBound(const Problem& problem, const Root& root, Methods methods, Incumbent& incumbent,
                   WorkMeter& meter);

    /// Carries on until about `work` more is done or the incumbent is proved. The root must have run.
    void run(Work work);

private:
    /// A question on the path to the current node.
    struct Fork {
        Branch branch;
        std::size_t mark = 0;
        /// Where the second answer starts from. Empty on very deep paths, to save memory.
        Multipliers multipliers;
        /// Where the subtrees begin in the certificate. `second` is set once the first is done.
        std::size_t first = 0;
        std::optional<std::size_t> second;
    };

    void begin_tree();
    void visit();
    bool bound_node(int steps);
    bool fix();
    void descend(const Branch& branch);
    void settle_decided_node();
    void backtrack();
    void offer(const Relaxed& relaxed);

    /// In `Scale::unit`s.
    Weight value() const { return incumbent_.value() / problem_.scale().unit; }
    Weight threshold() const { return std::max(threshold_, value()); }

    bool packing() const { return problem_.equal_weights() && !problem_.staggered(); }

    /// A node is closed by a bound below this.
    Wide goal() const { return (Wide{threshold()} + 1) * problem_.scale().denominator; }

    const Problem& problem_;
    const Root& root_;
    Incumbent& incumbent_;
    WorkMeter& meter_;
    Node node_;
    Relaxation relaxation_;
    Bundle bundle_;
    Plan plan_;

    Weight threshold_ = 0;
    /// How far below the bound the next threshold is. It doubles while the trees grow slowly.
    Weight drop_ = 0;
    std::size_t nodes_ = 0;
    std::size_t nodes_of_last_tree_ = 0;
    std::size_t restarts_ = 0;
    /// The nodes after which a packing tree starts afresh.
    std::size_t restart_after_;
    Multipliers multipliers_;
    ReducedCosts reduced_costs_;
    std::vector<Fork> path_;
    CertificateBuilder certificate_;
};

}  // namespace smdd::general
