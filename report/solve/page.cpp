#include <map>
#include <set>

#include <fmt/format.h>

#include "report/html/drawings.hpp"
#include "report/html/markup.hpp"
#include "report/html/pages.hpp"
#include "report/solve/solution.hpp"
#include "report/tables.hpp"

namespace smdd::report {
namespace {

using namespace html;

constexpr std::size_t most_bars = 500;
constexpr std::size_t most_rows = 500;
/// Of a longer list, only this many.
constexpr std::size_t sample_rows = 50;

std::size_t rows_for(std::size_t count) { return count <= most_rows ? count : sample_rows; }

std::string chart(const Instance& instance, const Schedule& schedule, const Labels& labels) {
    if (schedule.size() > most_bars) return load_figure(instance, schedule, labels);
    std::set<std::size_t> machines;
    for (const Placement& at : schedule) machines.insert(at.machine);
    if (machines.size() > most_lanes) return load_figure(instance, schedule, labels);
    return gantt_figures(instance, {{"", schedule}}, labels, false);
}

std::string summary(const Solution& solution, std::string_view source) {
    const Instance& instance = solution.document.instance;
    const Answer& answer = solution.answer;
    const Labels labels(solution.document);
    const std::string status =
        answer.optimal() ? badge("optimal", Tone::good) : badge("feasible", Tone::open);
    const std::string meaning = answer.optimal()
                                    ? "No schedule is better."
                                    : "Not proved optimal, but no schedule is better than the bound.";
    return fmt::format("<h1>Schedule {}</h1>\n", status) +
           element("p",
                   fmt::format("{}, on {}, by {}. {}", source, counted(instance.machines(), "machine"),
                               answer.algorithm, meaning),
                   "quiet") +
           tiles({{"Value", labels.value(answer.value)},
                  {"Bound", labels.value(answer.bound)},
                  {"Gap", gap_text(answer)},
                  {"On time", std::to_string(count_on_time(solution))},
                  {"Rejected", std::to_string(instance.jobs().size() - answer.schedule.size())}});
}

std::string rejections(const Solution& solution) {
    const Reasons reasons(solution.document.instance, solution.answer);
    const std::size_t count = reasons.rejected().size();
    if (count == 0) return "";
    std::string out = element("h2", "Rejected jobs");
    if (count > most_rows) {
        std::map<std::string, std::size_t> by_kind;
        for (const std::size_t job : reasons.rejected())
            ++by_kind[std::string(name_of(reasons.why(job).kind))];
        Table totals{.columns = {{"reason"}, {"jobs", true}}};
        for (const auto& [kind, jobs] : by_kind) totals.rows.push_back({kind, grouped(jobs)});
        out += table(totals);
    }
    return out + table(reasons_table(solution, rows_for(count)));
}

}  // namespace

std::string solve_page(const Solution& solution, std::string_view source) {
    source.remove_prefix(source.rfind('/') +
                         1);  // a page gets passed around, and the folders are nobody's business
    const Instance& instance = solution.document.instance;
    const Schedule& schedule = solution.answer.schedule;
    const Labels labels(solution.document);
    std::string body = summary(solution, source) + chart(instance, schedule, labels) + rejections(solution);
    if (solution.forced_job) {
        body += element("h2", fmt::format("With {} forced in", labels.job(*solution.forced_job)));
        body += element("p", forcing_text(solution));
        if (solution.answer.forcing) body += chart(instance, solution.answer.forcing->schedule, labels);
    }
    if (!schedule.empty()) {
        body += element("h2", "Jobs") +
                table(schedule_table(instance, schedule, labels, rows_for(schedule.size())));
    }
    if (std::max(schedule.size(), instance.jobs().size() - schedule.size()) > most_rows) {
        body += element("p", "smdd solve --csv FILE lists every job.", "quiet");
    }
    return page(fmt::format("Schedule for {}", source), body);
}

}  // namespace smdd::report
