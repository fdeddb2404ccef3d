// Ask what the fractional schedule is least sure of, with long jobs counting for more.
#include "solvers/general/branching.hpp"

#include <cmath>

namespace smdd::general {
namespace {

using Shares = std::vector<std::vector<double>>;

class BestBranch {
public:
    void enter(double score, const Branch& branch) {
        if (branch_ && score <= score_) return;
        score_ = score;
        branch_ = branch;
    }

    const std::optional<Branch>& branch() const { return branch_; }

private:
    double score_ = 0;
    std::optional<Branch> branch_;
};

double fractionality(double share) { return std::max(std::min(share, 1 - share), 1e-3); }

void enter_placement(BestBranch& best, const Node& node, const Shares& shares, int lateness, Index job) {
    double total = 0;
    double largest = -1;
    Question on{.kind = TreeNode::Kind::on, .job = job};
    node.for_each_eligible(job, [&](Index group, Index position) {
        const double share = shares[group][position];
        total += share;
        if (share <= largest) return;
        largest = share;
        on.group = group;
        on.position = position;
    });
    const Item& option = node.options(node.groups()[on.group])[on.position];
    // Scaled so that the power of any due date fits in a double.
    const double size =
        static_cast<double>(option.length) * std::pow(static_cast<double>(option.due) * 0x1p-31, lateness);
    if (!node.required(job)) {
        best.enter(2 * size * fractionality(total), {{TreeNode::Kind::out, job}, total < 0.5});
    }
    // A job that the group's machines share is split between them, however sure the group is of it.
    const double each = largest / static_cast<double>(node.groups()[on.group].copies);
    best.enter(size * fractionality(each / std::max(total, 1.0)), {on, true});
}

// The last resort, though sooner for a job that the relaxation repeats or drops. Splits a forced job's starts
// at the middle one of the release times among them.
void enter_starts(BestBranch& best, const Node& node, const Bundle& bundle, Index k) {
    const MachineGroup& group = node.groups()[k];
    const Items& options = node.options(group);
    std::vector<Time> releases;
    for (Index position = 0; position < options.size(); ++position) {
        if (group.allowed[position] != 0) releases.push_back(node.narrow(options[position]).release);
    }
    std::ranges::sort(releases);
    for (Index position = 0; position < options.size(); ++position) {
        if (group.allowed[position] == 0 || !node.forced(options[position].id)) continue;
        const Item item = node.narrow(options[position]);
        const auto first = std::ranges::upper_bound(releases, item.release);
        const auto end = std::ranges::upper_bound(releases, item.due - item.length);
        if (first == end) continue;
        const auto runs = std::ranges::count(bundle.best().choices[k].ids, position);
        best.enter(static_cast<double>(item.length) * (runs == 1 ? 0.002 : 0.1),
                   {{.kind = TreeNode::Kind::before, .job = item.id, .time = first[(end - first) / 2]}});
    }
}

}  // namespace

std::optional<Branch> choose_branch(const Problem& problem, const Node& node, const Bundle& bundle,
                                    int lateness) {
    const Shares shares = bundle.master().shares();
    BestBranch best;
    for (Index job = 0; job < problem.jobs(); ++job) {
        if (node.eligible(job) > 0 && !node.forced(job)) enter_placement(best, node, shares, lateness, job);
    }
    for (Index k = 0; k < node.groups().size(); ++k) {
        if (problem.types()[node.groups()[k].type].staggered) enter_starts(best, node, bundle, k);
    }
    return best.branch();
}

}  // namespace smdd::general
