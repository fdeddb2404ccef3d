#include "properties/claims/report.hpp"

#include <array>

namespace smdd {

std::string_view name_of(Verdict verdict) {
    constexpr std::array names{"holds", "refuted", "undecided"};
    return names.at(static_cast<std::size_t>(verdict));
}

std::string_view name_of(Evidence::Kind kind) {
    constexpr std::array names{"random", "exhaustive", "z3", "given", "kernel"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string_view name_of(Origin origin) {
    constexpr std::array names{"paper", "slip", "control", "ours"};
    return names.at(static_cast<std::size_t>(origin));
}

std::string_view name_of(Grade grade) { return grade == Grade::proved ? "proved" : "tested"; }

const Evidence* ClaimReport::find(Evidence::Kind kind) const {
    const auto found = std::ranges::find(evidence, kind, &Evidence::kind);
    return found == evidence.end() ? nullptr : &*found;
}

const ClaimReport* LedgerReport::find(std::string_view id) const {
    const auto found = std::ranges::find(claims, id, &ClaimReport::id);
    return found == claims.end() ? nullptr : &*found;
}

std::optional<Grade> grade_of(const ClaimReport& row) {
    const bool decided = row.verdict != Verdict::undecided;
    // The kernel proves the expected verdict. If the search reached the other, that one is not proved.
    if (row.find(Evidence::Kind::kernel) != nullptr && (!decided || row.verdict == row.expected))
        return Grade::proved;
    return decided ? std::optional(Grade::tested) : std::nullopt;
}

}  // namespace smdd
