#include "formats/csv/job_index.hpp"

#include <algorithm>
#include <unordered_map>

#include <fmt/format.h>

#include "formats/limits.hpp"
#include "formats/quantities.hpp"
#include "formats/text.hpp"

namespace smdd {
namespace {

std::string_view read_name(const CsvRow& row, std::size_t column) {
    if (row.text(column).size() > limits::name_bytes) {
        row.fail(column, fmt::format("is past the limit of {} bytes for a name", limits::name_bytes));
    }
    return row.text(column);
}

void fail_as_repeated(const CsvTable& table, std::size_t column, std::pair<std::size_t, std::size_t> rows,
                      std::string_view advice) {
    std::size_t first_line = 0;
    table.at_row(rows.first, [&](const CsvRow& row) { first_line = row.line(); });
    table.at_row(rows.second, [&](const CsvRow& row) {
        row.fail(column, fmt::format("is repeated from line {}; {}", first_line, advice));
    });
}

JobIndex index_of_jobs(const CsvTable& table, const InstanceLayout& layout, std::size_t rows) {
    JobIndex index{.jobs = rows, .machine_names = layout.machine_names};
    if (!layout.job) return index;
    index.job_names.reserve(rows);
    table.each_row([&](const CsvRow& row) { index.job_names.emplace_back(read_name(row, *layout.job)); });
    if (const auto repeat = find_repeat(index.job_names)) {
        fail_as_repeated(table, *layout.job, *repeat, "give each job one row and its own name");
    }
    if (std::ranges::all_of(index.job_names, &std::string::empty)) index.job_names.clear();
    return index;
}

JobIndex index_of_pairs(const CsvTable& table, const InstanceLayout& layout, std::size_t rows) {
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
    JobIndex index;
    index.pairs.reserve(rows);
    Positions jobs;
    Positions machines;
    table.each_row([&](const CsvRow& row) {
        const std::string job(read_name(row, *layout.job));
        const std::string machine = machine_key(read_name(row, *layout.machine));
        index.pairs.emplace_back(
            enrol(row, *layout.job, job, jobs, index.job_names, limits::width),
            enrol(row, *layout.machine, machine, machines, index.machine_names, limits::width));
    });
    index.jobs = index.job_names.size();
    return index;
}

void keep_lists_to_limit(const InstanceLayout& layout, const JobIndex& index) {
    std::size_t lists = 0;
    for (const Columns* field : {&layout.due, &layout.release, &layout.weight}) {
        if (field->per_machine || (layout.machine && !field->list.empty())) ++lists;
    }
    if (lists * index.jobs * index.machine_names.size() > limits::list_entries) {
        throw InputError(fmt::format("{} jobs on {} machines are past the limit of {} list entries in all",
                                     index.jobs, index.machine_names.size(), limits::list_entries));
    }
}

void refuse_repeated_pairs(const CsvTable& table, const InstanceLayout& layout, const JobIndex& index) {
    const std::size_t machines = index.machine_names.size();
    std::vector<bool> given(index.jobs * machines);
    for (std::size_t row = 0; row < index.pairs.size(); ++row) {
        const auto [job, machine] = index.pairs[row];
        if (given[job * machines + machine]) {
            const auto first = std::ranges::find(index.pairs, index.pairs[row]) - index.pairs.begin();
            fail_as_repeated(table, *layout.job, {first, row}, "give each job one row for each machine");
        }
        given[job * machines + machine] = true;
    }
}

/// A name without its accents, its final punctuation, or any difference of case, width or spacing.
std::string outline(std::string_view name) {
    std::string plain = folded_text(name);
    plain = machine_key(plain.erase(plain.find_last_not_of(".,;:") + 1));
    std::erase(plain, ' ');
    return plain;
}

/// With a row for each job and machine, a slip in a name silently makes one more job or machine.
void warn_of_near_twins(const std::vector<std::string>& names, std::string_view kind,
                        std::vector<std::string>& warnings) {
    std::vector<std::string> outlines;
    outlines.reserve(names.size());
    for (const std::string& name : names) outlines.push_back(outline(name));
    if (const auto alike = find_repeat(outlines)) {
        warnings.push_back(fmt::format("{} and {} were read as two {}; spell them alike if they are one",
                                       excerpt(names[alike->first]), excerpt(names[alike->second]), kind));
    }
}

}  // namespace

JobIndex read_job_index(const CsvTable& table, const InstanceLayout& layout, std::size_t rows,
                        std::vector<std::string>& warnings) {
    JobIndex index =
        layout.machine ? index_of_pairs(table, layout, rows) : index_of_jobs(table, layout, rows);
    keep_lists_to_limit(layout, index);
    if (layout.machine) {
        refuse_repeated_pairs(table, layout, index);
        warn_of_near_twins(index.job_names, "jobs", warnings);
        warn_of_near_twins(index.machine_names, "machines", warnings);
    }
    return index;
}

}  // namespace smdd
