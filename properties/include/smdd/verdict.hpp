// What a statement says of one input, and what a search says of the statement.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <smdd/schedule.hpp>

namespace smdd {

/// `holds` means that the search found no counterexample, on the evidence that comes with it.
enum class Verdict { holds, refuted, undecided };

std::string_view name_of(Verdict verdict);

/// A schedule worth drawing.
struct Figure {
    std::string caption;
    Schedule schedule;
};

/// A statement's result on one input. A plain `bool` converts to it.
struct Outcome {
    enum class Status {
        /// True here, and the input put it to the test.
        passed,
        /// True here, but too easily to count as a case.
        trivial,
        /// The premise is not met.
        skipped,
        failed,
    };

    Outcome(bool is_true) : status(is_true ? Status::passed : Status::failed) {}
    explicit Outcome(Status value) : status(value) {}

    static Outcome skip() { return Outcome(Status::skipped); }
    /// True here; counted as a case only if `tested`.
    static Outcome pass(bool tested) { return Outcome(tested ? Status::passed : Status::trivial); }
    static Outcome fail(std::string why, std::vector<Figure> shown = {}) {
        Outcome outcome(false);
        outcome.explanation = std::move(why);
        outcome.figures = std::move(shown);
        return outcome;
    }

    /// The same, with a number that is higher the closer the input came to failing. The search climbs on it.
    Outcome scored(double closeness) const {
        Outcome outcome = *this;
        outcome.score = closeness;
        return outcome;
    }

    bool failed() const { return status == Status::failed; }

    Status status;
    std::string explanation;
    std::vector<Figure> figures;
    /// The situations that this input reached, to be counted. Each must outlive the run, as literals do.
    std::vector<std::string_view> reached;
    std::optional<double> score;
};

}  // namespace smdd
