// From the first failure to one with the fewest jobs.
#pragma once

#include "properties/check/examiner.hpp"

namespace smdd::checking {

struct Finding {
    /// What was examined. The failure itself may be on one of its relatives.
    Sample sample;
    Outcome outcome;
};

/// Replaces a finding by simpler ones of the same kind, and passes each to `keep` at once.
/// Returns false if it ran out of calls or time.
bool minimise(Finding& finding, Examiner& examiner, const Setup& setup,
              const std::function<void(const Finding&)>& keep);

}  // namespace smdd::checking
