// The faults live in a program of their own, so that none of them is ever part of smdd.
#include <cerrno>
#include <filesystem>
#include <system_error>

#include <fmt/format.h>
#include <unistd.h>

#include <smdd/instance.hpp>

#include "cli/mutants_flags.hpp"

namespace smdd::cli {
namespace {

// Next to smdd in a build, and under libexec once installed.
std::string find_runner() {
    const std::filesystem::path here = std::filesystem::read_symlink("/proc/self/exe").parent_path();
    const std::filesystem::path installed = here.parent_path() / "libexec/smdd";
    for (const auto& folder : {here, installed}) {
        if (exists(folder / "smdd-mutants")) return folder / "smdd-mutants";
    }
    throw InputError(fmt::format("smdd-mutants is in neither {} nor {}; build the target smdd-mutants",
                                 here.string(), installed.string()));
}

Exit hand_over(const MutantsOptions& options) {
    std::string runner = find_runner();
    std::vector<std::string> words = options.words();
    std::vector<char*> argv{runner.data()};
    for (std::string& word : words) argv.push_back(word.data());
    argv.push_back(nullptr);
    execv(runner.c_str(), argv.data());
    const int cause = errno;
    throw std::system_error(cause, std::generic_category(), "could not start " + runner);
}

const Command command(70, "mutants", mutants_summary,
                      [](Flags& flags) { return declare_mutants(flags, hand_over); });

}  // namespace
}  // namespace smdd::cli
