// Theorem 8: any set P of lengths.
#include "model/traits.hpp"
#include "properties/claims/optimum.hpp"
#include "properties/ledger/sections.hpp"
#include "solvers/paper/guesses.hpp"
#include "solvers/paper/lcm_dp.hpp"

namespace smdd::rows {

std::vector<Claim> any_lengths() {
    // The paper's gap binds only where the lengths are few and short, and the jobs many.
    const auto long_enough_to_bind = over_instances({
        .outside = needs_job_due_dates_only,
        .random = {own_due_dates({{1, 2}}, 10), own_due_dates({{1, 1}, {3, 3}}, 10),
                   own_due_dates({{2, 3}}, 10), own_due_dates({{1, 2}, {4, 4}}, 10)},
        .exhaustive =
            {{.lengths = {{1, 3}}, .machines = {2, 3}, .jobs = {0, 5}, .due = Per::job, .max_time = 7}},
    });
    return {
        {
            .id = "thm8-gap",
            .source = "Section 5, before Theorem 8",
            .statement = "For any set P of lengths, some optimum is in EDD order and keeps the loads within "
                         "lcm(P) (|P| + 1) of each other after every job.",
            .counts = "two or more machines, and an optimum whose total length is more than the gap",
            .property = for_all(long_enough_to_bind,
                                [](const Instance& instance) {
                                    return some_optimum_keeps_gap(instance,
                                                                  theorem8_gap(distinct_lengths(instance)));
                                }),
            .studies = gap_survey(),
        },
        {
            .id = "thm8",
            .source = "Theorem 8",
            .statement = "The dynamic program with that gap is optimal for any set of lengths, with one due "
                         "date for each job.",
            .counts = when_contested,
            .property = for_all(own_due_instances(),
                                [](const Instance& instance) {
                                    const Time gap = theorem8_gap(distinct_lengths(instance));
                                    return is_optimal(instance, solve_within_gap(instance, gap).schedule,
                                                      "the dynamic program");
                                }),
            .both_oracles = true,
        },
    };
}

}  // namespace smdd::rows
