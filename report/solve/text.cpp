#include <algorithm>

#include <fmt/format.h>

#include "formats/decimal.hpp"
#include "report/solve/solution.hpp"
#include "report/tables.hpp"

namespace smdd::report {
namespace {

constexpr std::size_t most_drawn = 60;
/// A list is shown whole up to the first size. Past it, a sample is all that anyone would read.
constexpr std::size_t most_listed = 100;
constexpr std::size_t sample = 10;

std::size_t rows_for(std::size_t count) { return count <= most_listed ? count : sample; }

std::string headline(const Solution& solution) {
    const Instance& instance = solution.document.instance;
    const Answer& answer = solution.answer;
    const Labels labels(solution.document);
    const std::string outcome = fmt::format(
        "{} {}, with {} of {} on time (by {})", value_name(answer.objective), labels.value(answer.value),
        count_on_time(solution), counted(instance.jobs().size(), "job"), answer.algorithm);
    if (answer.optimal()) return fmt::format("optimal: {}\n", outcome);
    return fmt::format("feasible: {}\nNot proved optimal. No schedule {} than {}, a gap of {}.\n", outcome,
                       minimises(answer.objective) ? "has less" : "is worth more", labels.value(answer.bound),
                       gap_text(answer));
}

std::string some_jobs(const std::vector<std::size_t>& jobs, const Labels& labels) {
    if (jobs.size() <= sample) return list_jobs(jobs, false, labels);
    return fmt::format("{} ({} in all)", list_jobs({jobs.begin(), jobs.begin() + sample}, true, labels),
                       jobs.size());
}

std::string cost_text(const Forcing& forcing, const Labels& labels) {
    if (forcing.exact()) return forcing.most_cost == 0 ? "nothing" : labels.weight(forcing.most_cost);
    return fmt::format("between {} and {}", labels.weight(forcing.least_cost),
                       labels.weight(forcing.most_cost));
}

}  // namespace

std::string_view value_name(Objective objective) {
    if (objective == Objective::on_time) return "value";
    return objective == Objective::max_tardiness ? "maximum tardiness" : "total tardiness";
}

std::size_t count_on_time(const Solution& solution) {
    const Instance& instance = solution.document.instance;
    return static_cast<std::size_t>(std::ranges::count_if(solution.answer.schedule, [&](const Placement& at) {
        return end_of(instance, at) <= instance.job(at.job).due[at.machine];
    }));
}

std::string gap_text(const Answer& answer) {
    if (answer.optimal()) return "0%";
    constexpr Wide hundredths_of_percent = 10'000;
    const auto [low, high] = std::minmax(answer.value, answer.bound);
    return decimal_text(((high - low) * hundredths_of_percent + high - 1) / high, 2) + '%';
}

std::string forcing_text(const Solution& solution) {
    const Labels labels(solution.document);
    const std::string job = labels.job(*solution.forced_job);
    if (!solution.answer.forcing)
        return fmt::format("Forcing {} in is impossible: it fits on no machine, even alone.", job);
    const Forcing& forcing = *solution.answer.forcing;
    const Placement& at = *std::ranges::find(forcing.schedule, *solution.forced_job, &Placement::job);
    std::string text =
        fmt::format("Forcing {} in costs {}: with it on {} from {}, the best value{} is {}.", job,
                    cost_text(forcing, labels), labels.machine(at.machine), labels.time(at.start),
                    forcing.exact() ? "" : " found", labels.weight(forcing.value));
    if (!forcing.dropped.empty()) text += fmt::format("\nThat drops {}.", some_jobs(forcing.dropped, labels));
    if (!forcing.added.empty())
        text += fmt::format("\nIt makes room for {}.", some_jobs(forcing.added, labels));
    return text;
}

Table reasons_table(const Solution& solution, std::size_t most_rows) {
    const Instance& instance = solution.document.instance;
    const Labels labels(solution.document);
    const Reasons reasons(instance, solution.answer);
    Table table{.columns = {{"rejected"}, {"why"}}};
    for (const std::size_t job : reasons.rejected()) {
        if (table.rows.size() == most_rows) {
            table.note = "… and " + counted(reasons.rejected().size() - most_rows, "more job");
            break;
        }
        table.rows.push_back({labels.job_tag(job), describe(reasons.why(job), instance, labels)});
    }
    return table;
}

std::string solution_text(const Solution& solution, const Canvas& canvas) {
    const Instance& instance = solution.document.instance;
    const Schedule& schedule = solution.answer.schedule;
    const Labels labels(solution.document);
    const std::size_t rejected = instance.jobs().size() - schedule.size();

    std::string out = solution.trace.empty() ? "" : solution.trace + '\n';
    out += headline(solution);
    if (!schedule.empty()) {
        if (schedule.size() <= most_drawn) out += '\n' + gantt(instance, schedule, canvas, labels);
        out += '\n' + table_text(schedule_table(instance, schedule, labels, rows_for(schedule.size())));
    }
    if (rejected > 0) out += '\n' + table_text(reasons_table(solution, rows_for(rejected)));
    if (std::max(schedule.size(), rejected) > most_listed) out += "\n--csv FILE and --json give every job.\n";
    if (solution.forced_job) out += '\n' + forcing_text(solution) + '\n';
    if (solution.answer.forcing && solution.answer.forcing->schedule != schedule &&
        solution.answer.forcing->schedule.size() <= most_drawn) {
        out += '\n' + gantt(instance, solution.answer.forcing->schedule, canvas, labels);
    }
    return out;
}

}  // namespace smdd::report
