#include "report/audit/audit.hpp"

#include <memory>

#include <fmt/format.h>

#include <smdd/audit.hpp>

#include "cli/flags.hpp"
#include "cli/input_flags.hpp"
#include "cli/messages.hpp"
#include "formats/formats.hpp"
#include "properties/kernel/audit/verified_checker.hpp"
#include "report/solve/changes.hpp"

namespace smdd::cli {
namespace {

struct Options {
    std::string instance;
    std::string answer;
    InputFlags input;
    std::optional<double> time_limit;
    bool json = false;
    bool kernel = false;
};

Exit run_audit(const Options& options) {
    options.input.check_standard_input({options.instance, options.answer});
    std::vector<std::string> warnings;
    const auto [document, answer] = read_answered_document(
        load_source(options.instance), load_source(options.answer), options.input.load(), warnings);
    tell_reading(options.instance, document);
    for (const std::string& warning : warnings) warn(warning);
    report::check_old_plan(document);

    const AuditOptions limits{.time_limit = options.time_limit, .replan = document.replan};
    const Audit result =
        options.kernel ? kernel::VerifiedChecker({.on_step = tell}).audit(document.instance, answer, limits)
                       : audit(document.instance, answer, limits);
    fmt::print("{}\n", options.json ? report::audit_json(document, answer, result, warnings) : report::audit_text(document, answer, result));
    if (result.verdict() == Audit::Verdict::confirmed) return Exit::ok;
    return result.verdict() == Audit::Verdict::refuted ? Exit::fault : Exit::undecided;
}

Action declare(Flags& flags) {
    const auto options = std::make_shared<Options>();
    flags.required("INSTANCE", options->instance, "The instance, in JSON or CSV; - is standard input");
    flags.required("ANSWER", options->answer,
                   "Any program's answer in JSON, or a schedule in CSV; - is standard input");
    options->input.declare(flags);
    flags.seconds("--time-limit", options->time_limit,
                  fmt::format("Give up then (default: {} s for a bound that comes with no certificate)",
                              default_audit_seconds));
    flags.toggle("--kernel", options->kernel, "Let the checker that is proved correct in Lean decide, alone");
    flags.toggle("--json", options->json, "Print one JSON document");
    flags.footer("Exit status: 0 confirmed, 1 something in the answer is false, 2 bad input, 3 cannot tell.");
    return [options] { return run_audit(*options); };
}

const Command command(40, "audit", "Check an answer's schedule, value, bound and certificate", declare);

}  // namespace
}  // namespace smdd::cli
