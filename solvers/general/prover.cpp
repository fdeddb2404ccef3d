#include "solvers/general/prover.hpp"

#include "solvers/general/repair.hpp"

namespace smdd::general {
namespace {

constexpr std::size_t most_multipliers_on_path = 8'000'000;

}  // namespace

Prover::Prover(const Problem& problem, const Opening& opening, Record& record, Effort& effort)
    : problem_(problem),
      record_(record),
      effort_(effort),
      node_(problem),
      relaxation_(problem, node_, effort),
      volume_(problem, node_, relaxation_, effort),
      plan_(problem),
      root_multipliers_(opening.multipliers),
      transcript_(problem.scale()) {}

void Prover::run(Work work) {
    for (const Work end = effort_.done() + work; effort_.done() < end && !record_.proved();) {
        if (at_root_) {
            step_at_root();
        } else {
            visit();
        }
    }
}

const Regrets* Prover::fresh_regrets() {
    if (!at_root_ && !std::exchange(regrets_fresh_, false)) return nullptr;
    if (at_root_) relaxation_.find_regrets(volume_.multipliers(), root_regrets_);
    return &root_regrets_;
}

void Prover::step_at_root() {
    const Scale& scale = problem_.scale();
    if (root_steps_ == 0) {
        volume_.start(root_multipliers_, 0.05);
    } else {
        volume_.step(Wide{value()} * scale.denominator);
    }
    const Wide bound = volume_.best().bound;
    if (bound / scale.denominator < record_.bound() / scale.unit) {
        record_.tighten(
            static_cast<Weight>(bound / scale.denominator) * scale.unit,
            TreeCertificate{scale.unit, scale.denominator, {volume_.multipliers()}, {TreeNode{}}});
    }
    if (root_steps_ % 16 == 0) offer(volume_.latest());

    // Go on while the bound closes a fair part of what is left of the gap.
    const int round = static_cast<int>(std::min<std::size_t>(20 + 2 * problem_.jobs(), 150));
    bool slow = false;
    if (root_steps_ % round == 0) {
        slow = root_steps_ > 0 && (root_bound_earlier_ - bound) * (int)30 <= bound - goal();
        root_bound_earlier_ = bound;
    }
    ++root_steps_;
    if (record_.proved() || !(slow || volume_.stalled())) return;
    relaxation_.find_regrets(volume_.multipliers(), root_regrets_);
    at_root_ = false;
    root_multipliers_ = volume_.multipliers();
    drop_ = std::max<Weight>((record_.bound() / scale.unit - value()) / 8, 1);
    begin_tree();
}

void Prover::begin_tree() {
    const Weight bound = record_.bound() / problem_.scale().unit;
    drop_ = std::min(drop_, bound - value());
    threshold_ = bound - drop_;
    nodes_of_last_tree_ = std::exchange(nodes_, 0);
    node_.rewind(0);
    multipliers_ = root_multipliers_;
    transcript_ = Transcript(problem_.scale());
}

void Prover::visit() {
    ++nodes_;
    bool open = bound_node(30);
    for (int round = 0; open && fix(); ++round) {
        open = bound_node(round < 1 ? 15 : 0);
        if (round >= 1 - 1) break;
    }
    if (open) {
        effort_.spend(10 * problem_.options());
        if (const std::optional<Branch> branch = choose_branch(problem_, node_, volume_)) {
            descend(*branch);
            return;
        }
        settle_decided_node();
    }
    transcript_.leaf(multipliers_);
    backtrack();
}

// Returns whether the node is still open.
bool Prover::bound_node(int steps) {
    const Weight denominator = problem_.scale().denominator;
    volume_.start(multipliers_, 0.5);
    for (int k = 0; k < steps && volume_.best().bound >= goal() && !volume_.stalled(); ++k) {
        volume_.step(goal() - denominator / (int)2 -
                     std::max<Wide>(root_bound_earlier_ - goal(), 0) / (int)2);
    }
    multipliers_ = volume_.multipliers();
    if (volume_.best().bound >= goal()) offer(volume_.best());
    return volume_.best().bound >= goal();
}

// Says no to every question whose yes the node's multipliers refute. Returns whether there was any.
bool Prover::fix() {
    if (volume_.best().rough) return false;
    relaxation_.find_regrets(multipliers_, regrets_);
    const Wide spare = volume_.best().bound - goal();
    std::vector<Question> refuted;
    for (Index job = 0; job < problem_.jobs(); ++job) {
        node_.for_each_home(job, [&](Index lane, Index position) {
            if (regrets_.on[lane][position] > spare)
                refuted.push_back({TreeNode::Kind::on, job, lane, position});
        });
        if (regrets_.out[job] > spare) refuted.push_back({TreeNode::Kind::out, job});
    }
    for (const Question& question : refuted) {
        effort_.spend(30 + problem_.jobs() / 4);
        transcript_.question(node_.wording(question));
        transcript_.leaf(multipliers_);
        node_.answer(question, false);
    }
    return !refuted.empty();
}

void Prover::descend(const Branch& branch) {
    transcript_.question(node_.wording(branch.question));
    path_.push_back({.branch = branch, .mark = node_.mark(), .first = transcript_.size()});
    if (path_.size() * problem_.jobs() <= most_multipliers_on_path) path_.back().multipliers = multipliers_;
    node_.answer(branch.question, branch.likely);
}

void Prover::settle_decided_node() {
    std::ranges::fill(multipliers_, 0);
    Relaxed relaxed;
    relaxation_.solve(multipliers_, relaxed);
    if (relaxed.bound >= goal()) offer(relaxed);
    if (relaxed.bound >= goal()) throw Stopped{};  // only a machine too large to solve leaves it open
}

void Prover::backtrack() {
    for (; !path_.empty() && path_.back().second; path_.pop_back()) {
        const Fork& fork = path_.back();
        if (fork.branch.likely) continue;
        effort_.spend(transcript_.size() > fork.first ? transcript_.size() - fork.first : 0);
        transcript_.swap_subtrees(fork.first, *fork.second);
    }
    if (path_.empty()) {
        record_.tighten(threshold() * problem_.scale().unit, transcript_.take());
        if (nodes_ < 4 * nodes_of_last_tree_ + 10 && drop_ <= max_magnitude) drop_ *= 2;
        begin_tree();
        return;
    }
    Fork& fork = path_.back();
    fork.second = transcript_.size();
    if (!fork.multipliers.empty()) multipliers_ = std::move(fork.multipliers);
    node_.rewind(fork.mark);
    node_.answer(fork.branch.question, !fork.branch.likely);
}

void Prover::offer(const Relaxed& relaxed) {
    repair(problem_, node_, relaxed, volume_.multipliers(), plan_, effort_);
    plan_.offer(record_);
}

}  // namespace smdd::general
