#include "formats/quantities.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <tuple>

#include <fmt/format.h>

#include "formats/limits.hpp"

namespace smdd {
namespace {

bool has_wrong_sign(Decimal number, Quantity quantity) {
    return (quantity == Quantity::length && number.digits <= 0) ||
           (quantity == Quantity::weight && number.digits < 0);
}

std::int64_t saturated(Wide value) {
    using Range = std::numeric_limits<std::int64_t>;
    return static_cast<std::int64_t>(std::clamp<Wide>(value, Range::min(), Range::max()));
}

}  // namespace

std::optional<std::int64_t> Scaler::whole(Decimal number, Quantity quantity) {
    if (has_wrong_sign(number, quantity) || number.places() > limits::decimals) return std::nullopt;
    const auto decimals = quantity == Quantity::weight ? &Scale::weight_decimals : &Scale::time_decimals;
    if (number.places() > scale_.*decimals) {
        needed_.*decimals = std::max(needed_.*decimals, number.places());
        return 1;  // this pass will be thrown away
    }
    const Wide value = number.scaled(scale_.*decimals);
    if (value < -max_magnitude || value > max_magnitude) return std::nullopt;
    return static_cast<std::int64_t>(value);
}

std::string Scaler::objection(Decimal number, Quantity quantity) const {
    const bool weight = quantity == Quantity::weight;
    if (has_wrong_sign(number, quantity)) return weight ? "must not be negative" : "must be above 0";
    if (number.places() > limits::decimals) {
        return fmt::format("has more than {} decimal places; round it", limits::decimals);
    }
    const int decimals = weight ? scale_.weight_decimals : scale_.time_decimals;
    if (decimals == 0) return "is past the limit of 4e18 either side of 0; use a larger unit";
    return fmt::format("is too large to hold exactly beside {0} with {1} decimal place{2}; round the {0}",
                       weight ? "weights" : "times", decimals, decimals == 1 ? "" : "s");
}

Weight Scaler::default_weight() const {
    return static_cast<Weight>(Decimal{1, 0}.scaled(scale_.weight_decimals));
}

std::optional<std::size_t> claimed_position(Decimal number) {
    if (number.places() > 0) return std::nullopt;
    return static_cast<std::size_t>(saturated(number.scaled(0)));
}

std::optional<Time> claimed_start(Decimal number, Scale scale) {
    if (number.places() > scale.time_decimals) return std::nullopt;
    return saturated(number.scaled(scale.time_decimals));
}

void bar_where_no_length(Job& job) {
    const Time longest = std::max<Time>(std::ranges::max(job.lengths), 1);
    std::vector<Time> dues;
    for (std::size_t i = 0; i < job.lengths.size(); ++i) {
        dues.push_back(job.lengths[i] == barred ? barred : job.due[i]);
        if (job.lengths[i] == barred) job.lengths[i] = longest;
    }
    job.due = std::move(dues);
}

std::optional<std::pair<std::size_t, std::size_t>> find_repeat(const std::vector<std::string>& names) {
    std::vector<std::pair<std::size_t, std::size_t>> hashed;
    hashed.reserve(names.size());
    for (std::size_t at = 0; at < names.size(); ++at) {
        if (!names[at].empty()) hashed.emplace_back(std::hash<std::string>()(names[at]), at);
    }
    std::ranges::sort(hashed, [&](const auto& a, const auto& b) {
        if (a.first != b.first) return a.first < b.first;
        return std::tie(names[a.second], a.second) < std::tie(names[b.second], b.second);
    });
    std::optional<std::pair<std::size_t, std::size_t>> first;
    for (std::size_t k = 1; k < hashed.size(); ++k) {
        const auto [hash, at] = hashed[k];
        const auto [hash_before, before] = hashed[k - 1];
        if (hash == hash_before && names[at] == names[before] && (!first || at < first->second)) {
            first = {before, at};
        }
    }
    return first;
}

std::size_t settle_machines(std::optional<std::size_t> in_file, std::optional<std::size_t> asked) {
    if (!in_file && !asked) {
        throw InputError(
            "machines: the file does not say how many there are; name them, or give --machines N");
    }
    if (in_file && asked && *in_file != *asked) {
        throw InputError(fmt::format("machines: the file has {}, but --machines says {}; leave the flag out",
                                     *in_file, *asked));
    }
    return in_file ? *in_file : *asked;
}

}  // namespace smdd
