// From the numbers in a file to the whole numbers of an instance, the same for JSON and CSV.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "formats/decimal.hpp"
#include "formats/document.hpp"

namespace smdd {

enum class Quantity { length, due, release, weight };

/// Multiplies a file's numbers by the powers of ten that make them whole.
///
/// Those powers are known only at the end of the file. So a reader makes one pass with none, and a second
/// only if the first met a decimal: see `read_scaled`.
class Scaler {
public:
    explicit Scaler(Scale scale) : scale_(scale), needed_(scale) {}

    /// Nothing if the quantity cannot have this value, and `objection` then says why.
    std::optional<std::int64_t> whole(Decimal number, Quantity quantity);
    std::string objection(Decimal number, Quantity quantity) const;

    /// Whether the quantity's numbers are multiplied by 1.
    bool keeps(Quantity quantity) const {
        return (quantity == Quantity::weight ? scale_.weight_decimals : scale_.time_decimals) == 0;
    }

    Weight default_weight() const;
    Scale needed() const { return needed_; }
    bool fine_enough() const { return needed_ == scale_; }

private:
    Scale scale_;
    Scale needed_;
};

/// Calls `pass(scaler)`, which returns a Document, until the scale is fine enough: at most twice.
template <class Pass>
Document read_scaled(Pass pass) {
    for (Scale scale;;) {
        Scaler scaler(scale);
        Document document = pass(scaler);
        document.scale = scale;
        if (scaler.fine_enough()) return document;
        scale = scaler.needed();
    }
}

/// A job's or a machine's position in an answer, or nothing if the number is not whole. One that is negative
/// or huge stays out of range, for the schedule checker to find.
std::optional<std::size_t> claimed_position(Decimal number);

/// A start time in an answer, or nothing if it has more decimals than the instance. One that is huge stays
/// so.
std::optional<Time> claimed_start(Decimal number, Scale scale);

/// Where a job's list of lengths holds `barred`, bars it from that machine, and gives it a length there that
/// makes no difference.
void bar_where_no_length(Job& job);

/// The positions of a name and of its first repetition. Empty names are passed over.
std::optional<std::pair<std::size_t, std::size_t>> find_repeat(const std::vector<std::string>& names);

/// The number of machines, from what the file says and what the user asked for. Throws InputError.
std::size_t settle_machines(std::optional<std::size_t> in_file, std::optional<std::size_t> asked);

}  // namespace smdd
