#include "oracles/audit/tree.hpp"

#include "model/terms.hpp"
#include "oracles/audit/tree/leaves.hpp"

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

void check_shape(const Instance& instance, const TreeCertificate& certificate) {
    for (const Row& row : certificate.multipliers) {
        require(row.size() == instance.jobs().size(),
                "a row of its multipliers does not have one for each job");
    }
    std::size_t subtrees_owed = 1;
    for (const TreeNode& node : certificate.tree) {
        require(subtrees_owed > 0, "its tree goes on after the last leaf");
        if (node.kind == TreeNode::Kind::leaf) {
            require(node.index < certificate.multipliers.size(), "a leaf names a row that is not there");
            --subtrees_owed;
            continue;
        }
        require(node.index < instance.jobs().size(), "a question names a job that is not there");
        require(node.kind != TreeNode::Kind::on || static_cast<std::size_t>(node.value) < instance.machines(),
                "a question names a machine that is not there");
        ++subtrees_owed;
    }
    require(subtrees_owed == 0, "its tree leaves a case out");
}

// The largest bound of any leaf, and at least that of the empty schedule.
Wide walk(const TreeCertificate& certificate, Cases& cases, Leaves& leaves) {
    struct Fork {
        const TreeNode* question;
        bool yes;
    };
    std::vector<Fork> path;
    Wide largest = 0;
    for (const TreeNode& node : certificate.tree) {
        if (node.kind != TreeNode::Kind::leaf) {
            path.push_back({&node, true});
            cases.assume(node, true);
            continue;
        }
        largest = std::max(largest, leaves.bound(cases, certificate.multipliers[node.index]).value_or(0));
        for (; !path.empty() && !path.back().yes; path.pop_back()) cases.retract();
        if (path.empty()) break;
        cases.retract();
        path.back().yes = false;
        cases.assume(*path.back().question, false);
    }
    return largest;
}

}  // namespace

Weight proved_bound(const Instance& instance, const TreeCertificate& certificate, const Budget& budget) {
    WorkMeter meter(budget);
    check_scale(instance, certificate, meter);
    check_shape(instance, certificate);
    const auto as_weight = [&](Wide bound) {
        const Wide units =
            std::min<Wide>(bound / certificate.denominator, instance.total_weight() / certificate.unit);
        return static_cast<Weight>(units) * certificate.unit;
    };

    Leaves leaves(instance, certificate, meter);
    if (certificate.tree.size() == 1) {
        const Weight pooled =
            as_weight(leaves.pooled_bound(certificate.multipliers[certificate.tree[0].index]));
        if (pooled <= certificate.bound) return pooled;
    }
    Cases cases(instance, meter);
    return as_weight(walk(certificate, cases, leaves));
}

}  // namespace smdd
