#include <memory>

#include <fmt/format.h>
#include <unistd.h>

#include <smdd/json.hpp>

#include "cli/check/request.hpp"
#include "cli/messages.hpp"
#include "formats/formats.hpp"
#include "formats/text.hpp"
#include "properties/check/engine.hpp"
#include "properties/check/program.hpp"
#include "properties/search/draft.hpp"
#include "report/check/output.hpp"
#include "report/html/pages.hpp"

namespace smdd::cli {
namespace {

using checking::Program;
using checking::Protocol;

// One line on a terminal that says how far the check has come.
class Progress {
public:
    Progress() = default;
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress() { clear(); }

    void show(const CheckReport& report) {
        if (!on_terminal_ || (!report.failure && !quiet_.spent())) return;
        quiet_ = Budget::seconds(0.2);
        clear();
        if (report.failure) {
            write_stderr(fmt::format("{} at case {}; shrinking, now at {} jobs", to_string(report.verdict),
                                     report.cases, report.failure->instance.jobs().size()));
        } else {
            write_stderr(fmt::format("{} cases passed", report.cases));
        }
        shown_ = true;
    }

    void tell(const std::string& message) {
        clear();
        cli::tell(message);
    }

private:
    void clear() {
        if (std::exchange(shown_, false)) std::fputs("\r\x1b[K", stderr);
    }

    bool on_terminal_ = isatty(STDERR_FILENO) != 0;
    bool shown_ = false;
    Budget quiet_ = Budget::seconds(0.2);
};

Instance given_instance(const CheckRequest& request, Progress& progress) {
    if (request.from.empty()) {
        try {
            return instance_from_json(request.only);
        } catch (const InputError& error) {
            throw InputError(fmt::format("--only: {}", error.what()));
        }
    }
    // A file that names no machines can take their number from `--machines N`.
    const Range machines = request.family.over({.jobs = {0, 0}}).machines;
    std::vector<std::string> warnings;
    Document document = load_document(
        request.from, machines.min == machines.max ? std::optional<std::size_t>(machines.min) : std::nullopt,
        warnings);
    if (document.scale != Scale())
        warnings.emplace_back("the file's decimals are sent scaled to whole numbers");
    for (const std::string& warning : warnings) progress.tell("warning: " + warning);
    return std::move(document.instance);
}

checking::Setup setup_for(const CheckRequest& request, Progress& progress) {
    checking::Setup setup{.options = request.options, .as_given = !request.only.empty()};
    if (request.no_saved) setup.options.failures.clear();
    if (request.from.empty() && request.only.empty()) {
        setup.family = request.family.over();
    } else {
        const Instance given = given_instance(request, progress);
        setup.family = request.family.over(family_of(given));
        setup.options.from = in_shape(given, setup.family);
        if (!setup.options.from) {
            throw InputError(
                fmt::format("{}: the instance is outside the family that the flags describe; leave them out "
                            "to take it from the instance",
                            setup.as_given ? "--only" : "--from"));
        }
    }
    setup.notify = [&progress](const std::string& message) { progress.tell(message); };
    setup.progress = [&progress](const CheckReport& report) { progress.show(report); };
    return setup;
}

std::pair<CheckReport, Family> run(const CheckRequest& request) {
    Progress progress;
    checking::Setup setup = setup_for(request, progress);
    Program::Options how{request.stream ? Protocol::stream : request.text ? Protocol::text : Protocol::json};
    how.seconds = request.timeout.value_or(how.seconds);
    Program program(request.command, setup.family, how);
    how.in_shell = true;
    Program reference({request.against}, setup.family, how);
    if (!request.against.empty()) setup.reference = &reference;
    return {checking::run_check(program, setup), setup.family};
}

Exit check(const CheckRequest& request) {
    request.validate();
    if (!request.html.empty()) check_output_path(request.html);
    auto [report, family] = run(request);
    if (report.failure) report.replay = request.replay(*report.failure, family);
    fmt::print("{}", request.json ? report::check_json(report, family) : report::check_text(report, family));
    if (!request.html.empty()) write_file(request.html, report::check_page(report));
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
