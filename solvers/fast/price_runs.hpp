#pragma once

#include "model/certificate.hpp"

namespace smdd::fast {

/// Adds the price of a slot that is later than all before it, keeping the list as short as it can be.
inline void append_price(std::vector<PriceCertificate::Run>& runs, Time slot, Weight price) {
    if (price == 0) return;
    if (!runs.empty() && runs.back().last == slot && runs.back().price == price) {
        ++runs.back().last;
    } else {
        runs.push_back({slot, slot + 1, price});
    }
}

/// With every slot free, the bound is the total weight.
inline PriceCertificate free_slots() {
    return {.prices = std::vector<std::vector<PriceCertificate::Run>>(1)};
}

}  // namespace smdd::fast
