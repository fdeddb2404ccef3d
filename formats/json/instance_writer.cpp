// Instances to JSON.
#include <smdd/json.hpp>

#include "formats/json/writer.hpp"
#include "model/objective.hpp"

namespace smdd {
namespace {

void write_field(JsonWriter& json, std::string_view key, const PerMachine& values) {
    const auto write = [&](std::int64_t value) { value == barred ? json.value(nullptr) : json.value(value); };
    json.key(key);
    if (!values.is_list()) return write(values[0]);
    json.list(values.list(), write);
}

void write_job(JsonWriter& json, const Job& job) {
    job.lengths.empty() ? json.field("length", job.length) : json.field("length", job.lengths);
    write_field(json, "due", job.due);
    if (job.release != PerMachine(0)) write_field(json, "release", job.release);
    if (job.weight != PerMachine(1)) write_field(json, "weight", job.weight);
    if (job.required) json.field("required", true);
}

void write_calendar(JsonWriter& json, const Calendar& calendar) {
    const auto write_period = [&](const Period& period) {
        json.list([&] { json.value(period.from).value(period.to); });
    };
    json.list(calendar, [&](const auto& periods) {
        json.object([&] {
            if (periods) json.key("open").list(*periods, write_period);
        });
    });
}

}  // namespace

std::string to_json(const Instance& instance) {
    return json_object([&](JsonWriter& json) {
        json.key("machines");
        if (instance.calendar().empty()) {
            json.value(instance.machines());
        } else {
            write_calendar(json, instance.calendar());
        }
        if (minimises(instance.objective())) json.field("objective", name_of(instance.objective()));
        json.key("jobs").list(instance.jobs(),
                              [&](const Job& job) { json.object([&] { write_job(json, job); }); });
    });
}

}  // namespace smdd
