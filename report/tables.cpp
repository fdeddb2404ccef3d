#include "report/tables.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace smdd::report {
namespace {

constexpr std::size_t most_machines = 10;

std::string rest_note(std::size_t shown, std::size_t all) {
    return shown < all ? fmt::format("… and {}", counted(all - shown, "more job")) : "";
}

bool has_field(const Instance& instance, PerMachine Job::* field) {
    return std::ranges::any_of(instance.jobs(), [&](const Job& job) { return job.*field != Job{}.*field; });
}

void add_field(Table& table, const Instance& instance, const Labels& labels, const char* name,
               PerMachine Job::* field) {
    const bool listed =
        std::ranges::any_of(instance.jobs(), [&](const Job& job) { return (job.*field).is_list(); });
    const std::size_t machines = listed ? std::min(instance.machines(), most_machines) : 1;
    for (std::size_t i = 0; i < machines; ++i) {
        table.columns.push_back(
            {machines > 1 ? fmt::format("{}:{}", name, labels.machine_tag(i)) : name, true});
        for (std::size_t j = 0; j < table.rows.size(); ++j) {
            const std::int64_t value = (instance.job(j).*field)[i];
            table.rows[j].push_back(field == &Job::weight ? labels.weight(value) : labels.due(value));
        }
    }
    if (listed && machines < instance.machines()) {
        table.note = fmt::format("Only the first {} of {} machines are shown. {}", machines,
                                 instance.machines(), rest_note(table.rows.size(), instance.jobs().size()));
    }
}

}  // namespace

Table jobs_table(const Instance& instance, const Labels& labels, std::size_t most_rows) {
    Table table{.columns = {{"job"}, {"length", true}}};
    for (std::size_t j = 0; j < std::min(instance.jobs().size(), most_rows); ++j) {
        table.rows.push_back({labels.job_tag(j), labels.time(instance.job(j).length)});
    }
    table.note = rest_note(table.rows.size(), instance.jobs().size());
    if (has_field(instance, &Job::release)) add_field(table, instance, labels, "release", &Job::release);
    add_field(table, instance, labels, "due", &Job::due);
    if (has_field(instance, &Job::weight)) add_field(table, instance, labels, "weight", &Job::weight);
    return table;
}

Table schedule_table(const Instance& instance, const Schedule& schedule, const Labels& labels,
                     std::size_t most_rows) {
    Table table{
        .columns = {{"job"}, {"machine"}, {"start", true}, {"end", true}, {"due", true}, {"weight", true}}};
    for (std::size_t k = 0; k < std::min(schedule.size(), most_rows); ++k) {
        const Placement& at = schedule[k];
        auto& row = table.rows.emplace_back(
            std::vector{labels.job_tag(at.job), labels.machine_tag(at.machine), labels.time(at.start)});
        if (at.job < instance.jobs().size() && at.machine < instance.machines()) {
            const Job& job = instance.job(at.job);
            row.insert(row.end(), {labels.time(Wide{at.start} + job.length), labels.due(job.due[at.machine]),
                                   labels.weight(job.weight[at.machine])});
        }
        row.resize(table.columns.size(), "?");
    }
    table.note = rest_note(table.rows.size(), schedule.size());
    return table;
}

}  // namespace smdd::report
