// Which column of a CSV file holds which field.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/csv/table.hpp"

namespace smdd {

/// The columns of a due date, a release or a weight: none, one for all machines, or one for each.
struct Columns {
    std::vector<std::size_t> list;
    bool per_machine = false;
};

struct InstanceLayout {
    std::optional<std::size_t> job;
    /// Only in a file with a row for each job and machine.
    std::optional<std::size_t> machine;
    std::size_t length = 0;
    Columns due;
    Columns release;
    Columns weight;
    /// From headings such as "due:North".
    std::vector<std::string> machine_names;

    std::vector<std::size_t> used() const;
};

/// Throws InputError on headings that repeat or contradict each other.
InstanceLayout find_layout(const CsvTable& table);

/// The column of a field that cannot depend on the machine. Throws InputError if there are two.
std::optional<std::size_t> single_column(const CsvTable& table, CsvField field);

/// The column of jobs' names. Of different headings, such as "job" and "id", the more usual one is taken.
std::optional<std::size_t> job_column(const CsvTable& table);

}  // namespace smdd
