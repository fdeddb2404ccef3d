// Judges an answer from any program. Nothing in the answer is trusted, and nothing here comes from a solver.
#pragma once

#include <optional>
#include <string>

#include "model/answer.hpp"
#include "model/budget.hpp"

namespace smdd {

struct Audit {
    enum class Verdict { confirmed, refuted, undecided };

    /// The first of these that applies.
    enum class Finding {
        invalid_schedule,  ///< `violation` says why.
        wrong_value,       ///< The schedule is worth `worth`, or there is none and the value is out of reach.
        bound_below_value,   ///< The answer contradicts itself.
        flawed_certificate,  ///< `note` says why.
        weak_certificate,    ///< It proves `proved`, and the answer claims less.
        better_schedule,     ///< `better` is worth more than the claimed bound.
        unproved_bound,      ///< Neither shown nor refuted. `note` may say what stood in the way.
        unproved_value,      ///< There is no schedule, and none that is worth the value was found.
        none,
    };

    enum class Evidence { total_weight, certificate, ladder, enumeration, second_opinion, z3 };

    Finding finding = Finding::none;
    /// As claimed, or else what the schedule is worth.
    std::optional<Weight> value;
    /// The least bound that the answer claims: an optimal answer claims its value.
    std::optional<Weight> bound;
    /// Of the answer's schedule, if it is valid.
    std::optional<Weight> worth;
    std::optional<Violation> violation;
    /// The bound that was proved, and by what.
    Weight proved = 0;
    Evidence evidence = Evidence::total_weight;
    /// The best valid schedule that was found, if it beats the answer's, with its worth.
    Schedule better;
    Weight better_worth = 0;
    std::string note;

    Verdict verdict() const;
};

/// Solves the instance afresh. It need not be right: only a valid schedule or a sound certificate counts.
using SecondOpinion = Answer (*)(const Instance&, const Budget&);

/// Checks the schedule, the value and any certificate. What these leave open goes to enumeration, the second
/// opinion and Z3 in turn, within the budget; if it has no deadline, those three share
/// `default_audit_seconds`.
Audit audit(const Instance& instance, const ClaimedAnswer& answer, const Budget& budget = {},
            SecondOpinion second_opinion = nullptr);

inline constexpr double default_audit_seconds = 10;

/// The bound that a certificate proves, or nothing if there is none or its kind is unknown. Throws
/// FlawedCertificate, and OutOfReach if the budget is spent.
std::optional<Weight> certified_bound(const Instance& instance, const Certificate& certificate,
                                      const Budget& budget = {});

/// An answer of ours, as a claim to be audited.
ClaimedAnswer as_claim(Answer answer);

}  // namespace smdd
