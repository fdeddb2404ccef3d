// What `smdd solve` found, and its forms for people and for programs.
#pragma once

#include <optional>
#include <string>

#include "formats/document.hpp"
#include "formats/reason_text.hpp"
#include "model/answer.hpp"
#include "report/text/columns.hpp"
#include "report/text/gantt.hpp"

namespace smdd::report {

struct Solution {
    Document document;
    /// Valid, and sorted by machine.
    Answer answer;
    /// The job that the user asked to force in.
    std::optional<std::size_t> forced_job;
    /// Table S, if it was asked for.
    std::string trace;
};

/// A screenful or two, however large the instance.
std::string solution_text(const Solution& solution, const Canvas& canvas);

/// One line: the answer, with the names, the rejected jobs and whatever else was asked for.
std::string solution_json(const Solution& solution);

/// "value", "maximum tardiness" or "total tardiness".
std::string_view value_name(Objective objective);

std::size_t count_on_time(const Solution& solution);

/// The distance between the value and the bound, as a share of the larger, rounded up: "0.82%".
std::string gap_text(const Answer& answer);

/// The sentences that say what the forced job costs.
std::string forcing_text(const Solution& solution);

/// A row for each of the first rejected jobs.
Table reasons_table(const Solution& solution, std::size_t most_rows);

}  // namespace smdd::report
