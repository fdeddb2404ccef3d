// Which question to ask at a node. Any choice is sound, and only the size of the tree depends on it.
#pragma once

#include <optional>

#include "solvers/general/bundle.hpp"
#include "solvers/general/node.hpp"

namespace smdd::general {

struct Branch {
    Question question;
    /// The answer to try first.
    bool likely = true;
};

/// A job counts for its length times its due date to the power of `lateness`, which is from 0 to 30, and 0 if
/// the problem is staggered.
///
/// Nothing if every job is rejected, or forced and able to start in only one period of its machine. The
/// relaxation with no multipliers is then a best schedule of the node.
std::optional<Branch> choose_branch(const Problem& problem, const Node& node, const Bundle& bundle,
                                    int lateness);

}  // namespace smdd::general
