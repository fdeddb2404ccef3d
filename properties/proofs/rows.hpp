// The ledger's rows that have obligations, by topic. Each topic is one file of this folder.
#pragma once

#include "properties/proofs/obligation.hpp"

namespace smdd::proofs {

struct Row {
    std::string claim;
    std::string proved;
    std::string assumed;
    std::vector<Step> steps;
};

std::vector<Row> ordering_rows();

/// All of the above.
const std::vector<Row>& rows();

}  // namespace smdd::proofs
