#include <memory>

#include <fmt/format.h>

#include "cli/check/progress.hpp"
#include "cli/check/request.hpp"
#include "cli/interrupt.hpp"
#include "cli/shell.hpp"
#include "formats/files.hpp"
#include "properties/check/corpus.hpp"
#include "properties/check/judging/ratio.hpp"
#include "properties/check/program/program.hpp"
#include "properties/check/run.hpp"
#include "report/check/output.hpp"
#include "report/html/pages.hpp"

namespace smdd::cli {
namespace {

using checking::Program;

// The family that the flags describe, with what they leave open taken from the base.
Family family_for(const CheckRequest& request, Family base) {
    Family family = request.family.over(std::move(base));
    if (request.text && family.ineligible && minimises(family.objective))
        throw InputError(
            "--text writes a barred machine as due date 0, which under a tardiness is a real due date: use "
            "JSON");
    return family;
}

// The instance of --from or --only.
StoredCase given_case(const CheckRequest& request, CheckProgress& progress) {
    const char* flag = request.from.empty() ? "--only" : "--from";
    // A file that names no machines can take their number from `--machines N`.
    const Range range = request.family.over({.jobs = {0, 0}}).machines;
    const auto machines = range.min == range.max ? std::optional<std::size_t>(range.min) : std::nullopt;
    std::vector<std::string> warnings;
    std::optional<StoredCase> given;
    try {
        given = request.from.empty() ? case_from_json(request.only, machines, warnings)
                                     : load_case(request.from, machines, warnings);
    } catch (const InputError& error) {
        throw InputError(request.from.empty() ? fmt::format("{}: {}", flag, error.what()) : error.what());
    }
    for (const std::string& warning : warnings) progress.warn(warning);
    given = checking::in_family(*given, family_for(request, given->family));
    if (given) return *given;
    throw InputError(
        fmt::format("{}: the instance is outside the family that the flags describe; leave them out to take "
                    "it from the instance",
                    flag));
}

checking::Setup setup_for(const CheckRequest& request, CheckProgress& progress) {
    checking::Setup setup{.options = request.options, .as_given = !request.only.empty()};
    CheckOptions& options = setup.options;
    if (!request.from.empty() || !request.only.empty()) setup.given = {given_case(request, progress)};
    setup.family = setup.given.empty() ? family_for(request, {}) : setup.given[0].family;
    setup.family_for = [&request](const Family& own) { return family_for(request, own); };
    if (request.timeout) setup.timeout = setup.stretched_timeout = *request.timeout;
    if (request.no_saved) options.failures.clear();
    if (request.wide) options.wide = request.family.left_open();
    try {
        if (request.ratio) options.ratio = checking::parse_ratio(*request.ratio, setup.family.objective);
    } catch (const InputError& error) {
        throw InputError(fmt::format("--ratio: {}", error.what()));
    }
    options.find_worst = request.ratio.has_value();
    options.interrupted = &catch_interrupts();
    options.progress = [&progress](const CheckReport& report) { progress.update(report); };
    setup.warn = [&progress](const std::string& message) { progress.warn(message); };
    return setup;
}

CheckReport run(const CheckRequest& request) {
    CheckProgress progress;
    checking::Setup setup = setup_for(request, progress);
    const Program reference({request.against}, {request.stream, request.text, true});
    const Program baseline({request.baseline}, {request.stream, request.text, true});
    if (!request.against.empty()) setup.reference = &reference;
    if (!request.baseline.empty()) setup.baseline = &baseline;
    CheckReport report = checking::run_check(Program(request.command, {request.stream, request.text}), setup);
    if (report.failure) report.replay = request.replay(*report.failure);
    report.wide = request.wide;
    // A script that reads the JSON may never look for them.
    if (request.json) {
        for (const std::string& path : report.skipped)
            progress.warn(fmt::format("skipped {}, which is outside the family", shell_command({path})));
    }
    return report;
}

Exit check(const CheckRequest& request) {
    request.validate();
    check_output_paths({request.html, request.junit}, {request.from});
    const CheckReport report = run(request);
    write_outputs(
        {{request.html, [&] { return report::check_page(report); }},
         {request.junit,
          [&] { return report::check_junit(report, shell_command(request.command), seconds_so_far()); }},
         {"-", [&] {
              return request.json ? report::check_json(report)
                                  : report::check_text(report, report::Canvas::of(stdout, 2));
          }}});
    end_if_interrupted();
    if (report.verdict == CheckVerdict::undecided) return Exit::undecided;
    return report.passed() ? Exit::ok : Exit::fault;
}

Action declare(Flags& flags) {
    const auto request = std::make_shared<CheckRequest>();
    request->declare(flags);
    return [request] { return check(*request); };
}

const Command command(20, "check", "Test your own solver, and shrink any failure to the smallest case",
                      declare);

}  // namespace
}  // namespace smdd::cli
