#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "formats/reason_text.hpp"
#include "model/timeline.hpp"
#include "report/chart.hpp"
#include "report/html/drawings.hpp"
#include "report/html/markup.hpp"
#include "report/html/ruler.hpp"
#include "report/tables.hpp"

namespace smdd::report::html {
namespace {

constexpr int name_height = 22;
constexpr int bar_height = 28;
constexpr std::size_t colours = 8;
/// Past these, due dates would hide the bars, bars would only be stripes, and ticks would hide each other.
constexpr std::size_t most_marked = 60;
constexpr std::size_t most_bars = 1000;
constexpr std::size_t most_uneven_ticks = 16;

std::optional<Time> due_date(const Instance& instance, const Lane& lane, const Bar& bar) {
    if (lane.machine >= instance.machines() || instance.job(bar.job).due[lane.machine] == barred)
        return std::nullopt;
    return instance.job(bar.job).due[lane.machine];
}

/// One axis for all the charts. It takes in the due dates that are near, and is wide enough for the shortest
/// bar.
Ruler shared_ruler(const Instance& instance, const std::vector<Chart>& charts, const Labels& labels) {
    std::vector<Wide> times;
    std::vector<Wide> dues;
    std::optional<Wide> shortest;
    for (const Chart& chart : charts) {
        for (const Lane& lane : chart.lanes) {
            for (const Bar& bar : lane.bars) {
                times.insert(times.end(), {chart.from, bar.start, bar.end});
                if (const auto due = due_date(instance, lane, bar)) dues.push_back(*due);
                shortest = std::min(shortest.value_or(bar.end - bar.start), bar.end - bar.start);
            }
        }
    }
    if (!shortest) return {0, 1, labels};
    const auto [first, last] = std::ranges::minmax(times);
    for (const Wide due : dues) {
        if (due >= first - (last - first) && due <= last + (last - first)) times.push_back(due);
    }
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end()), times.end());

    constexpr double narrowest_bar = 28;
    constexpr double widest_drawing = 4000;
    const double needed =
        narrowest_bar * static_cast<double>(times.back() - times.front()) / static_cast<double>(*shortest);
    // A few bars should be seen at once, without scrolling.
    if (times.size() <= most_uneven_ticks) {
        return needed > 3 * narrowest_drawing ? Ruler(times, labels)
                                              : Ruler(times.front(), times.back(), labels);
    }
    const double useful = std::min(widest_drawing, 2 * narrowest_bar * static_cast<double>(times.size()));
    return {times.front(), times.back(), labels, std::max(narrowest_drawing, std::min(needed, useful))};
}

/// Draws lanes from the top down.
class Painter {
public:
    Painter(const Instance& instance, const Ruler& ruler, const Labels& labels, bool mark_dues)
        : instance_(instance), ruler_(ruler), labels_(labels), mark_dues_(mark_dues) {}

    void add(const Lane& lane) {
        top_ += name_height;
        svg_ += fmt::format(R"(<text class="name" x="0" y="{}">{}</text>)", top_ - 5,
                            escaped(clipped(labels_.machine(lane.machine), 36)));
        svg_ += fmt::format(R"(<rect class="track" y="{}" width="100%" height="{}"/>)", top_, bar_height);
        for (const Bar& bar : lane.bars) add_bar(lane, bar);
        top_ += bar_height;
        if (mark_dues_) add_due_dates(lane);
        svg_ += '\n';
    }

    std::string finish(std::string_view description) const {
        return ruler_.frame(svg_, top_ + 4, description);
    }

private:
    void add_bar(const Lane& lane, const Bar& bar) {
        const double left = ruler_.percent(bar.start);
        const double width = std::max(ruler_.percent(bar.end) - left, 0.15);
        const std::string box =
            fmt::format(R"(x="{:.2f}%" y="{}" width="{:.2f}%" height="{}")", left, top_, width, bar_height);
        const auto due = due_date(instance_, lane, bar);
        const std::string title = fmt::format(
            "{}: {} to {}{}{}{}", labels_.job(bar.job), labels_.time(bar.start), labels_.time(bar.end),
            due ? ", due " + labels_.time(*due) : "", bar.fault.empty() ? "" : ", ", bar.fault);
        const std::string style = bar.fault.empty() ? fmt::format("bar c{}", bar.job % colours) : "fault";
        const std::string tag =
            labels_.job_tag(bar.job) + (bar.fault.empty() ? "" : fmt::format(": {}", bar.fault));
        svg_ +=
            fmt::format(R"(<g><title>{}</title><rect class="{}" {} rx="3"/>)", escaped(title), style, box);
        svg_ += fmt::format(R"(<foreignObject {}><div class="tag">{}</div></foreignObject></g>)", box,
                            escaped(tag));
    }

    void add_due_dates(const Lane& lane) {
        std::map<Wide, std::vector<std::size_t>> jobs_due;
        for (const Bar& bar : lane.bars) {
            const auto due = due_date(instance_, lane, bar);
            if (due)
                jobs_due[std::clamp<Wide>(*due, ruler_.begin() - 1, ruler_.end() + 1)].push_back(bar.job);
        }
        constexpr int mark_height = 6;
        CaptionRows captions(top_ + mark_height, ruler_.pixels());
        for (const auto& [due, jobs] : jobs_due) {
            const std::string text = clipped(list_jobs(jobs, false, labels_), 24);
            if (due < ruler_.begin()) {
                svg_ += captions.add(0, "← " + text + " due");
            } else if (due > ruler_.end()) {
                svg_ += captions.add(100, text + " due →");
            } else {
                svg_ += fmt::format(R"(<line class="due" x1="{0:.2f}%" x2="{0:.2f}%" y1="{1}" y2="{2}"/>)",
                                    ruler_.percent(due), top_ - mark_height, top_ + mark_height);
                svg_ += captions.add(ruler_.percent(due), text + " due");
            }
        }
        if (!jobs_due.empty()) top_ = captions.bottom() - mark_height;
    }

    const Instance& instance_;
    const Ruler& ruler_;
    const Labels& labels_;
    bool mark_dues_;
    std::string svg_;
    int top_ = 0;
};

Chart lay_out_some(const Instance& instance, const Schedule& schedule) {
    const std::size_t drawn = std::min(schedule.size(), most_bars);
    Chart chart = lay_out(instance, {schedule.begin(), schedule.begin() + static_cast<std::ptrdiff_t>(drawn)},
                          most_lanes);
    chart.left_out += schedule.size() - drawn;
    return chart;
}

}  // namespace

std::string gantt_figures(const Instance& instance, const std::vector<Figure>& figures, const Labels& labels,
                          bool tabulate) {
    if (figures.empty()) return "";
    std::vector<Chart> charts;
    charts.reserve(figures.size());
    for (const Figure& figure : figures) charts.push_back(lay_out_some(instance, figure.schedule));
    const Ruler ruler = shared_ruler(instance, charts, labels);

    std::string out = R"(<div class="figures">)";
    for (std::size_t k = 0; k < figures.size(); ++k) {
        Schedule schedule = figures[k].schedule;
        sort_by_machine(schedule);
        out += "<figure>" + element("figcaption", figures[k].caption) + "<div>";
        Painter painter(instance, ruler, labels, schedule.size() <= most_marked);
        for (const Lane& lane : charts[k].lanes) painter.add(lane);
        out += painter.finish("A Gantt chart of " + counted(schedule.size(), "job"));
        if (schedule.empty()) out += element("p", "No job is scheduled.", "quiet");
        if (charts[k].left_out > 0)
            out += element("p", counted(charts[k].left_out, "job") + " not drawn.", "quiet");
        if (tabulate && !schedule.empty()) {
            out += folded("Exact times", table(schedule_table(instance, schedule, labels, most_marked)));
        }
        out += "</div></figure>\n";
    }
    return out + "</div>\n";
}

}  // namespace smdd::report::html
