#include <algorithm>
#include <memory>

#include <fmt/format.h>

#include <smdd/solve.hpp>

#include "api/algorithms.hpp"
#include "cli/flags.hpp"
#include "cli/interrupt.hpp"
#include "cli/messages.hpp"
#include "cli/progress.hpp"
#include "formats/decimal.hpp"
#include "formats/formats.hpp"
#include "formats/text.hpp"
#include "report/html/pages.hpp"
#include "report/solve/solution.hpp"
#include "solvers/paper/dp.hpp"

namespace smdd::cli {
namespace {

struct Options {
    std::string file;
    std::string algorithm = "auto";
    std::optional<std::uint64_t> machines;
    Objective objective = Objective::on_time;
    std::optional<double> time_limit;
    std::uint64_t threads = 0;
    std::uint64_t seed = 1;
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
    find_algorithm(options.algorithm);
    if (options.trace && options.algorithm != "dp")
        throw InputError("--trace: prints table S, so it needs --algorithm dp");
    if (options.json && writes_to_standard_output(options)) {
        throw InputError("--json: standard output is already taken by --csv or --html");
    }
    check_output_paths({options.csv, options.html}, {options.file});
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

report::Solution solve_file(const Options& options) {
    std::vector<std::string> warnings;
    report::Solution solution{.document = load_document(options.file, options.machines, warnings)};
    for (const std::string& warning : warnings) warn(warning);
    set_objective(solution.document, options.objective);
    const Instance& instance = solution.document.instance;
    if (!options.force.empty()) solution.forced_job = find_job(solution.document, options.force);
    {
        ProgressLine progress{Labels(solution.document)};
        solution.answer =
            solve(instance, {.algorithm = options.algorithm,
                             .time_limit = seconds_left(options.time_limit),
                             .threads = options.threads,
                             .seed = options.seed,
                             .force = solution.forced_job,
                             .interrupted = &catch_interrupts(),
                             .progress = [&](Weight value, Weight bound) { progress.update(value, bound); }});
    }
    for (const std::string& note : solution.answer.notes) warn(note);
    if (options.trace && solution.answer.optimal())
        solution.trace = dp_trace(instance, solution.answer.schedule);
    if (options.trace && !solution.answer.optimal()) warn("stopped before table S was full");
    return solution;
}

Exit run(const Options& options) {
    check_options(options);
    const report::Solution solution = solve_file(options);
    const auto usual_report = [&] {
        return options.json ? report::solution_json(solution)
                            : report::solution_text(solution, report::Canvas::of(stdout));
    };
    write_outputs({{options.csv, [&] { return to_csv(solution.document, solution.answer); }},
                   {options.html, [&] { return report::solve_page(solution, file_label(options.file)); }},
                   {writes_to_standard_output(options) ? "" : "-", usual_report}});
    return Exit::ok;
}

Action declare(Flags& flags) {
    const auto options = std::make_shared<Options>();
    flags.required("FILE", options->file, "The instance, as JSON or CSV; - is standard input");
    flags.text("--algorithm", "NAME", options->algorithm, "One of those below (default: auto)");
    flags.parsed(
        "--objective", "NAME",
        [options](const std::string& name) { options->objective = objective_named(name); },
        "on-time (default), max-tardiness or total-tardiness");
    flags.count("--machines", options->machines, 1, max_magnitude,
                "How many machines, for a file that does not say");
    flags.seconds("--time-limit", options->time_limit, "Stop with the best schedule so far, as Ctrl-C does");
    flags.count("--threads", options->threads, 1, 1024, "How many threads (default: every available core)");
    flags.count("--seed", options->seed, 0, UINT64_MAX, "The seed of the local search (default 1)");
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
