// The bound that each kind of certificate proves. Each throws FlawedCertificate if it proves none, and
// OutOfReach if the budget is spent; each is safe on any numbers and any instance, whether or not the
// certificate was made for it. None looks at required jobs or open periods, which only rule schedules out.
#pragma once

#include "model/budget.hpp"
#include "model/certificate.hpp"
#include "oracles/audit/proof.hpp"

namespace smdd {

/// Upper bounds on the weight on time.
Weight proved_bound(const Instance& instance, const PriceCertificate& certificate, const Budget& budget = {});
Weight proved_bound(const Instance& instance, const ThresholdCertificate& certificate,
                    const Budget& budget = {});
Weight proved_bound(const Instance& instance, const CountingCertificate& certificate,
                    const Budget& budget = {});

/// A lower bound on the total weighted tardiness.
Weight proved_bound(const Instance& instance, const TimePriceCertificate& certificate,
                    const Budget& budget = {});

}  // namespace smdd
