#include "oracles/audit/tree.hpp"

#include <span>
#include <utility>

#include "model/terms.hpp"
#include "oracles/audit/tree/leaves.hpp"
#include "oracles/audit/tree/pool.hpp"

namespace smdd {
namespace {

using namespace tree_audit;
using proof::require;

void check_scale(const Instance& instance, const TreeCertificate& certificate, WorkMeter& meter) {
    require(certificate.unit > 0 && certificate.denominator > 0, "its unit and denominator must be positive");
    require(Wide{instance.total_weight() / certificate.unit} * certificate.denominator <= INT64_MAX,
            "its denominator takes the total weight past 64 bits");
    for (std::size_t j = 0; j < instance.jobs().size() && certificate.unit > 1; ++j) {
        for (std::size_t i = 0; i < machines_to_try(instance.job(j)); ++i) {
            meter.spend(5);
            const Weight weight = option_of(instance, j, i).value_or(JobOption{}).weight;
            require(weight % certificate.unit == 0, "its unit does not divide every weight");
        }
    }
}

using Nodes = std::span<const TreeNode>;

// Removes one whole tree from the front of `rest`.
Nodes take_tree(Nodes& rest) {
    std::size_t size = 0;
    for (std::size_t subtrees_owed = 1; subtrees_owed > 0; ++size) {
        require(size < rest.size(), "its tree leaves a case out");
        subtrees_owed = rest[size].is_leaf() ? subtrees_owed - 1 : subtrees_owed + 1;
    }
    return std::exchange(rest, rest.subspan(size)).first(size);
}

void check_names(const Instance& instance, const TreeCertificate& certificate, Nodes tree) {
    for (const TreeNode& node : tree) {
        if (node.kind == TreeNode::Kind::leaf) {
            require(node.index < certificate.multipliers.size(), "a leaf names a row that is not there");
            require(certificate.multipliers[node.index].size() == instance.jobs().size(),
                    "a row of its multipliers does not have one for each job");
        } else if (node.kind != TreeNode::Kind::pool && node.kind != TreeNode::Kind::more) {
            require(node.index < instance.jobs().size(), "a question names a job that is not there");
        }
        require(node.kind != TreeNode::Kind::on || static_cast<std::size_t>(node.value) < instance.machines(),
                "a question names a machine that is not there");
    }
}

// Calls `at_leaf` with `cases` holding the answers on the path to that leaf.
template <class AtLeaf>
void walk(Nodes tree, Cases& cases, AtLeaf at_leaf) {
    struct Fork {
        const TreeNode* question;
        bool yes;
    };
    std::vector<Fork> path;
    for (const TreeNode& node : tree) {
        if (!node.is_leaf()) {
            path.push_back({&node, true});
            cases.assume(node, true);
            continue;
        }
        at_leaf(node);
        for (; !path.empty() && !path.back().yes; path.pop_back()) cases.retract();
        if (path.empty()) break;
        cases.retract();
        path.back().yes = false;
        cases.assume(*path.back().question, false);
    }
}

// The largest bound of any leaf, and at least that of the empty schedule.
Weight bound_of_tree(const Instance& instance, const TreeCertificate& certificate, Nodes tree, Weight claimed,
                     WorkMeter& meter) {
    check_names(instance, certificate, tree);
    const auto as_weight = [&](Wide bound) {
        const Wide units =
            std::clamp<Wide>(bound / certificate.denominator, 0, instance.total_weight() / certificate.unit);
        return static_cast<Weight>(units) * certificate.unit;
    };
    Leaves leaves(instance, certificate, claimed, meter);
    if (tree[0].kind == TreeNode::Kind::leaf) {
        const Weight quick = as_weight(leaves.density_bound(certificate.multipliers[tree[0].index]));
        if (quick <= claimed) return quick;
    }
    Cases cases(instance, meter);
    std::optional<Pool> pool;
    Weight largest = 0;
    walk(tree, cases, [&](const TreeNode& leaf) {
        if (leaf.kind == TreeNode::Kind::leaf) {
            const std::optional<Wide> bound = leaves.bound(cases, certificate.multipliers[leaf.index]);
            largest = std::max(largest, as_weight(bound.value_or(0)));
            return;
        }
        if (!pool) pool.emplace(instance, meter);
        largest = std::max(largest, pool->bound(cases).value_or(0));
    });
    return largest;
}

Weight bound_of_parts(const Instance& instance, const TreeCertificate& certificate, Nodes rest,
                      WorkMeter& meter) {
    require(certificate.parts.size() == instance.jobs().size(),
            "its parts do not have one entry for each job");
    std::vector<std::vector<Job>> jobs(certificate.part_bounds.size());
    for (std::size_t j = 0; j < certificate.parts.size(); ++j) {
        require(certificate.parts[j] < jobs.size(), "a job is in a part that has no bound");
        jobs[certificate.parts[j]].push_back(instance.job(j));
    }
    Weight total = 0;  // no part's bound is above its own total weight
    for (std::size_t part = 0; part < jobs.size(); ++part) {
        meter.spend(100);
        const Instance alone(instance.machines(), std::move(jobs[part]));
        total += bound_of_tree(alone, certificate, take_tree(rest), certificate.part_bounds[part], meter);
    }
    return total;
}

}  // namespace

Weight proved_bound(const Instance& instance, const TreeCertificate& certificate, const Budget& budget) {
    WorkMeter meter(budget);
    check_scale(instance, certificate, meter);
    Nodes rest = certificate.tree;
    const std::size_t trees = certificate.parts.empty() ? 1 : certificate.part_bounds.size();
    for (std::size_t k = 0; k < trees; ++k) take_tree(rest);
    require(rest.empty(), "its tree goes on after the last leaf");

    rest = certificate.tree;
    if (!certificate.parts.empty()) return bound_of_parts(instance, certificate, rest, meter);
    for (const Row& row : certificate.multipliers) {
        require(row.size() == instance.jobs().size(),
                "a row of its multipliers does not have one for each job");
    }
    return bound_of_tree(instance, certificate, rest, certificate.bound, meter);
}

}  // namespace smdd
