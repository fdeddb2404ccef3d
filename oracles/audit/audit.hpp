// Judges an answer from any program. Nothing in the answer is trusted, and nothing here comes from a solver.
#pragma once

#include <optional>
#include <string>

#include "model/answer.hpp"
#include "model/budget.hpp"

namespace smdd {

/// Solves the instance afresh. It need not be right: only a valid schedule or a sound certificate counts.
using SecondOpinion = Answer (*)(const Instance&, const Budget&);

/// Checks the schedule, the value and any certificate. What these leave open goes to enumeration, the second
/// opinion and Z3 in turn, within the budget; if it has no deadline, those three share
/// `default_audit_seconds`.
Audit audit_answer(const Instance& instance, const ClaimedAnswer& answer, const Budget& budget = {},
                   SecondOpinion second_opinion = nullptr);

inline constexpr double default_audit_seconds = 10;

/// The bound that a certificate proves, or nothing if there is none or its kind is unknown. Throws
/// FlawedCertificate, and OutOfReach if the budget is spent.
std::optional<Weight> certified_bound(const Instance& instance, const Certificate& certificate,
                                      const Budget& budget = {});

}  // namespace smdd
