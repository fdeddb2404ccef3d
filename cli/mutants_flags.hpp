// The flags of `smdd mutants`, which two programs read: smdd, and smdd-mutants, to which it hands over.
#pragma once

#include "cli/flags.hpp"

namespace smdd::cli {

inline constexpr const char* mutants_summary = "Measure the suite: run it against faults planted in its code";

struct MutantsOptions {
    std::vector<std::string> names;
    std::uint64_t seed = 1;
    bool json = false;

    /// The arguments that give these options.
    std::vector<std::string> words() const;
};

Action declare_mutants(Flags& flags, Exit (*run)(const MutantsOptions&));

}  // namespace smdd::cli
