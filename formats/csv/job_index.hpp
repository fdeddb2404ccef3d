// The jobs and machines that the rows of a CSV file speak of, settled before any number is read.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "formats/csv/layout.hpp"

namespace smdd {

struct JobIndex {
    std::size_t jobs = 0;
    std::vector<std::string> job_names;
    std::vector<std::string> machine_names;
    /// With a row for each job and machine: the job and the machine of each row.
    std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;
};

/// `rows` is the table's number of rows. Throws InputError on a job that is repeated, and past the limits.
JobIndex read_job_index(const CsvTable& table, const InstanceLayout& layout, std::size_t rows,
                        std::vector<std::string>& warnings);

}  // namespace smdd
