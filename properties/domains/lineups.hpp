#pragma once

#include "properties/domains/edd_assignments.hpp"

namespace smdd {
inline DomainOf<EddAssignment> over_lineups(AssignmentSearch search) {
    return over_assignments(std::move(search));
}
using LineupScope = AssignmentScope;
using LineupSearch = AssignmentSearch;
}  // namespace smdd
