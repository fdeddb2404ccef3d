// The bound that a certificate of any kind proves, under any objective. docs/certificates.md has the
// arguments, with an example of each.
#pragma once

#include <optional>

#include "model/budget.hpp"
#include "model/certificate.hpp"

namespace smdd {

/// Nothing if there is no certificate or its kind is unknown. Throws FlawedCertificate, and OutOfReach if the
/// budget is spent.
///
/// Under max-tardiness a certificate speaks of one bound, `claimed`: it proves that, or else only 0.
std::optional<Weight> certified_bound(const Instance& instance, const Certificate& certificate,
                                      const Budget& budget = {}, Weight claimed = 0);

/// The certificate within any `required` and `periods` around it.
const Certificate& innermost(const Certificate& certificate);

}  // namespace smdd
