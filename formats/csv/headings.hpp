// What a column's heading means.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace smdd {

enum class CsvField { other, job, machine, length, due, release, weight, start, end };

struct Heading {
    /// As it was written.
    std::string text;
    CsvField field = CsvField::other;
    /// 0 for the field's usual heading, and higher for the rarer ones.
    std::size_t rank = 0;
    /// The "North" of "due:North".
    std::optional<std::string> machine;
    /// The "hours" of "Duration (h)". Empty if there is none.
    std::string_view unit;
};

/// Letter case, spaces, underscores and hyphens make no difference.
Heading read_heading(std::string_view text);

/// "due, due date or deadline", for a message.
std::string usual_headings(CsvField field);

/// A machine's name without what people vary by accident: letter case and the width of spaces.
std::string machine_key(std::string_view name);

}  // namespace smdd
