#include "formats/labels.hpp"

#include <fmt/format.h>

#include "formats/decimal.hpp"
#include "formats/text.hpp"

namespace smdd {
namespace {

/// Signed, because a schedule that was read may hold a negative position.
std::string label(std::string_view name, std::string_view kind, std::size_t position) {
    constexpr std::size_t longest = 60;
    return name.empty() ? fmt::format("{}{}", kind, static_cast<std::int64_t>(position))
                        : printable(name, longest);
}

}  // namespace

std::string_view Labels::job_name(std::size_t job) const {
    if (document_ == nullptr || job >= document_->job_names.size()) return {};
    return document_->job_names[job];
}

std::string_view Labels::machine_name(std::size_t machine) const {
    if (document_ == nullptr || machine >= document_->machine_names.size()) return {};
    return document_->machine_names[machine];
}

std::string Labels::job_tag(std::size_t job) const { return label(job_name(job), "", job); }

std::string Labels::job(std::size_t job) const { return label(job_name(job), "job ", job); }

std::string Labels::machine_tag(std::size_t machine) const {
    return label(machine_name(machine), "", machine);
}

std::string Labels::machine(std::size_t machine) const {
    return label(machine_name(machine), "machine ", machine);
}

std::string Labels::time(Wide time) const { return decimal_text(time, scale_.time_decimals); }

std::string Labels::duration(Wide length) const { return decimal_text(length, scale_.time_decimals); }

std::string Labels::due(Time due) const { return due == barred ? "-" : time(due); }

std::string Labels::weight(Wide weight) const { return decimal_text(weight, scale_.weight_decimals); }

std::string Labels::value(Wide value) const {
    return decimal_text(value,
                        document_ == nullptr ? 0 : scale_.value_decimals(document_->instance.objective()));
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace smdd
