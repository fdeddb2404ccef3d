#include "model/formats/csv_roster.hpp"

#include <algorithm>
#include <unordered_map>

#include <fmt/core.h>

#include "model/formats/limits.hpp"
#include "model/formats/quantities.hpp"
#include "model/formats/text.hpp"

namespace smdd {
namespace {

std::string_view read_name(const CsvRow& row, std::size_t column) {
    if (row.text(column).size() > limits::name_bytes) {
        row.fail(column, fmt::format("is past the limit of {} bytes for a name", limits::name_bytes));
    }
    return row.text(column);
}

/// Calls `visit` on the row at this position, to report on it.
void at_row(const CsvTable& table, std::size_t position, const std::function<void(const CsvRow&)>& visit) {
    std::size_t count = 0;
    table.each_row([&](const CsvRow& row) {
        if (count++ == position) visit(row);
    });
}

void fail_as_repeated(const CsvTable& table, std::size_t column, std::pair<std::size_t, std::size_t> rows,
                      std::string_view advice) {
    std::size_t first_line = 0;
    at_row(table, rows.first, [&](const CsvRow& row) { first_line = row.line(); });
    at_row(table, rows.second, [&](const CsvRow& row) {
        row.fail(column, fmt::format("is repeated from line {}; {}", first_line, advice));
    });
}

Roster roster_of_jobs(const CsvTable& table, const InstanceLayout& layout, std::size_t rows) {
    if (rows > limits::jobs) throw InputError(fmt::format("is past the limit of {} jobs", limits::jobs));
    Roster roster{.jobs = rows, .machine_names = layout.machine_names};
    if (!layout.job) return roster;
    roster.job_names.reserve(rows);
    table.each_row([&](const CsvRow& row) { roster.job_names.emplace_back(read_name(row, *layout.job)); });
    if (const auto repeat = find_repeat(roster.job_names)) {
        fail_as_repeated(table, *layout.job, *repeat, "give each job one row and its own name");
    }
    if (std::ranges::all_of(roster.job_names, &std::string::empty)) roster.job_names.clear();
    return roster;
}

Roster roster_of_pairs(const CsvTable& table, const InstanceLayout& layout, std::size_t rows) {
    using Positions = std::unordered_map<std::string, std::uint32_t>;
    const auto enrol = [](const CsvRow& row, std::size_t column, std::string key, Positions& positions,
                          std::vector<std::string>& names, std::size_t limit) {
        if (key.empty()) row.fail(column, "is empty; name the job and the machine in every row");
        const auto [entry, fresh] =
            positions.try_emplace(std::move(key), static_cast<std::uint32_t>(names.size()));
        if (fresh) names.emplace_back(row.text(column));
        if (names.size() > limit) row.fail(column, fmt::format("is past the limit of {} names", limit));
        return entry->second;
    };
    Roster roster;
    roster.pairs.reserve(rows);
    Positions jobs;
    Positions machines;
    table.each_row([&](const CsvRow& row) {
        const std::string job(read_name(row, *layout.job));
        const std::string machine = machine_key(read_name(row, *layout.machine));
        roster.pairs.emplace_back(
            enrol(row, *layout.job, job, jobs, roster.job_names, limits::width),
            enrol(row, *layout.machine, machine, machines, roster.machine_names, limits::width));
    });
    roster.jobs = roster.job_names.size();
    return roster;
}

void keep_lists_to_limit(const InstanceLayout& layout, const Roster& roster) {
    std::size_t lists = 0;
    for (const Columns* field : {&layout.due, &layout.release, &layout.weight}) {
        if (field->per_machine || (layout.machine && !field->list.empty())) ++lists;
    }
    if (lists * roster.jobs * roster.machine_names.size() > limits::list_entries) {
        throw InputError(fmt::format("{} jobs on {} machines are past the limit of {} list entries in all",
                                     roster.jobs, roster.machine_names.size(), limits::list_entries));
    }
}

void refuse_repeated_pairs(const CsvTable& table, const InstanceLayout& layout, const Roster& roster) {
    const std::size_t machines = roster.machine_names.size();
    std::vector<bool> given(roster.jobs * machines);
    for (std::size_t row = 0; row < roster.pairs.size(); ++row) {
        const auto [job, machine] = roster.pairs[row];
        if (given[job * machines + machine]) {
            const auto first = std::ranges::find(roster.pairs, roster.pairs[row]) - roster.pairs.begin();
            fail_as_repeated(table, *layout.job, {first, row}, "give each job one row for each machine");
        }
        given[job * machines + machine] = true;
    }
}

/// Names that may not mean what the user thinks, though they can be read.
void warn_of_names(const InstanceLayout& layout, const Roster& roster, std::vector<std::string>& warnings) {
    if (roster.job_names.empty()) return;
    const std::string last = lowered(roster.job_names.back());
    if (last == "total" || last == "totals" || last == "grand total" || last == "sum") {
        warnings.push_back(fmt::format("the last row, {}, was read as a job; remove it if it is not one",
                                       excerpt(roster.job_names.back())));
    }
    if (!layout.machine) return;
    std::vector<std::string> folded;
    folded.reserve(roster.jobs);
    for (const std::string& name : roster.job_names) folded.push_back(machine_key(name));
    if (const auto alike = find_repeat(folded)) {
        warnings.push_back(fmt::format("{} and {} were read as two jobs; spell them alike if they are one",
                                       excerpt(roster.job_names[alike->first]),
                                       excerpt(roster.job_names[alike->second])));
    }
}

}  // namespace

Roster read_roster(const CsvTable& table, const InstanceLayout& layout, std::size_t rows,
                   std::vector<std::string>& warnings) {
    Roster roster =
        layout.machine ? roster_of_pairs(table, layout, rows) : roster_of_jobs(table, layout, rows);
    keep_lists_to_limit(layout, roster);
    if (layout.machine) refuse_repeated_pairs(table, layout, roster);
    warn_of_names(layout, roster, warnings);
    return roster;
}

}  // namespace smdd
