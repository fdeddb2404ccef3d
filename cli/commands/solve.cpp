#include <algorithm>
#include <memory>

#include <fmt/format.h>

#include "cli/flags.hpp"
#include "cli/html/pages.hpp"
#include "cli/solve/algorithms.hpp"
#include "cli/solve/solution.hpp"
#include "cli/solve/watch.hpp"
#include "model/formats/decimal.hpp"
#include "model/formats/formats.hpp"
#include "model/formats/text.hpp"
#include "solvers/paper/dp.hpp"

namespace smdd::cli {
namespace {

struct Options {
    std::string file;
    std::string algorithm = "auto";
    std::optional<std::uint64_t> machines;
    std::optional<double> time_limit;
    std::string force;
    std::string csv;
    std::string html;
    bool trace = false;
    bool json = false;
};

/// Whether a file takes the place of the usual report.
bool writes_to_standard_output(const Options& options) {
    return is_standard_output(options.csv) || is_standard_output(options.html);
}

/// Finds what would go wrong at the end, before the time to solve is spent.
void check_options(const Options& options) {
    if (options.trace && options.algorithm != "dp")
        throw InputError("--trace: prints table S, so it needs --algorithm dp");
    if (options.json && writes_to_standard_output(options)) {
        throw InputError("--json: standard output is already taken by --csv or --html");
    }
    if (!options.csv.empty() && options.csv == options.html)
        throw InputError("--csv and --html: name the same file");
    for (const std::string& path : {options.csv, options.html}) {
        if (!path.empty()) check_output_path(path, options.file);
    }
}

std::size_t find_job(const Document& document, const std::string& word) {
    const auto& names = document.job_names;
    if (const auto named = std::ranges::find(names, word); named != names.end()) {
        return static_cast<std::size_t>(named - names.begin());
    }
    const auto number = parse_decimal(word);
    if (number && number->exponent == 0 && number->digits >= 0 &&
        number->digits < document.instance.jobs().size()) {
        return static_cast<std::size_t>(number->digits);
    }
    throw InputError(fmt::format("--force: {} is neither the name of a job nor a position, from 0, among {}",
                                 excerpt(word), counted(document.instance.jobs().size(), "job")));
}

Solution solve(const Options& options) {
    const Solver& algorithm = find_algorithm(options.algorithm);
    std::vector<std::string> warnings;
    Solution solution{.document = load_document(options.file, options.machines, warnings)};
    for (const std::string& warning : warnings) fmt::print(stderr, "smdd: warning: {}\n", warning);
    const Instance& instance = solution.document.instance;
    const Labels labels(solution.document);

    std::optional<double> limit = options.time_limit;
    if (!options.force.empty()) {
        solution.forced_job = find_job(solution.document, options.force);
        if (limit) *limit /= 2;  // the rest is for the second solve
    }
    solution.answer = run_algorithm(algorithm, instance, Watch(limit, labels).budget());
    if (solution.forced_job) {
        solution.forcing = force_job(instance, solution.answer, *solution.forced_job, find_algorithm("auto"),
                                     Watch(options.time_limit, labels).budget());
    }
    if (options.trace && solution.answer.optimal())
        solution.trace = dp_trace(instance, solution.answer.schedule);
    if (options.trace && !solution.answer.optimal())
        fmt::print(stderr, "smdd: warning: stopped before table S was full\n");
    return solution;
}

Exit run(const Options& options) {
    check_options(options);
    const Solution solution = solve(options);
    if (!writes_to_standard_output(options)) {
        write_file("-", options.json ? solution_json(solution) : solution_text(solution, Canvas::of(stdout)));
    }
    if (!options.csv.empty()) write_file(options.csv, to_csv(solution.document, solution.answer));
    if (!options.html.empty()) write_file(options.html, solve_page(solution, file_label(options.file)));
    return Exit::ok;
}

Action declare(Flags& flags) {
    const auto options = std::make_shared<Options>();
    flags.required("FILE", options->file, "The instance, as JSON or CSV; - is standard input");
    flags.text("--algorithm", "NAME", options->algorithm, "One of those below (default: auto)");
    flags.count("--machines", options->machines, 1, max_magnitude,
                "How many machines, for a file that does not say");
    flags.seconds("--time-limit", options->time_limit, "Stop with the best schedule so far, as Ctrl-C does");
    flags.text("--force", "JOB", options->force,
               "Also find what it costs to insist on this job (name or position)");
    flags.toggle("--trace", options->trace, "With --algorithm dp, print table S");
    flags.text("--csv", "FILE", options->csv, "Write the schedule as CSV; - is standard output");
    flags.text("--html", "FILE", options->html, "Write a page with the chart and the rejected jobs");
    flags.toggle("--json", options->json, "Print one JSON document");
    flags.footer(describe_algorithms());
    return [options] { return run(*options); };
}

const Command command(30, "solve", "Find the best schedule for an instance", declare);

}  // namespace
}  // namespace smdd::cli
