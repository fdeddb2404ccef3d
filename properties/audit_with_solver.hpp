// The auditor may not call a solver, but this layer sees both, and can hand it one as a second opinion.
#pragma once

#include "oracles/audit/audit.hpp"
#include "solvers/solver.hpp"

namespace smdd {

/// Audits an answer of any size. Where it has no certificate, `auto` is asked for a better schedule or for a
/// certificate, and the auditor checks that as it would anyone's.
inline Audit audit_with_solver(const Instance& instance, const ClaimedAnswer& answer,
                               const Budget& budget = {}) {
    return audit(instance, answer, budget, [](const Instance& same, const Budget& share) {
        return run_solver(*find_solver("auto"), same, share);
    });
}

}  // namespace smdd
