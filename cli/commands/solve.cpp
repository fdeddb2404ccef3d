#include <memory>

#include "api/algorithms.hpp"
#include "cli/flags.hpp"
#include "cli/input_flags.hpp"
#include "cli/interrupt.hpp"
#include "cli/messages.hpp"
#include "cli/progress.hpp"
#include "formats/formats.hpp"
#include "report/html/pages.hpp"
#include "report/solve/solution.hpp"

namespace smdd::cli {
namespace {

struct Options {
    std::string file;
    InputFlags input;
    std::string algorithm = "auto";
    std::optional<double> time_limit;
    std::uint64_t threads = 0;
    std::uint64_t seed = 1;
    std::string force;
    std::string csv;
    std::string html;
    bool csv_like_input = false;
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
    if (options.csv_like_input && options.csv.empty()) throw InputError("--csv-like-input: needs --csv FILE");
    if (options.json && writes_to_standard_output(options)) {
        throw InputError("--json: standard output is already taken by --csv or --html");
    }
    options.input.check_standard_input({options.file});
    check_output_paths({options.csv, options.html}, options.input.paths({options.file}));
}

report::Solution read_problem(const Options& options) {
    report::Solution solution;
    solution.document = read_document(load_source(options.file), options.input.load(), solution.warnings);
    if (!options.force.empty()) choose_forced_job(solution, options.force);
    tell_reading(options.file, solution.document);
    for (const std::string& warning : solution.warnings) warn(warning);
    return solution;
}

void solve_problem(report::Solution& solution, const Options& options) {
    const std::size_t told = solution.warnings.size();
    {
        ProgressLine progress{Labels(solution.document)};
        find_answer(solution,
                    {.algorithm = options.algorithm,
                     .time_limit = seconds_left(options.time_limit),
                     .threads = options.threads,
                     .seed = options.seed,
                     .interrupted = &catch_interrupts(),
                     .progress = [&](Weight value, Weight bound) { progress.update(value, bound); }});
    }
    if (options.trace) add_trace(solution);
    if (!options.csv.empty()) warn_if_forced_job_is_left_out(solution);
    for (std::size_t k = told; k < solution.warnings.size(); ++k) warn(solution.warnings[k]);
}

Exit run(const Options& options) {
    check_options(options);
    report::Solution solution = read_problem(options);
    try {
        solve_problem(solution, options);
    } catch (const RequiredJobsClash& clash) {
        tell(report::clash_text(solution.document, clash));
        if (options.json) write_file("-", report::clash_json(solution, clash));
        return Exit::fault;
    }
    const CsvDialect dialect = options.csv_like_input ? solution.document.dialect : CsvDialect();
    const auto usual_report = [&] {
        return options.json ? report::solution_json(solution)
                            : report::solution_text(solution, report::Canvas::of(stdout));
    };
    write_outputs({{options.csv, [&] { return to_csv(solution.document, solution.answer, dialect); }},
                   {options.html, [&] { return report::solve_page(solution, file_label(options.file)); }},
                   {writes_to_standard_output(options) ? "" : "-", usual_report}});
    return Exit::ok;
}

Action declare(Flags& flags) {
    const auto options = std::make_shared<Options>();
    flags.required("FILE", options->file, "The instance, as JSON or CSV; - is standard input");
    options->input.declare(flags);
    flags.text("--algorithm", "NAME", options->algorithm, "One of those below (default: auto)");
    flags.seconds("--time-limit", options->time_limit, "Stop with the best schedule so far, as Ctrl-C does");
    flags.count("--threads", options->threads, 1, 1024, "How many threads (default: every available core)");
    flags.count("--seed", options->seed, 0, UINT64_MAX, "The seed of the local search (default 1)");
    flags.text("--force", "JOB", options->force,
               "Also find what it costs to insist on this job (name or position)");
    flags.toggle("--trace", options->trace, "With --algorithm dp, print table S");
    flags.text("--csv", "FILE", options->csv, "Write the schedule as CSV; - is standard output");
    flags.toggle("--csv-like-input", options->csv_like_input,
                 "Write it with the input's separator and decimal mark");
    flags.text("--html", "FILE", options->html,
               "Write a page with the chart, the work lists and the rejected jobs");
    flags.toggle("--json", options->json, "Print one JSON document");
    flags.footer(describe_algorithms());
    return [options] { return run(*options); };
}

const Command command(30, "solve", "Find the best schedule for an instance", declare);

}  // namespace
}  // namespace smdd::cli
