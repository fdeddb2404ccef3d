// The certificate of branch and bound: a tree of cases that covers all schedules, and for each leaf the
// Lagrange multipliers that bound its schedules. oracles/audit/tree.hpp says why that is a proof.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace smdd {

/// A leaf, or a question about a job. A question is followed by its subtree for yes, then by that for no.
struct TreeNode {
    enum class Kind {
        leaf,    ///< Row `index` of the multipliers bounds every schedule that is left.
        on,      ///< Does job `index` run on machine `value`?
        out,     ///< Is job `index` rejected?
        before,  ///< Does job `index`, if it runs, start before time `value`?
        more,    ///< Do more than `value` jobs run?
        pool,    ///< A leaf that is bounded by pooling all machines into one.
    };

    Kind kind = Kind::leaf;
    std::size_t index = 0;
    std::int64_t value = 0;

    bool is_leaf() const { return kind == Kind::leaf || kind == Kind::pool; }
    bool operator==(const TreeNode&) const = default;
};

struct TreeCertificate {
    static constexpr std::string_view kind = "tree";

    /// Divides every weight that can be earned, so that a bound can be rounded down to a multiple of it.
    std::int64_t unit = 1;
    /// An entry x of `multipliers` stands for x · unit / denominator.
    std::int64_t denominator = 1;
    /// Each row has an entry for each job.
    std::vector<std::vector<std::int64_t>> multipliers;
    /// In preorder. A lone leaf where there was no branching.
    std::vector<TreeNode> tree;
    /// What it sets out to prove. Never trusted: it only lets a checker stop at an argument that is enough.
    std::int64_t bound = 0;
    /// Empty, or for each job the number of its part. `tree` is then a tree for each part in turn, which sees
    /// only that part's jobs, numbered from 0, and has its own entry of `part_bounds` in place of `bound`.
    std::vector<std::size_t> parts = {};
    std::vector<std::int64_t> part_bounds = {};

    bool operator==(const TreeCertificate&) const = default;
};

}  // namespace smdd
