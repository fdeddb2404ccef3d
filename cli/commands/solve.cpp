#include <memory>

#include <fmt/core.h>

#include "cli/flags.hpp"
#include "model/formats/formats.hpp"
#include "solvers/solver.hpp"

namespace smdd::cli {
namespace {

struct Options {
    std::string file;
    std::string algorithm = "auto";
    std::optional<std::uint64_t> machines;
    std::optional<double> time_limit;
    bool json = false;
};

Exit solve(const Options& options) {
    const Budget budget = options.time_limit ? Budget::seconds(*options.time_limit) : Budget{};
    std::vector<std::string> warnings;
    const Document document = load_document(options.file, options.machines, warnings);
    const Solver* solver = find_solver(options.algorithm);
    if (solver == nullptr) throw InputError("--algorithm: no such algorithm");
    const Answer answer = run_solver(*solver, document.instance, budget);
    if (const auto fault = find_violation(document.instance, answer.schedule))
        throw std::logic_error(fault->message);
    fmt::print("{}\n", to_json(answer, document.scale));
    return Exit::ok;
}

Action declare(Flags& flags) {
    const auto options = std::make_shared<Options>();
    flags.required("FILE", options->file, "The instance; - is standard input");
    flags.text("--algorithm", "NAME", options->algorithm, "How to solve it (default: auto)");
    flags.count("--machines", options->machines, 1, max_magnitude,
                "How many machines, if the file does not say");
    flags.seconds("--time-limit", options->time_limit, "Stop then, with the best schedule so far");
    flags.toggle("--json", options->json, "Print one JSON document");
    return [options] { return solve(*options); };
}

const Command command(30, "solve", "Find the best schedule for an instance", declare);

}  // namespace
}  // namespace smdd::cli
