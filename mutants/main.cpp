// smdd-mutants: smdd with the faults planted in it, and `mutants` as its only command.
#include <fmt/format.h>

#include "cli/mutants_flags.hpp"
#include "mutants/report.hpp"

namespace smdd::mutants {
namespace {

cli::Exit run(const cli::MutantsOptions& options) {
    const Measurement measurement = measure(select_mutants(options.names), options.seed);
    fmt::print("{}", options.json ? report_json(measurement) : report_text(measurement));
    if (measurement.shows_fault()) return cli::Exit::fault;
    return measurement.undecided() ? cli::Exit::undecided : cli::Exit::ok;
}

const cli::Command command(0, "mutants", cli::mutants_summary,
                           [](cli::Flags& flags) { return cli::declare_mutants(flags, run); });

}  // namespace
}  // namespace smdd::mutants

int main(int argc, char** argv) { return smdd::cli::run_program(argc, argv); }
