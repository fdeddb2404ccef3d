#include "properties/claims/report.hpp"

#include <array>

namespace smdd {

std::string_view name_of(Verdict verdict) {
    constexpr std::array names{"holds", "refuted", "undecided"};
    return names.at(static_cast<std::size_t>(verdict));
}

std::string_view name_of(Evidence::Kind kind) {
    constexpr std::array names{"random", "exhaustive", "z3", "given"};
    return names.at(static_cast<std::size_t>(kind));
}

}  // namespace smdd
