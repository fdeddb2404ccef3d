// What a check gathers from its cases, apart from a verdict.
#pragma once

#include "properties/check/judging/answer_judge.hpp"

namespace smdd::checking {

/// Widens `tried` just enough to have the instance, with the shapes of the family that it is from.
void note_tried(std::optional<Family>& tried, const Instance& instance, const Family& family);

/// Keeps the lowest share of the optimum, with the simplest instance that has it. Returns whether this
/// answer's share is as low.
bool note_share(std::optional<WorstCase>& worst, const Instance& instance, const Family& family,
                const Judgement& judgement);

/// The counts and the times of a solver beside its baseline.
class BaselineTally {
public:
    void add(const Instance& instance, const Judgement& judgement);
    Comparison summary() const;

private:
    struct Times {
        std::uint64_t cases = 0;
        double jobs = 0;
        std::vector<double> own;
        std::vector<double> baseline;
    };

    Comparison comparison_;
    /// By the number of jobs, rounded up to a power of two.
    std::map<std::size_t, Times> times_;
};

}  // namespace smdd::checking
