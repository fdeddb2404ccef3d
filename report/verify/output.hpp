// A run of the ledger as a table and as JSON.
#pragma once

#include <string>

#include "properties/claims/report.hpp"

namespace smdd::report {

/// The table of verdicts and a summary. Rows that are not as expected are shown in full, and with
/// `all_in_full` all are.
std::string ledger_text(const LedgerReport& report, bool all_in_full);

std::string ledger_json(const LedgerReport& report);

/// The rows without any verdicts, for `--list`.
std::string list_text(const std::vector<ClaimReport>& rows);
std::string list_json(const std::vector<ClaimReport>& rows);

}  // namespace smdd::report
