#include "cli/mutants_flags.hpp"

#include <memory>

namespace smdd::cli {

std::vector<std::string> MutantsOptions::words() const {
    std::vector<std::string> all{"mutants", "--seed", std::to_string(seed)};
    if (json) all.emplace_back("--json");
    if (!names.empty()) all.emplace_back("--");
    all.insert(all.end(), names.begin(), names.end());
    return all;
}

Action declare_mutants(Flags& flags, Exit (*run)(const MutantsOptions&)) {
    const auto options = std::make_shared<MutantsOptions>();
    flags.rest("NAME", options->names, "Only these mutants or areas (default: all)");
    flags.count("--seed", options->seed, 0, UINT64_MAX, "The seed of the random searches (default 1)");
    flags.toggle("--json", options->json, "Print the results as JSON");
    flags.footer(
        "Exits 1 if a mutant survives, if one no longer matches the code, or if the real code fails the same "
        "searches.");
    return [options, run] { return run(*options); };
}

}  // namespace smdd::cli
