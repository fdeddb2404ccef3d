// Answers as JSON, in and out. What is read may come from any program, so only its form is checked here.
#include <algorithm>
#include <limits>

#include <fmt/format.h>

#include "formats/formats.hpp"
#include "formats/json/certificate.hpp"
#include "formats/json/reader.hpp"
#include "formats/limits.hpp"
#include "formats/quantities.hpp"
#include "formats/text.hpp"

namespace smdd {
namespace {

constexpr Wide most_weight = std::numeric_limits<Weight>::max();

[[noreturn]] void fail_on_decimals(const JsonValue& value, int decimals) {
    if (decimals == 0) value.fail_to_be("a whole number");
    value.fail_to_be(fmt::format("a multiple of {}, like the instance's numbers", decimal_text(1, decimals)));
}

Weight read_value(const JsonValue& field, Scale scale) {
    const Decimal number = field.number();
    if (number.places() > scale.weight_decimals) fail_on_decimals(field, scale.weight_decimals);
    const Wide value = number.scaled(scale.weight_decimals);
    if (value < -most_weight - 1 || value > most_weight) field.fail_to_be("a number that fits in 64 bits");
    return static_cast<Weight>(value);
}

/// No optimum lies between two whole weights or past 64 bits, so this keeps a bound exactly as true as it
/// was.
Weight read_bound(const JsonValue& field, Scale scale) {
    return static_cast<Weight>(
        std::clamp(field.number().scaled(scale.weight_decimals), -most_weight, most_weight));
}

Placement read_placement(JsonValue& entry, Scale scale) {
    std::optional<std::size_t> job;
    std::optional<std::size_t> machine;
    std::optional<Time> start;
    entry.each_field([&](JsonValue& field) {
        if (field.key() == "start") {
            start = claimed_start(field.number(), scale);
            if (!start) fail_on_decimals(field, scale.time_decimals);
        } else if (field.key() == "job" || field.key() == "machine") {
            if (field.is_string()) field.fail_to_be("a position, counted from 0");
            auto& position = field.key() == "job" ? job : machine;
            position = claimed_position(field.number());
            if (!position) fail_on_decimals(field, 0);
        }
    });
    if (!job || !machine || !start) {
        entry.fail(fmt::format(R"(the key "{}" is missing)", !job ? "job" : !machine ? "machine" : "start"));
    }
    return {*job, *machine, *start};
}

Schedule read_schedule(JsonValue& field, Scale scale) {
    Schedule schedule;
    field.each_entry([&](JsonValue& entry) {
        if (entry.index() == limits::jobs)
            entry.fail(fmt::format("is past the limit of {} jobs", limits::jobs));
        schedule.push_back(read_placement(entry, scale));
    });
    return schedule;
}

bool read_status(JsonValue& field, std::vector<std::string>* warnings) {
    const std::string status = lowered(trimmed(field.string()));
    if (warnings != nullptr && status != "optimal" && status != "feasible") {
        warnings->push_back(fmt::format(
            R"(status: {} was ignored, as it is neither "optimal" nor "feasible")", excerpt(status)));
    }
    return status == "optimal";
}

void read_field(JsonValue& field, Scale scale, ClaimedAnswer& answer, std::vector<std::string>* warnings) {
    const std::string_view key = field.key();
    if (field.is_null()) return;
    if (key == "value") answer.value = read_value(field, scale);
    if (key == "schedule") answer.schedule = read_schedule(field, scale);
    if (key == "bound") answer.bound = read_bound(field, scale);
    if (key == "status") answer.says_optimal = read_status(field, warnings);
    if (key == "certificate") answer.certificate = read_certificate(field.source());
}

}  // namespace

ClaimedAnswer answer_from_json(std::string_view json, Scale scale, std::vector<std::string>* warnings) {
    constexpr std::string_view byte_order_mark = "\ufeff";
    std::string text(json.substr(json.starts_with(byte_order_mark) ? byte_order_mark.size() : 0));
    ClaimedAnswer answer;
    JsonValue::read(text, [&](JsonValue& root) {
        if (parse_decimal(root.token())) {
            answer.value = read_value(root, scale);
            return;
        }
        if (!root.is_object()) root.fail_to_be(R"(one number, or an object with "value" or "schedule")");
        root.each_field([&](JsonValue& field) { read_field(field, scale, answer, warnings); });
        if (!answer.value && !answer.schedule) root.fail(R"(has neither "value" nor "schedule")");
    });
    return answer;
}

void append_schedule(std::string& out, const Schedule& schedule, Scale scale) {
    out += '[';
    for (const Placement& at : schedule) {
        if (out.back() != '[') out += ", ";
        append_decimal(out += R"({"job": )", at.job);
        append_decimal(out += R"(, "machine": )", at.machine);
        append_decimal(out += R"(, "start": )", at.start, scale.time_decimals);
        out += '}';
    }
    out += ']';
}

std::string to_json(const Answer& answer, Scale scale) {
    std::string out = fmt::format(R"({{"value": {}, "status": "{}", "bound": {}, "algorithm": )",
                                  decimal_text(answer.value, scale.weight_decimals),
                                  answer.optimal() ? "optimal" : "feasible",
                                  decimal_text(answer.bound, scale.weight_decimals));
    constexpr std::size_t usual_entry = 96;  // and room for the caller to add the rejected jobs
    out.reserve(out.size() + usual_entry * answer.schedule.size());
    append_json_string(out, answer.algorithm);
    append_schedule(out += R"(, "schedule": )", answer.schedule, scale);
    write_certificate(out += R"(, "certificate": )", answer.certificate);
    return std::move(out) + '}';
}

}  // namespace smdd
