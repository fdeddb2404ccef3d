#include "report/solve/solution.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "api/algorithms.hpp"
#include "formats/names.hpp"
#include "report/solve/changes.hpp"

namespace smdd::report {

void choose_forced_job(Solution& solution, std::string_view word) {
    const Document& document = solution.document;
    solution.forced_job =
        find_job(document.job_names, document.instance.jobs().size(), "--force", word, solution.warnings);
}

void find_answer(Solution& solution, SolveOptions options) {
    check_old_plan(solution.document);
    options.force = solution.forced_job;
    options.replan = solution.document.replan;
    solution.answer = solve(solution.document.instance, options);
    solution.warnings.insert(solution.warnings.end(), solution.answer.notes.begin(),
                             solution.answer.notes.end());
}

void add_trace(Solution& solution) {
    if (solution.answer.optimal()) {
        solution.trace = describe_table_s(solution.document.instance, solution.answer);
    } else {
        solution.warnings.emplace_back("stopped before table S was full");
    }
}

void warn_if_forced_job_is_left_out(Solution& solution) {
    if (!solution.answer.forcing ||
        std::ranges::count(solution.answer.schedule, *solution.forced_job, &Placement::job) > 0)
        return;
    solution.warnings.push_back(
        fmt::format("the CSV has the best plan, which leaves {} out; for the plan with it, give --require in "
                    "place of --force, or mark it as required",
                    Labels(solution.document).job(*solution.forced_job)));
}

}  // namespace smdd::report
