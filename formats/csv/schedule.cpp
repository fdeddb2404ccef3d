// Schedules as CSV, for a spreadsheet and back.
#include <algorithm>
#include <array>
#include <unordered_map>
#include <unordered_set>

#include <fmt/format.h>

#include "formats/csv/layout.hpp"
#include "formats/formats.hpp"
#include "formats/limits.hpp"
#include "formats/quantities.hpp"
#include "formats/reason_text.hpp"
#include "formats/text.hpp"

namespace smdd {
namespace {

constexpr std::string_view cell_breaks = ";\t\r\n";

/// `starts_cell` is false after a character at which only some spreadsheets would start a cell.
bool needs_apostrophe(std::string_view text, bool starts_cell) {
    constexpr std::array<std::string_view, 9> signs{"=", "+", "-", "@", "'", "＝", "＋", "－", "＠"};
    if (starts_cell && text.find_first_of("\t\r\n") == 0) return true;
    text = trimmed(text.substr(0, text.find_first_of(cell_breaks)));
    return (!starts_cell && text.starts_with('"')) ||
           std::ranges::any_of(signs, [&](std::string_view sign) { return text.starts_with(sign); });
}

/// With an apostrophe wherever a formula could start, even if the file is split at semicolons or tabs.
std::string defused(std::string_view text) {
    std::string out;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool after_break = at > 0 && cell_breaks.find(text[at - 1]) != std::string_view::npos;
        if ((at == 0 || after_break) && needs_apostrophe(text.substr(at), at == 0)) out += '\'';
        out += text[at] == '\0' ? ' ' : text[at];
    }
    return out;
}

void append_cell(std::string& out, std::string_view text) {
    if (text.find_first_of(",\";|\t\r\n") == std::string_view::npos && trimmed(text) == text) {
        out += text;
        return;
    }
    out += '"';
    for (const char c : text) out.append(c == '"' ? 2 : 1, c);
    out += '"';
}

/// The cells that stand for jobs, or for machines: a name where there is one, and otherwise the position.
class NameCells {
public:
    explicit NameCells(const std::vector<std::string>& names) : names_(names) {
        if (std::ranges::any_of(names, is_blank)) taken_.insert(names.begin(), names.end());
    }

    std::string cell(std::size_t position) const {
        if (position < names_.size() && !is_blank(names_[position])) return defused(names_[position]);
        std::string text = std::to_string(position);
        while (taken_.contains(text)) text.insert(0, "#");
        return text;
    }

    /// The reverse. A name is also known without its apostrophes, which a spreadsheet may drop.
    std::size_t position(const CsvRow& row, std::size_t column) {
        if (names_.empty()) {
            const auto number = parse_decimal(row.text(column));
            if (const auto found = number ? claimed_position(*number) : std::nullopt) return *found;
            row.fail(column, "is not a position; the instance has no names for these, so count them from 0");
        }
        if (positions_.empty()) {
            for (std::size_t k = 0; k < names_.size(); ++k) positions_.emplace(cell(k), k);
            for (std::size_t k = 0; k < names_.size(); ++k) {
                if (!is_blank(names_[k])) positions_.try_emplace(names_[k], k);
            }
        }
        for (const std::string_view text : {row.exact(column), row.text(column)}) {
            if (const auto found = positions_.find(std::string(text)); found != positions_.end())
                return found->second;
        }
        row.fail(column, "is not a name in the instance; check the spelling");
    }

private:
    static bool is_blank(std::string_view name) { return trimmed(name).empty(); }

    const std::vector<std::string>& names_;
    std::unordered_set<std::string_view> taken_;
    std::unordered_map<std::string, std::size_t> positions_;
};

Time read_time(const CsvRow& row, std::size_t column, Scale scale) {
    if (const auto time = claimed_start(row.number(column), scale)) return *time;
    row.fail(column, fmt::format("is not a multiple of {}, as the instance's times are",
                                 decimal_text(1, scale.time_decimals)));
}

bool ends_as_stated(const CsvRow& row, std::size_t column, const Document& document, const Placement& at) {
    if (row.text(column).empty() || at.job >= document.instance.jobs().size()) return true;
    return read_time(row, column, document.scale) == end_of(document.instance, at);
}

}  // namespace

std::string to_csv(const Document& document, const Answer& answer) {
    const Instance& instance = document.instance;
    const NameCells jobs(document.job_names);
    const NameCells machines(document.machine_names);
    std::string out = "job,machine,start,end,due,weight,reason\n";
    for (const Placement& at : answer.schedule) {
        const Job& job = instance.job(at.job);
        append_cell(out, jobs.cell(at.job));
        append_cell(out += ',', machines.cell(at.machine));
        for (const Time time : {at.start, at.start + job.length_on(at.machine), job.due[at.machine]}) {
            append_decimal(out += ',', time, document.scale.time_decimals);
        }
        append_decimal(out += ',', job.weight[at.machine], document.scale.weight_decimals);
        out += ",\n";
    }
    const Reasons reasons(instance, answer);
    for (const std::size_t job : reasons.rejected()) {
        append_cell(out, jobs.cell(job));
        append_cell(out += ",,,,,,", defused(describe(reasons.why(job), instance, Labels(document))));
        out += '\n';
    }
    // Excel reads a file without a byte-order mark in the local code page.
    if (std::ranges::any_of(out, [](char c) { return (c & 0x80) != 0; })) out.insert(0, "\ufeff");
    return out;
}

Schedule schedule_from_csv(std::string_view text, const Document& document,
                           std::vector<std::string>& warnings) {
    CsvTable table(text, {CsvField::job, CsvField::machine, CsvField::start}, warnings);
    const std::size_t job = job_column(table).value();
    const std::size_t machine = single_column(table, CsvField::machine).value();
    const std::size_t start = single_column(table, CsvField::start).value();
    const std::optional<std::size_t> end = single_column(table, CsvField::end);
    table.survey({job, machine, start, end.value_or(start)}, limits::jobs);
    NameCells jobs(document.job_names);
    NameCells machines(document.machine_names);
    Schedule schedule;
    bool ends_agree = true;
    table.each_row([&](const CsvRow& row) {
        if (row.text(machine).empty() && row.text(start).empty()) return;
        schedule.push_back({jobs.position(row, job), machines.position(row, machine),
                            read_time(row, start, document.scale)});
        if (end && ends_agree && !ends_as_stated(row, *end, document, schedule.back())) {
            ends_agree = false;
            warnings.push_back(fmt::format(
                "line {}: the end is not the start plus the length; only starts are used", row.line()));
        }
    });
    return schedule;
}

}  // namespace smdd
