#include "formats/csv/table.hpp"

#include <algorithm>

#include <fmt/format.h>

#include <smdd/instance.hpp>

#include "formats/text.hpp"

namespace smdd {
namespace {

constexpr std::size_t most_title_lines = 100;
constexpr std::size_t most_title_bytes = 1'000'000;

/// The separator that a line such as `sep=;` names. Spreadsheets may quote it or add empty cells.
std::optional<char> declared_separator(std::string_view line) {
    if (line.starts_with('"')) line.remove_prefix(1);
    if (line.size() < 5 || lowered(line.substr(0, 4)) != "sep=") return std::nullopt;
    if (line.substr(4).starts_with("\\t")) return '\t';
    return line[4] == '"' || (line[4] & 0x80) != 0 ? std::nullopt : std::optional(line[4]);
}

/// A line that may be the header, if cells are separated in this way.
struct Candidate {
    std::string_view text;
    std::size_t line = 0;
    char separator = ',';
    std::vector<CsvField> missing;
};

std::vector<CsvField> missing_fields(std::string_view text, char separator, std::vector<CsvField> wanted) {
    try {
        std::string_view rest = text;
        const std::string_view line = take_line(rest);
        // A quoted heading may run over several lines, but an empty row must not lead on to a later one.
        CsvRows rows(line.find('"') == std::string_view::npos ? line : text, separator, 1);
        if (!rows.next() || rows.line() != 1) return wanted;
        for (const std::string_view cell : rows.cells()) std::erase(wanted, read_heading(cell).field);
    } catch (const InputError&) {
        return wanted;  // a title need not be well-formed CSV
    }
    return wanted;
}

[[noreturn]] void fail_without_header(const Candidate& best, const std::vector<CsvField>& required) {
    if (best.line == 0) throw InputError("is empty");
    if (best.missing.size() < required.size()) {
        throw InputError(fmt::format(
            "line {}: the header needs a column headed {}{}", best.line, usual_headings(best.missing.front()),
            best.missing.front() == CsvField::due ? R"(; for one machine's, write "due:NAME")" : ""));
    }
    std::string columns;
    for (const CsvField field : required) {
        columns +=
            fmt::format("{} headed {}", columns.empty() ? "a column" : ", and one", usual_headings(field));
    }
    std::string_view rest = best.text;
    throw InputError(
        fmt::format("line {}: {} is neither JSON nor a CSV header, and no header follows; add one with {}",
                    best.line, excerpt(take_line(rest)), columns));
}

Candidate find_header(std::string_view text, const std::vector<CsvField>& required,
                      std::vector<std::string>& warnings) {
    std::string separators = ",;\t|";
    Candidate best;
    std::size_t titles = 0;
    std::size_t title_bytes = 0;
    for (std::size_t line = 1; !text.empty() && titles <= most_title_lines && title_bytes <= most_title_bytes;
         ++line) {
        const std::string_view from_here = text;
        const std::string_view content = take_line(text);
        if (line > limits::empty_rows) refuse_empty_rows(line);
        const auto is_filler = [](char c) {
            return c == ',' || c == ';' || c == '\t' || c == '|' || c == ' ' || c == '"';
        };
        if (std::ranges::all_of(trimmed(content), is_filler)) continue;
        if (const auto declared = declared_separator(content); declared && separators.size() > 1) {
            separators = *declared;
            continue;
        }
        for (const char separator : separators) {
            Candidate next{from_here, line, separator, missing_fields(from_here, separator, required)};
            if (best.line == 0 || next.missing.size() < best.missing.size()) best = std::move(next);
        }
        if (best.missing.empty()) {
            if (titles > 0)
                warnings.push_back(fmt::format("ignored what is above the header on line {}", line));
            return best;
        }
        ++titles;
        title_bytes += content.size();
    }
    fail_without_header(best, required);
}

std::string column_name(const std::vector<Heading>& headings, std::size_t column) {
    if (headings[column].text.empty()) return fmt::format("column {}", column + 1);
    return printable(headings[column].text, 48);
}

std::string list_columns(const std::vector<Heading>& headings, const std::vector<bool>& chosen) {
    constexpr std::size_t most_named = 50;
    std::string list;
    std::size_t count = 0;
    for (std::size_t column = 0; column < headings.size(); ++column) {
        if (chosen[column] && ++count <= most_named)
            list += (count > 1 ? ", " : "") + column_name(headings, column);
    }
    return count > most_named ? fmt::format("{} and {} more", list, count - most_named) : list;
}

}  // namespace

std::string_view CsvRow::text(std::size_t column) const { return trimmed(exact(column)); }

Decimal CsvRow::number(std::size_t column) const {
    std::string_view cell = text(column);
    if (cell.empty()) fail(column, "is empty; write a number");
    if (headings_[column].field == CsvField::weight) take_currency(cell);
    if (const auto number = numbers_.read(cell)) return *number;
    const bool may_mean_none =
        headings_[column].field == CsvField::due && cell.find_first_of("0123456789") == cell.npos;
    fail(column,
         CsvNumbers::objection(cell) + (may_mean_none ? ", or leave it empty to bar the machine" : ""));
}

void CsvRow::fail(std::size_t column, std::string_view cause) const {
    const std::string cell = text(column).empty() ? "" : excerpt(text(column)) + ' ';
    throw InputError(fmt::format("line {}: {}: {}{}", line(), column_name(headings_, column), cell, cause));
}

CsvTable::CsvTable(std::string_view text, std::initializer_list<CsvField> required,
                   std::vector<std::string>& warnings)
    : warnings_(warnings) {
    const Candidate header = find_header(text, required, warnings);
    text_ = header.text;
    line_ = header.line;
    separator_ = header.separator;
    numbers_ = CsvNumbers(separator_);
    CsvRows rows(text_, separator_, line_);
    rows.next();
    for (const std::string_view cell : rows.cells()) headings_.push_back(read_heading(cell));
}

CsvRows CsvTable::body() const {
    CsvRows rows(text_, separator_, line_);
    rows.next();
    return rows;
}

std::size_t CsvTable::survey(const std::vector<std::size_t>& used, std::size_t most_rows) {
    const std::size_t needed = *std::ranges::max_element(used) + 1;
    std::vector<bool> filled;
    filled.reserve(headings_.size());
    for (const Heading& heading : headings_) filled.push_back(!heading.text.empty());
    std::size_t count = 0;
    std::size_t first_width = 0;
    for (CsvRows rows = body(); rows.next(); ++count) {
        if (count == most_rows)
            throw InputError(fmt::format("line {}: is past the limit of {} rows", rows.line(), most_rows));
        if (count == 0) first_width = rows.cells().size();
        check_width(rows, needed, first_width);
        check_for_swallowed_rows(rows);
        const CsvRow row(rows, headings_, numbers_);
        survey_numbers(row, used);
        for (std::size_t column = 0; column < std::min(rows.cells().size(), filled.size()); ++column) {
            if (!filled[column]) filled[column] = !row.text(column).empty();
        }
    }
    for (const std::size_t column : used) filled[column] = false;
    unused_ = list_columns(headings_, filled);
    for (const auto& doubt : doubts_) {
        if (!doubt || !numbers_.reads_as_thousands(doubt->cell)) continue;
        warnings_.push_back(
            fmt::format("line {}: {}: {} was read as thousands, here and below, since other numbers use the "
                        "other mark for decimals",
                        doubt->line, column_name(headings_, doubt->column), excerpt(doubt->cell)));
    }
    return count;
}

// A row of the wrong width has usually been cut short, or split at a comma inside a name or a number.
void CsvTable::check_width(const CsvRows& rows, std::size_t needed, std::size_t first_width) const {
    const auto& cells = rows.cells();
    const std::size_t width = headings_.size();
    if (cells.size() < needed) {
        throw InputError(
            fmt::format("line {}: {}: the row ends before this column; give it all {} cells, empty ones too, "
                        "or remove it",
                        rows.line(), column_name(headings_, cells.size()), width));
    }
    const bool spills =
        std::any_of(cells.begin() + static_cast<std::ptrdiff_t>(std::min(width, cells.size())), cells.end(),
                    [](std::string_view cell) { return !trimmed(cell).empty(); });
    const bool uneven =
        separator_ == ',' && cells.size() != first_width && std::max(cells.size(), first_width) > width;
    if (spills || uneven) {
        const bool this_row = cells.size() > width;
        CsvRows first = body();
        first.next();
        throw InputError(fmt::format(
            "line {}: has {} cells, and the header has {}; put quotes around any cell that has a {} in it",
            this_row ? rows.line() : first.line(), this_row ? cells.size() : first_width, width,
            excerpt({&separator_, 1})));
    }
}

// Two stray quotes make one well-formed cell of all the rows between them.
void CsvTable::check_for_swallowed_rows(const CsvRows& rows) {
    for (std::string_view cell : rows.cells()) {
        if (swallowed_rows_) return;
        take_line(cell);
        swallowed_rows_ = !cell.empty() && std::ranges::count(cell, separator_) + 1 >= std::ssize(headings_);
        if (swallowed_rows_) {
            warnings_.push_back(fmt::format(
                "line {}: a quoted cell runs on over lines that look like rows, which were not read; "
                "check for a stray quote",
                rows.line()));
        }
    }
}

void CsvTable::survey_numbers(const CsvRow& row, const std::vector<std::size_t>& used) {
    for (const std::size_t column : used) {
        const CsvField field = headings_[column].field;
        if (field == CsvField::job || field == CsvField::machine) continue;
        std::string_view cell = row.text(column);
        if (const auto currency = field == CsvField::weight ? take_currency(cell) : ""; !currency.empty()) {
            if (!currency_.empty() && currency != currency_) {
                row.fail(column,
                         fmt::format("is not in {}, as earlier weights are; use one currency", currency_));
            }
            currency_ = currency;
        }
        numbers_.learn(cell);
        auto& doubt = doubts_[cell.find(',') == cell.npos ? 0 : 1];
        if (!doubt && CsvNumbers::could_mean_two(cell)) doubt = Doubt{row.line(), column, std::string(cell)};
    }
}

void CsvTable::each_row(const std::function<void(const CsvRow&)>& visit) const {
    for (CsvRows rows = body(); rows.next();) visit(CsvRow(rows, headings_, numbers_));
}

void CsvTable::at_row(std::size_t position, const std::function<void(const CsvRow&)>& visit) const {
    std::size_t count = 0;
    each_row([&](const CsvRow& row) {
        if (count++ == position) visit(row);
    });
}

void CsvTable::fail(std::size_t column, std::string_view cause) const {
    throw InputError(fmt::format("line {}: {}: {}", line_, column_name(headings_, column), cause));
}

}  // namespace smdd
