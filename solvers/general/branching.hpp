// Which question to ask at a node. Any choice is sound, and only the size of the tree depends on it.
#pragma once

#include <optional>

#include "solvers/general/node.hpp"
#include "solvers/general/volume.hpp"

namespace smdd::general {

struct Branch {
    Question question;
    /// The answer to try first.
    bool likely = true;
};

/// Nothing if every job is rejected, or forced and able to start in only one period of its machine. The
/// relaxation with no multipliers is then a best schedule of the node.
std::optional<Branch> choose_branch(const Problem& problem, const Node& node, const Volume& volume);

}  // namespace smdd::general
