#include "solvers/general/branch_and_bound.hpp"

#include <array>

#include "solvers/general/repair.hpp"

namespace smdd::general {
namespace {

constexpr std::size_t most_multipliers_on_path = 8'000'000;
constexpr int steps_before_fixing = 30;
constexpr int steps_after_fixing = 10;

// With equal weights the relaxation is nearly always right, and the task is to pack the machines without
// waste. The jobs that are due last decide how much a machine holds, so they go first. A packing that went
// wrong early is seldom mended by backtracking, so such trees start afresh, in another order and with more
// patience.
constexpr std::array latenesses{24, 8, 14, 0};

}  // namespace

BranchAndBound::BranchAndBound(const Problem& problem, const Root& root, Methods methods,
                               Incumbent& incumbent, WorkMeter& meter)
    : problem_(problem),
      root_(root),
      incumbent_(incumbent),
      meter_(meter),
      node_(problem),
      relaxation_(problem, node_, methods, meter),
      bundle_(problem, node_, relaxation_, meter),
      plan_(problem),
      threshold_(incumbent.bound() / problem.scale().unit),
      restart_after_(100 + 3 * problem.jobs() / 2),
      certificate_(problem.scale()) {}

void BranchAndBound::run(Work work) {
    for (const Work end = meter_.done() + work; meter_.done() < end && !incumbent_.proved();) {
        if (threshold_ * problem_.scale().unit >= incumbent_.bound()) begin_tree();
        if (packing() && nodes_ > restart_after_) {
            ++restarts_;
            restart_after_ += restart_after_ / 2;
            begin_tree();
        }
        visit();
    }
}

void BranchAndBound::begin_tree() {
    const Weight bound = incumbent_.bound() / problem_.scale().unit;
    if (drop_ == 0) drop_ = std::max<Weight>((bound - value()) / 8, 1);
    drop_ = std::min(drop_, bound - value());
    threshold_ = bound - drop_;
    nodes_of_last_tree_ = std::exchange(nodes_, 0);
    node_.rewind(0);
    path_.clear();
    multipliers_ = root_.multipliers();
    certificate_ = CertificateBuilder(problem_.scale());
}

void BranchAndBound::visit() {
    ++nodes_;
    const bool open = bound_node(steps_before_fixing) && (!fix() || bound_node(steps_after_fixing));
    if (open) {
        meter_.spend(10 * problem_.options());
        const int lateness = packing() ? latenesses[restarts_ % latenesses.size()] : 0;
        if (const std::optional<Branch> branch = choose_branch(problem_, node_, bundle_, lateness)) {
            descend(*branch);
            return;
        }
        settle_decided_node();
    }
    certificate_.leaf(multipliers_);
    backtrack();
}

// Steps until the node is closed, or the model sees little predicted_fall of that. Returns whether it is
// still open.
bool BranchAndBound::bound_node(int steps) {
    bundle_.start(multipliers_);
    if (bundle_.best().bound == goal()) bundle_.try_flat_price();
    for (int k = 0; k < steps; ++k) {
        const Wide needed = bundle_.best().bound - goal();
        if (needed < 0 || bundle_.predicted_fall() * 2.5 < static_cast<double>(needed)) break;
        bundle_.step();
    }
    multipliers_ = bundle_.multipliers();
    if (bundle_.best().bound >= goal()) offer(bundle_.best());
    return bundle_.best().bound >= goal();
}

// Says no to every question whose yes the node's multipliers refute. Returns whether there was any.
bool BranchAndBound::fix() {
    if (bundle_.best().rough) return false;
    relaxation_.find_reduced_costs(multipliers_, reduced_costs_);
    const Wide spare = bundle_.best().bound - goal();
    std::vector<Question> refuted;
    for (Index job = 0; job < problem_.jobs(); ++job) {
        node_.for_each_eligible(job, [&](Index group, Index position) {
            if (reduced_costs_.on[group][position] <= spare) return;
            refuted.push_back({TreeNode::Kind::on, job, group, position});
        });
        if (reduced_costs_.out[job] > spare) refuted.push_back({TreeNode::Kind::out, job});
    }
    for (const Question& question : refuted) {
        meter_.spend(30 + problem_.jobs() / 4);
        certificate_.question(node_.wording(question));
        certificate_.leaf(multipliers_);
        node_.answer(question, false);
    }
    return !refuted.empty();
}

void BranchAndBound::descend(const Branch& branch) {
    certificate_.question(node_.wording(branch.question));
    path_.push_back({.branch = branch, .mark = node_.mark(), .first = certificate_.size()});
    if (path_.size() * problem_.jobs() <= most_multipliers_on_path) path_.back().multipliers = multipliers_;
    node_.answer(branch.question, branch.likely);
}

void BranchAndBound::settle_decided_node() {
    std::ranges::fill(multipliers_, 0);
    Relaxed relaxed;
    relaxation_.solve(multipliers_, relaxed);
    if (relaxed.bound >= goal()) offer(relaxed);
    if (relaxed.bound >= goal()) throw OutOfReach("one machine is too large to solve exactly");
}

void BranchAndBound::backtrack() {
    for (; !path_.empty() && path_.back().second; path_.pop_back()) {
        const Fork& fork = path_.back();
        if (fork.branch.likely) continue;
        meter_.spend(certificate_.size() > fork.first ? certificate_.size() - fork.first : 0);
        certificate_.swap_subtrees(fork.first, *fork.second);
    }
    if (path_.empty()) {
        incumbent_.tighten(threshold() * problem_.scale().unit, certificate_.take());
        if (nodes_ < 4 * nodes_of_last_tree_ + 10 && drop_ <= max_magnitude) drop_ *= 2;
        return;
    }
    Fork& fork = path_.back();
    fork.second = certificate_.size();
    if (!fork.multipliers.empty()) multipliers_ = std::move(fork.multipliers);
    node_.rewind(fork.mark);
    node_.answer(fork.branch.question, !fork.branch.likely);
}

void BranchAndBound::offer(const Relaxed& relaxed) {
    repair(problem_, node_, relaxed, bundle_.multipliers(), plan_, meter_);
    plan_.offer(incumbent_);
}

}  // namespace smdd::general
