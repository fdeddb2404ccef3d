#include "formats/lookalikes.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "formats/text.hpp"

namespace smdd {
namespace {

bool is_between(Decimal number, Wide least, Wide most) {
    return least <= number.scaled(0) && number.scaled(0) <= most;
}

/// 20270111, perhaps followed by hhmm or hhmmss.
bool is_compact_date(Decimal number) {
    for (const int time_digits : {0, 4, 6}) {
        const Wide date = number.scaled(-time_digits);
        const bool in_range = date > 1990'00'00 && date < 2100'00'00;
        if (in_range && date / 100 % 100 >= 1 && date / 100 % 100 <= 12 && date % 100 >= 1 &&
            date % 100 <= 31) {
            return number.places() == 0;
        }
    }
    return false;
}

/// Seconds, milliseconds, microseconds or nanoseconds from 1970 to the years 2017 to 2050.
bool is_timestamp(Decimal number) {
    return std::ranges::any_of(std::array{0, 3, 6, 9}, [&](int digits) {
        return is_between({number.digits, number.exponent - digits}, 1'480'000'000, 2'550'000'000);
    });
}

bool is_quarter_hour(Wide minutes) { return minutes % 15 == 0 && minutes < 60; }

/// Whether the fraction is what k / parts becomes when it is rounded or cut off, for a k at which that never
/// ends.
bool is_rounded_part(Decimal number, Wide parts) {
    const int places = std::min(number.places(), 15);
    const Wide one = Decimal{1, 0}.scaled(places);
    const Wide fraction = number.fraction(places);
    const Wide k = (fraction * parts + one / 2) / one;
    const Wide error = k * one - fraction * parts;
    return k % 3 != 0 && -parts / 2 <= error && error < parts;
}

bool looks_rounded(Decimal number) {
    constexpr int noisy_places = 10;
    if (number.places() >= noisy_places) return true;
    return number.places() >= 2 && is_rounded_part(number, number.places() == 2 ? 6 : 60);
}

}  // namespace

bool is_serial_date(Decimal number) { return is_between(number, 43'000, 55'000); }

void NumberSample::add(Decimal number, std::string_view text) {
    if (number.digits != 0 && entries_.size() < most) entries_.push_back({number, std::string(text)});
}

template <class Test>
bool NumberSample::all(Test test) const {
    return !entries_.empty() && std::ranges::all_of(entries_, test, &Entry::number);
}

// 0800 can only be a clock time. 900, 1030 and 1415 may be minutes, but hardly all of a column.
bool NumberSample::has_clock_times(bool has_unit) const {
    if (!all([](Decimal n) { return n.places() == 0 && is_between(n, 1, 2400) && n.scaled(0) % 100 < 60; }))
        return false;
    const auto is_padded = [](const Entry& entry) { return entry.text.size() == 4 && entry.text[0] == '0'; };
    if (std::ranges::any_of(entries_, is_padded)) return true;
    return !has_unit &&
           all([](Decimal n) { return n.scaled(0) >= 500 && is_quarter_hour(n.scaled(0) % 100); }) &&
           !all([](Decimal n) { return n.scaled(0) % 100 == 0; });
}

std::string NumberSample::moments_in_disguise(std::string_view unit) const {
    const auto sentence = [&](std::string_view kind, std::string_view cure) {
        return fmt::format("{} looks like {}, but was read as a plain number; if it is one, {}",
                           excerpt(entries_.front().text), kind, cure);
    };
    constexpr std::string_view write_date = "write it as 2027-01-31 09:30";
    if (all(is_compact_date)) return sentence("a date", write_date);
    if ((unit.empty() || unit == "days") && all(is_serial_date)) {
        return sentence("a spreadsheet's date", "format the column as dates and save it again");
    }
    if (unit.empty() && all(is_timestamp))
        return sentence("a timestamp, a date counted from 1970", write_date);
    return has_clock_times(!unit.empty()) ? sentence("a clock time", "write it as 09:30") : "";
}

std::string NumberSample::hours_and_minutes_in_disguise() const {
    const auto minutes = [](Decimal n) { return n.fraction(2); };
    const auto telling = std::ranges::find_if(entries_, [&](const Entry& entry) {
        return minutes(entry.number) == 15 || minutes(entry.number) == 45 || entry.text.ends_with(".30") ||
               entry.text.ends_with(",30");
    });
    const auto could_be = [&](Decimal n) {
        return n.places() <= 2 && is_between(n, 0, 24) && minutes(n) % 5 == 0 && minutes(n) < 60 &&
               minutes(n) != 25 && minutes(n) != 50;
    };
    if (telling == entries_.end() || !all(could_be)) return "";
    return fmt::format(
        "{} looks like hours and minutes on a clock, but was read as a decimal; if it is those, write it as "
        "{}:{}",
        excerpt(telling->text), decimal_text(telling->number.scaled(0)),
        decimal_text(minutes(telling->number)));
}

std::string NumberSample::rounded_fractions() const {
    const auto rounded = std::ranges::find_if(entries_, looks_rounded, &Entry::number);
    if (rounded == entries_.end()) return "";
    // Among arbitrary decimals, some look like thirds by chance.
    const auto is_explained = [](Decimal n) {
        return looks_rounded(n) || (n.places() <= 3 && (n.fraction(3) % 50 == 0 || n.fraction(3) % 125 == 0));
    };
    constexpr int beyond_chance = 6;
    if (rounded->number.places() < beyond_chance && !all(is_explained)) return "";
    return fmt::format(
        "{} looks rounded, and was read as it stands, so jobs that fit exactly may seem not to; give all "
        "times in a "
        "smaller unit, or as 0:10 or 10 min",
        excerpt(rounded->text));
}

}  // namespace smdd
