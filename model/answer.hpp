// The answers that solvers and oracles build.
#pragma once

#include <smdd/answer.hpp>

#include "model/certificate.hpp"
#include "model/objective.hpp"

namespace smdd {

/// The answer for a schedule that is known to be optimal.
Answer optimal_answer(const Instance& instance, Schedule schedule);

/// The answer for a valid schedule about which nothing more is known.
Answer feasible_answer(const Instance& instance, Schedule schedule);

/// An answer of ours, as a claim to be audited.
ClaimedAnswer as_claim(Answer answer);

}  // namespace smdd
