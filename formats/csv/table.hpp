// A table somewhere in a CSV file: finds its header and its separator, and hands out its rows.
#pragma once

#include <array>
#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/csv/headings.hpp"
#include "formats/csv/numbers.hpp"
#include "formats/csv/rows.hpp"

namespace smdd {

/// One row of a table. Columns are counted from 0.
class CsvRow {
public:
    CsvRow(const CsvRows& rows, const std::vector<Heading>& headings, const CsvNumbers& numbers)
        : rows_(rows), headings_(headings), numbers_(numbers) {}

    std::size_t line() const { return rows_.line(); }
    /// With any spaces that were inside its quotes.
    std::string_view exact(std::size_t column) const { return rows_.cells()[column]; }
    std::string_view text(std::size_t column) const;
    /// Throws InputError on a cell that is empty, ambiguous or not a number.
    Decimal number(std::size_t column) const;

    /// Throws InputError: the line, the heading, the cell and then the cause.
    [[noreturn]] void fail(std::size_t column, std::string_view cause) const;

private:
    const CsvRows& rows_;
    const std::vector<Heading>& headings_;
    const CsvNumbers& numbers_;
};

class CsvTable {
public:
    /// The header is the first row that has all the `required` fields. The text and the warnings must outlive
    /// the table.
    CsvTable(std::string_view text, std::initializer_list<CsvField> required,
             std::vector<std::string>& warnings);

    const std::vector<Heading>& headings() const { return headings_; }

    /// Checks that every row has the columns to be `used`, and settles how numbers are written in them.
    /// Returns the number of rows. To be called once, before `each_row`.
    std::size_t survey(const std::vector<std::size_t>& used, std::size_t most_rows);

    /// After `survey`: the other columns that have a heading or a value, for a message. Empty if none.
    const std::string& unused_columns() const { return unused_; }

    void each_row(const std::function<void(const CsvRow&)>& visit) const;
    /// Visits only the row at this position, from 0, to report on it.
    void at_row(std::size_t position, const std::function<void(const CsvRow&)>& visit) const;

    /// Throws InputError: the header's line, the heading and then the cause.
    [[noreturn]] void fail(std::size_t column, std::string_view cause) const;

private:
    CsvRows body() const;
    void check_width(const CsvRows& rows, std::size_t needed, std::size_t first_width) const;
    void check_for_swallowed_rows(const CsvRows& rows);
    void survey_numbers(const CsvRow& row, const std::vector<std::size_t>& used);

    struct Doubt {
        std::size_t line;
        std::size_t column;
        std::string cell;
    };

    std::vector<std::string>& warnings_;
    /// For a point and for a comma, the first number in which that mark could mean two things.
    std::array<std::optional<Doubt>, 2> doubts_;
    bool swallowed_rows_ = false;
    /// From the header on.
    std::string_view text_;
    std::size_t line_ = 1;
    char separator_ = ',';
    std::vector<Heading> headings_;
    CsvNumbers numbers_{','};
    std::string_view currency_;
    std::string unused_;
};

}  // namespace smdd
