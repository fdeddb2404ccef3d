#include "formats/decimal.hpp"
#include "formats/formats.hpp"
#include "formats/text.hpp"
#include "report/solve/solution.hpp"

namespace smdd::report {
namespace {

template <class Items, class AppendItem>
void append_list(std::string& out, std::string_view key, const Items& items, AppendItem append_item) {
    out.append(", \"").append(key).append("\": [");
    for (const auto& item : items) {
        if (&item != &items.front()) out += ", ";
        append_item(item);
    }
    out += ']';
}

void append_names(std::string& out, std::string_view key, const std::vector<std::string>& names) {
    if (names.empty()) return;
    append_list(out, key, names, [&](const std::string& name) { append_json_string(out, name); });
}

void append_reason(std::string& out, const Reason& reason, Scale scale) {
    append_decimal(out += R"({"job": )", reason.job);
    out.append(R"(, "reason": ")").append(name_of(reason.kind)) += '"';
    if (reason.kind == Reason::Kind::crowded) {
        append_list(out, "by", reason.crowd, [&](const Placement& at) { append_decimal(out, at.job); });
        out += reason.more ? R"(, "more": true)" : R"(, "more": false)";
    } else if (reason.kind == Reason::Kind::has_room) {
        append_decimal(out += R"(, "machine": )", reason.place.machine);
        append_decimal(out += R"(, "start": )", reason.place.start, scale.time_decimals);
    }
    out += '}';
}

void append_forcing(std::string& out, const Forcing& forcing, Scale scale) {
    const auto weight = [&](Weight value) { return decimal_text(value, scale.weight_decimals); };
    const auto append_job = [&](std::size_t job) { append_decimal(out, job); };
    out += R"(, "cost": )" + (forcing.exact() ? weight(forcing.most_cost) : "null");
    out += R"(, "least_cost": )" + weight(forcing.least_cost);
    out += R"(, "most_cost": )" + weight(forcing.most_cost);
    out += R"(, "value": )" + weight(forcing.value);
    append_list(out, "dropped", forcing.dropped, append_job);
    append_list(out, "added", forcing.added, append_job);
    append_schedule(out += R"(, "schedule": )", forcing.schedule, scale);
}

}  // namespace

std::string solution_json(const Solution& solution) {
    const Document& document = solution.document;
    std::string out = to_json(solution.answer, document.scale);
    out.pop_back();
    const Reasons reasons(document.instance, solution.answer);
    append_list(out, "rejected", reasons.rejected(),
                [&](std::size_t job) { append_reason(out, reasons.why(job), document.scale); });
    append_names(out, "job_names", document.job_names);
    append_names(out, "machine_names", document.machine_names);
    if (solution.forced_job) {
        append_decimal(out += R"(, "forced": {"job": )", *solution.forced_job);
        out += solution.answer.forcing ? R"(, "possible": true)" : R"(, "possible": false)";
        if (solution.answer.forcing) append_forcing(out, *solution.answer.forcing, document.scale);
        out += '}';
    }
    if (!solution.trace.empty()) append_json_string(out += R"(, "trace": )", solution.trace);
    return std::move(out) + "}\n";
}

}  // namespace smdd::report
