#include "report/check/output.hpp"

#include <fmt/format.h>

#include "formats/text.hpp"
#include "properties/check/protocol.hpp"
#include "properties/check/report.hpp"
#include "report/text/gantt.hpp"

namespace smdd::report {
namespace {

// The last lines of what a program wrote, indented and made safe to print.
std::string quotation(std::string_view title, std::string_view text) {
    constexpr std::size_t most_lines = 20;
    constexpr std::size_t most_characters = 400;
    std::vector<std::string_view> lines;
    for (std::size_t end = 0; !text.empty(); text.remove_prefix(std::min(end + 1, text.size()))) {
        end = std::min(text.find('\n'), text.size());
        lines.push_back(text.substr(0, end > 0 && text[end - 1] == '\r' ? end - 1 : end));
    }
    if (lines.empty()) return "";
    std::string out = fmt::format("\n{}\n{}", title, lines.size() > most_lines ? "  ...\n" : "");
    for (std::size_t k = lines.size() - std::min(lines.size(), most_lines); k < lines.size(); ++k) {
        out += fmt::format("  {}\n", printable(lines[k], most_characters));
    }
    return out;
}

std::string failure_text(const CheckFailure& failure, const Family& family) {
    constexpr std::size_t most_jobs_as_json = 40;
    const Canvas canvas = Canvas::of(stdout, 2);
    const auto shown = [&](std::string_view title, const Instance& instance) {
        std::string text = fmt::format("\n{}\n{}", title, instance_table(instance, canvas));
        if (instance.jobs().size() <= most_jobs_as_json)
            text += fmt::format("  {}\n", checking::json_case(instance, family));
        return text;
    };
    std::string out = shown("The instance", failure.instance);
    if (failure.related) out += shown("The related instance", *failure.related);
    if (failure.schedule) {
        out += "\nThe program's schedule\n" + gantt(failure.instance, *failure.schedule, canvas);
    } else {
        out += quotation("The program's output", failure.standard_output);
    }
    if (failure.best_schedule && !failure.instance.jobs().empty()) {
        out += fmt::format("\n{}\n{}", checking::best_schedule_title(failure),
                           gantt(failure.instance, *failure.best_schedule, canvas));
    }
    if (const std::string changes = checking::difference(failure); !changes.empty())
        out += fmt::format("\n{}\n", changes);
    return out + quotation("The program's standard error", failure.standard_error);
}

// A program's output need not be UTF-8, but JSON must be.
std::string json_string(std::string_view text) {
    std::string valid;
    while (!text.empty()) {
        const std::string_view before = text;
        valid += take_character(text) ? before.substr(0, before.size() - text.size()) : "\ufffd";
    }
    std::string out;
    append_json_string(out, valid);
    return out;
}

std::string text_or_null(std::string_view text) { return text.empty() ? "null" : json_string(text); }

std::string json_number(const std::optional<Weight>& number) {
    return number ? std::to_string(*number) : "null";
}

std::string json_schedule(const std::optional<Schedule>& schedule) {
    if (!schedule) return "null";
    std::string out = "[";
    for (const Placement& at : *schedule) {
        out += fmt::format(R"({}{{"job": {}, "machine": {}, "start": {}}})", out.size() > 1 ? ", " : "",
                           at.job, at.machine, at.start);
    }
    return out + "]";
}

class JsonObject {
public:
    void add(std::string_view key, std::string_view json) {
        fields_ += fmt::format("{}{}: {}", fields_.empty() ? "" : ", ", json_string(key), json);
    }
    void add(std::string_view key, std::uint64_t count) { add(key, std::to_string(count)); }
    std::string text() const { return "{" + fields_ + "}"; }

private:
    std::string fields_;
};

void add_details(JsonObject& json, const CheckFailure& failure, const Family& family) {
    json.add("reason", text_or_null(failure.reason));
    json.add("value", json_number(failure.value));
    json.add("schedule", json_schedule(failure.schedule));
    json.add("best_schedule", json_schedule(failure.best_schedule));
    json.add("judged_by", text_or_null(failure.judged_by));
    json.add("related", failure.related ? checking::json_case(*failure.related, family) : "null");
    json.add("stdout", json_string(failure.standard_output));
    json.add("stderr", json_string(failure.standard_error));
    json.add("original_jobs", failure.original_jobs);
    json.add("earlier_cases", failure.earlier_cases);
    json.add("runs", failure.runs);
    json.add("failed_runs", failure.failed_runs);
    json.add("saved", text_or_null(failure.saved_as));
}

}  // namespace

std::string check_text(const CheckReport& report, const Family& family) {
    std::string out = fmt::format("{}\n{}\n", checking::headline(report), checking::evidence(report));
    if (!report.failure) return out;
    out += failure_text(*report.failure, family) + "\n";
    if (!report.failure->saved_as.empty())
        out += fmt::format("Saved as {}\n", printable(report.failure->saved_as));
    return out + fmt::format("Replay: {}\n", report.replay);
}

std::string check_json(const CheckReport& report, const Family& family) {
    JsonObject passed_by;
    for (const auto& [source, count] : report.passed_by) passed_by.add(source, count);
    const auto& failure = report.failure;
    JsonObject json;
    json.add("verdict", json_string(to_string(report.verdict)));
    json.add("seed", report.seed);
    json.add("cases", report.cases);
    json.add("calls", report.calls);
    json.add("passed_by", passed_by.text());
    json.add("unjudged", report.unjudged);
    json.add("note", text_or_null(report.note));
    json.add("counterexample", failure ? checking::json_case(failure->instance, family) : "null");
    json.add("optimum", json_number(failure ? failure->optimum : std::nullopt));
    json.add("replay", text_or_null(report.replay));
    if (failure) add_details(json, *failure, family);
    return json.text() + "\n";
}

}  // namespace smdd::report
