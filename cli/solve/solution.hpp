// What `smdd solve` found, and its forms for people and for programs.
#pragma once

#include <optional>
#include <string>

#include "cli/columns.hpp"
#include "cli/gantt.hpp"
#include "model/answer.hpp"
#include "model/document.hpp"
#include "model/reasons.hpp"
#include "solvers/forcing.hpp"

namespace smdd::cli {

struct Solution {
    Document document;
    /// Valid, and sorted by machine.
    Answer answer;
    /// The job that the user asked about, and what forcing it in costs: nothing if it fits nowhere.
    std::optional<std::size_t> forced_job;
    std::optional<Forcing> forcing;
    /// Table S, if it was asked for.
    std::string trace;
};

/// A screenful or two, however large the instance.
std::string solution_text(const Solution& solution, const Canvas& canvas);

/// One line: the answer, with the names, the rejected jobs and whatever else was asked for.
std::string solution_json(const Solution& solution);

/// How far the value may be from the optimum, as a share of the bound, rounded up: "0.82%".
std::string gap_text(const Answer& answer);

/// The sentences that say what the forced job costs.
std::string forcing_text(const Solution& solution);

/// A row for each of the first rejected jobs.
Table reasons_table(const Solution& solution, std::size_t most_rows);

}  // namespace smdd::cli
