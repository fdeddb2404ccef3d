// The sentences that every view of a report shares.
#pragma once

#include <smdd/check.hpp>

namespace smdd::checking {

/// The verdict and its reason.
std::string headline(const CheckReport& report);

/// What was tried, and how it was judged.
std::string evidence(const CheckReport& report);

/// Which jobs the best schedule treats differently from the solver's. Empty unless there are two valid
/// schedules and the solver's is worth less.
std::string difference(const CheckFailure& failure);

/// What to call `best_schedule`, with its value and its source.
std::string best_schedule_title(const CheckFailure& failure);

}  // namespace smdd::checking
