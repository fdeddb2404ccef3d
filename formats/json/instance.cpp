// Instances as JSON, in and out.
#include <algorithm>

#include <fmt/format.h>

#include <smdd/json.hpp>

#include "formats/formats.hpp"
#include "formats/json/reader.hpp"
#include "formats/limits.hpp"
#include "formats/quantities.hpp"
#include "formats/text.hpp"

namespace smdd {
namespace {

class InstanceReader {
public:
    InstanceReader(std::string& text, Scaler& scaler) : text_(text), scaler_(scaler) {}

    Document read(std::optional<std::size_t> asked_machines) {
        JsonValue::read(text_, [&](JsonValue& root) { read_root(root); });
        const std::size_t machines = settle_machines(machines_, asked_machines);
        check_lists(machines);
        if (const auto repeat = find_repeat(job_names_)) {
            fail_in_job(repeat->second, "name",
                        fmt::format("{} is also the name of jobs[{}]; give each job its own",
                                    excerpt(job_names_[repeat->first]), repeat->first));
        }
        if (!job_names_.empty()) job_names_.resize(jobs_.size());
        return {Instance(machines, std::move(jobs_)), std::move(job_names_), std::move(machine_names_)};
    }

private:
    void read_root(JsonValue& root) {
        if (!root.is_object()) root.fail_to_be(R"(an object with "machines" and "jobs")");
        bool has_jobs = false;
        root.each_field([&](JsonValue& field) {
            if (field.key() == "machines") read_machines(field);
            if (field.key() != "jobs") return;
            has_jobs = true;
            constexpr std::string_view shortest_job = R"({"length":1,"due":1},)";
            const std::size_t most = std::min(text_.size() / shortest_job.size(), limits::jobs);
            jobs_.reserve(most);
            offsets_.reserve(most);
            field.each_entry([&](JsonValue& entry) { read_job(entry); });
        });
        if (!has_jobs) root.fail(R"(the key "jobs" is missing)");
    }

    void read_machines(JsonValue& field) {
        if (!field.is_list()) {
            const auto number = parse_decimal(field.token());
            if (!number || number->places() > 0 || number->digits < 1 || number->scaled(0) > max_magnitude) {
                field.fail_to_be("a whole number from 1 to 4e18, or a list of names");
            }
            machines_ = static_cast<std::size_t>(field.number().scaled(0));
            return;
        }
        field.each_entry([&](JsonValue& entry) {
            if (entry.index() == limits::width) {
                field.fail(fmt::format("is past the limit of {} names", limits::width));
            }
            machine_names_.emplace_back(read_name(entry));
        });
        if (machine_names_.empty()) field.fail("the list is empty; name at least one machine");
        if (const auto repeat = find_repeat(machine_names_)) {
            field.fail(fmt::format("{} is repeated; give each machine its own name",
                                   excerpt(machine_names_[repeat->first])));
        }
        machines_ = machine_names_.size();
    }

    static std::string_view read_name(JsonValue& value) {
        const std::string_view name = parse_decimal(value.token()) ? value.token() : value.string();
        if (name.size() > limits::name_bytes) {
            value.fail(fmt::format("is past the limit of {} bytes for a name", limits::name_bytes));
        }
        return name;
    }

    void read_job(JsonValue& entry) {
        if (entry.index() == limits::jobs)
            entry.fail(fmt::format("is past the limit of {} jobs", limits::jobs));
        Job& job = jobs_.emplace_back(Job{.length = 0, .weight = scaler_.default_weight()});
        offsets_.push_back(entry.offset());
        bool has_due = false;
        entry.each_field([&](JsonValue& field) {
            const std::string_view key = field.key();
            if (key == "length") {
                job.length = read_number(field, Quantity::length);
            } else if (key == "due") {
                job.due = read_per_machine(field, Quantity::due);
                has_due = true;
            } else if (key == "release") {
                job.release = read_per_machine(field, Quantity::release);
            } else if (key == "weight") {
                job.weight = read_per_machine(field, Quantity::weight);
            } else if (key == "name") {
                job_names_.resize(entry.index());
                job_names_.emplace_back(read_name(field));
            } else {
                field.fail("unknown key; a job has name, length, due, release and weight");
            }
        });
        if (job.length == 0) entry.fail(R"(the key "length" is missing)");
        if (!has_due) entry.fail(R"(the key "due" is missing)");
    }

    PerMachine read_per_machine(JsonValue& field, Quantity quantity) {
        if (!field.is_list()) return read_number(field, quantity);
        list_.clear();
        const std::size_t room = std::min(limits::list_entries - list_entries_, limits::width);
        field.gather_naturals(list_, scaler_.keeps(quantity) ? room : 0, [&](JsonValue& entry) {
            if (list_.size() == room) {
                entry.fail(fmt::format("is past the limit of {} entries in a list, or of {} in all",
                                       limits::width, limits::list_entries));
            }
            list_.push_back(read_number(entry, quantity));
        });
        if (list_.empty()) field.fail("the list is empty; give one number, or one for each machine");
        list_entries_ += list_.size();
        return list_;
    }

    std::int64_t read_number(const JsonValue& value, Quantity quantity) {
        if (const std::int64_t natural = value.natural(); natural > 0 && scaler_.keeps(quantity))
            return natural;
        if (quantity == Quantity::due && value.is_null()) return barred;
        const Decimal number = value.number();
        if (const auto whole = scaler_.whole(number, quantity)) return *whole;
        value.fail(fmt::format("{} {}", printable(value.token(), 48), scaler_.objection(number, quantity)));
    }

    // Left to the end, because "machines" may come after "jobs".
    void check_lists(std::size_t machines) const {
        for (std::size_t j = 0; j < jobs_.size(); ++j) {
            const auto check = [&](const PerMachine& values, std::string_view key) {
                if (!values.is_list() || values.list().size() == machines) return;
                fail_in_job(j, key,
                            fmt::format("needs one entry for each machine, which is {}, and has {}", machines,
                                        values.list().size()));
            };
            check(jobs_[j].due, "due");
            check(jobs_[j].release, "release");
            check(jobs_[j].weight, "weight");
        }
    }

    [[noreturn]] void fail_in_job(std::size_t job, std::string_view key, std::string_view cause) const {
        throw InputError(
            fmt::format("line {}: jobs[{}].{}: {}", line_at(text_, offsets_[job]), job, key, cause));
    }

    std::string& text_;
    Scaler& scaler_;
    std::optional<std::size_t> machines_;
    std::vector<std::string> machine_names_;
    std::vector<Job> jobs_;
    std::vector<std::string> job_names_;
    std::vector<std::size_t> offsets_;
    std::vector<std::int64_t> list_;
    std::size_t list_entries_ = 0;
};

void append_field(std::string& out, std::string_view key, const PerMachine& values) {
    out.append(", \"").append(key).append(values.is_list() ? "\": [" : "\": ");
    for (std::size_t i = 0; i < std::max<std::size_t>(values.list().size(), 1); ++i) {
        if (i > 0) out += ", ";
        if (values[i] == barred) {
            out += "null";
        } else {
            append_decimal(out, values[i]);
        }
    }
    if (values.is_list()) out += ']';
}

}  // namespace

Document document_from_json(std::string text, std::optional<std::size_t> machines) {
    return read_scaled([&](Scaler& scaler) { return InstanceReader(text, scaler).read(machines); });
}

Instance instance_from_json(std::string_view json) {
    std::vector<std::string> warnings;
    return document_from_json(decode_text(std::string(json), warnings), std::nullopt).instance;
}

std::string to_json(const Instance& instance) {
    std::string out = fmt::format(R"({{"machines": {}, "jobs": [)", instance.machines());
    for (const Job& job : instance.jobs()) {
        out += out.back() == '[' ? R"({"length": )" : R"(, {"length": )";
        append_decimal(out, job.length);
        append_field(out, "due", job.due);
        if (job.release != PerMachine(0)) append_field(out, "release", job.release);
        if (job.weight != PerMachine(1)) append_field(out, "weight", job.weight);
        out += '}';
    }
    return std::move(out) + "]}";
}

}  // namespace smdd
