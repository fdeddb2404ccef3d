#include "formats/csv/layout.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "formats/text.hpp"

namespace smdd {
namespace {

std::vector<std::size_t> columns_of(const CsvTable& table, CsvField field) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < table.headings().size(); ++column) {
        if (table.headings()[column].field == field) columns.push_back(column);
    }
    return columns;
}

[[noreturn]] void fail_as_rival(const CsvTable& table, std::size_t column, std::size_t earlier) {
    table.fail(column, fmt::format("repeats column {}, {}; remove or rename one of them", earlier + 1,
                                   excerpt(table.headings()[earlier].text)));
}

/// The first field that names machines gives their order, and every later one must name the same.
Columns per_machine_columns(const CsvTable& table, CsvField field, std::vector<std::string>& machine_names) {
    const auto& headings = table.headings();
    const std::vector<std::size_t> found = columns_of(table, field);
    if (found.empty() || (found.size() == 1 && !headings[found[0]].machine)) return {found, false};

    const bool gives_order = machine_names.empty();
    std::map<std::string, std::size_t> column_of;
    for (const std::size_t column : found) {
        if (!headings[column].machine) fail_as_rival(table, column == found[0] ? found[1] : column, found[0]);
        const auto [earlier, fresh] = column_of.emplace(machine_key(*headings[column].machine), column);
        if (!fresh) fail_as_rival(table, column, earlier->second);
        if (gives_order) machine_names.push_back(*headings[column].machine);
    }
    Columns columns{.per_machine = true};
    const std::string* lacking = nullptr;
    for (const std::string& name : machine_names) {
        if (const auto node = column_of.extract(machine_key(name))) {
            columns.list.push_back(node.mapped());
        } else if (lacking == nullptr) {
            lacking = &name;
        }
    }
    if (!column_of.empty()) {
        table.fail(column_of.begin()->second,
                   "names a machine that the other fields do not; check the spelling");
    }
    if (lacking != nullptr) {
        table.fail(found[0], fmt::format("the machine {} has no such column; add one", excerpt(*lacking)));
    }
    return columns;
}

void check_units(const CsvTable& table, const std::vector<std::size_t>& used) {
    std::map<bool, std::string_view> unit_of_kind;
    for (const std::size_t column : used) {
        const Heading& heading = table.headings()[column];
        if (heading.unit.empty()) continue;
        const auto earlier =
            unit_of_kind.emplace(heading.field == CsvField::weight, heading.unit).first->second;
        if (earlier != heading.unit) {
            table.fail(column, fmt::format("is in {}, but another column is in {}; use one unit",
                                           heading.unit, earlier));
        }
    }
}

/// With a row for each job and machine, the names say which rows belong together, so they must be beyond
/// doubt.
void check_row_for_each_pair(const CsvTable& table, const InstanceLayout& layout) {
    if (!layout.job) {
        table.fail(*layout.machine,
                   "a row for each job and machine needs a column headed " + usual_headings(CsvField::job));
    }
    const std::vector<std::size_t> names = columns_of(table, CsvField::job);
    if (names.size() > 1 && table.headings()[*layout.job].rank > 0) fail_as_rival(table, names[1], names[0]);
    if (!layout.machine_names.empty()) {
        table.fail(*layout.machine,
                   "the other headings name machines too; use this column or those, not both");
    }
}

}  // namespace

std::optional<std::size_t> single_column(const CsvTable& table, CsvField field) {
    const std::vector<std::size_t> found = columns_of(table, field);
    if (found.empty()) return std::nullopt;
    if (table.headings()[found[0]].machine)
        table.fail(found[0], "cannot depend on the machine; give one column for all");
    if (found.size() > 1) fail_as_rival(table, found[1], found[0]);
    return found[0];
}

std::optional<std::size_t> job_column(const CsvTable& table) {
    std::map<std::size_t, std::size_t> by_rank;
    for (const std::size_t column : columns_of(table, CsvField::job)) {
        const auto [earlier, fresh] = by_rank.emplace(table.headings()[column].rank, column);
        if (!fresh) fail_as_rival(table, column, earlier->second);
    }
    return by_rank.empty() ? std::nullopt : std::optional(by_rank.begin()->second);
}

std::vector<std::size_t> InstanceLayout::used() const {
    std::vector<std::size_t> all{length};
    if (job) all.push_back(*job);
    if (machine) all.push_back(*machine);
    for (const Columns* field : {&due, &release, &weight})
        all.insert(all.end(), field->list.begin(), field->list.end());
    return all;
}

InstanceLayout find_layout(const CsvTable& table) {
    InstanceLayout layout{.job = job_column(table),
                          .machine = single_column(table, CsvField::machine),
                          .length = single_column(table, CsvField::length).value()};
    layout.due = per_machine_columns(table, CsvField::due, layout.machine_names);
    layout.release = per_machine_columns(table, CsvField::release, layout.machine_names);
    layout.weight = per_machine_columns(table, CsvField::weight, layout.machine_names);
    if (layout.machine) check_row_for_each_pair(table, layout);
    check_units(table, layout.used());
    return layout;
}

}  // namespace smdd
