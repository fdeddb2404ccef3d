// Numbers as spreadsheets show them, in any country.
//
// `1,5` and `1.5` can each mean only one thing, and so can `1.234,5`. `1,234` can mean two. It is read only
// when the file's other numbers show which mark is the decimal one.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/decimal.hpp"

namespace smdd {

class CsvNumbers {
public:
    /// Where commas separate the cells, a point is decimal unless the file shows otherwise.
    explicit CsvNumbers(char separator) : point_by_default_(separator == ',') {}

    /// To be shown every number in the file before any is read.
    void learn(std::string_view cell);

    /// Nothing if it is not a number or is ambiguous, and `objection` then says which.
    std::optional<Decimal> read(std::string_view cell) const;
    static std::string objection(std::string_view cell);

    static bool could_mean_two(std::string_view cell);
    /// For such a cell: whether the other numbers make its mark one that groups thousands.
    bool reads_as_thousands(std::string_view cell) const;

private:
    bool point_by_default_;
    bool seen_point_ = false;
    bool seen_comma_ = false;
};

/// Removes a currency sign from either end of the cell, and returns it.
std::string_view take_currency(std::string_view& cell);

}  // namespace smdd
