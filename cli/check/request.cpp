#include "cli/check/request.hpp"

#include <limits>

#include <fmt/format.h>

#include "cli/shell.hpp"
#include "properties/check/protocol.hpp"
#include "properties/check/ratio.hpp"

namespace smdd::cli {
namespace {

using Words = std::vector<std::string>;

void append(Words& words, const Words& more) { words.insert(words.end(), more.begin(), more.end()); }

Words how_to_judge(const CheckRequest& request) {
    Words words;
    if (request.stream) words.emplace_back("--stream");
    if (request.text) words.emplace_back("--text");
    if (request.timeout) append(words, {"--timeout", fmt::format("{}", *request.timeout)});
    if (!checking::asks_for_optimum(request.options.ratio))
        append(words, {"--ratio", checking::to_string(request.options.ratio)});
    if (!request.against.empty()) append(words, {"--against", request.against});
    return words;
}

Words whole_run(const CheckRequest& request) {
    Words words = request.family.words();
    if (request.options.cases) append(words, {"--cases", std::to_string(*request.options.cases)});
    if (!request.from.empty()) append(words, {"--from", request.from});
    if (!request.only.empty()) append(words, {"--only", request.only});
    append(words, request.no_saved ? Words{"--no-saved"} : Words{"--failures", request.options.failures});
    return words;
}

}  // namespace

void CheckRequest::declare(Flags& flags) {
    constexpr std::uint64_t most = std::numeric_limits<std::uint64_t>::max();
    family.declare(flags);
    flags.count("--seed", options.seed, 0, most, "The same seed gives the same cases (default: 1)");
    flags.count("--cases", options.cases, 1, most,
                "How many cases (default: 1000, or 20000 with --stream; at most 20 seconds)");
    flags.seconds("--timeout", timeout, "Wall-clock time for each case (default: 10)");
    flags.toggle("--stream", stream, "One process: a line in and a line out for each case");
    flags.toggle("--text", text, "Send a line 'n m', then a line of numbers for each job");
    flags.text("--failures", "DIR", options.failures,
               "Where failures are saved and tried first (default: .smdd)");
    flags.toggle("--no-saved", no_saved, "Neither read nor save failures");
    flags.text("--from", "FILE", from, "Shrink this failing instance; it gives the defaults of the family");
    flags.text("--only", "JSON", only, "Send just this instance, and do not shrink it");
    flags.text("--against", "COMMAND", against, "Compare with this shell command instead of the oracles");
    flags.parsed(
        "--ratio", "R", [this](const std::string& word) { options.ratio = checking::parse_ratio(word); },
        "Pass any value of at least R times the optimum, such as 0.75 or 2/3");
    flags.text("--html", "FILE", html, "Also write the report as a page");
    flags.toggle("--json", json, "Print one JSON document");
    flags.rest("COMMAND", command, "The program to check, and its arguments, after --");
    flags.footer(
        "The program reads an instance on standard input, and prints the optimal value or a JSON answer.\n"
        "Example: smdd check --lengths 1,2 --due job -- python3 solver.py");
}

void CheckRequest::validate() const {
    if (command.empty()) throw InputError("name the program to check: smdd check [FLAGS] -- COMMAND");
    if (stream && text) throw InputError("--stream and --text are two protocols: give one");
    if (!from.empty() && !only.empty())
        throw InputError("--from and --only both name the instance: give one");
}

std::string CheckRequest::replay(const CheckFailure& failure, const Family& checked) const {
    constexpr std::size_t longest_word = 4096;
    const std::string instance = checking::json_case(failure.instance, checked);
    const bool alone = failure.earlier_cases == 0 && !failure.related && failure.failed_runs == failure.runs;
    Words words{"smdd", "check"};
    append(words, how_to_judge(*this));
    append(words, {"--seed", std::to_string(options.seed)});
    if (alone && instance.size() <= longest_word) {
        append(words, shape_words(checked));
        append(words, {"--only", instance});
    } else if (alone && !failure.saved_as.empty()) {
        append(words, family.words());
        append(words, {"--no-saved", "--from", failure.saved_as});
    } else {
        append(words, whole_run(*this));
    }
    if (json) words.emplace_back("--json");
    words.emplace_back("--");
    append(words, command);
    return shell_command(words);
}

}  // namespace smdd::cli
