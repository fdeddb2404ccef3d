// An audit's result, in the user's names and units.
#pragma once

#include <string>

#include "model/document.hpp"
#include "oracles/audit/audit.hpp"

namespace smdd::cli {

/// The verdict, and one sentence that says why.
std::string audit_text(const Document& document, const ClaimedAnswer& answer, const Audit& audit);

std::string audit_json(const Document& document, const ClaimedAnswer& answer, const Audit& audit);

}  // namespace smdd::cli
