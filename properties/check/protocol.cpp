#include "properties/check/protocol.hpp"

#include <fmt/format.h>

namespace smdd::checking {
namespace {

void append_numbers(std::string& out, const PerMachine& values, std::string_view between,
                    std::string_view if_barred) {
    for (std::size_t i = 0; i < std::max<std::size_t>(values.list().size(), 1); ++i) {
        if (i > 0) out += between;
        out += values[i] == barred ? if_barred : fmt::format_int(values[i]).c_str();
    }
}

template <class Write>
void for_each_field(const Job& job, const Family& family, Write write) {
    write("due", job.due);
    if (family.release != Per::none) write("release", job.release);
    if (family.weight != Per::none) write("weight", job.weight);
}

}  // namespace

std::string json_case(const Instance& instance, const Family& family) {
    std::string out = fmt::format(R"({{"machines": {}, "jobs": [)", instance.machines());
    for (const Job& job : instance.jobs()) {
        out += out.back() == '[' ? R"({"length": )" : R"(, {"length": )";
        out += fmt::format_int(job.length).c_str();
        for_each_field(job, family, [&](std::string_view name, const PerMachine& values) {
            out.append(", \"").append(name).append(values.is_list() ? "\": [" : "\": ");
            append_numbers(out, values, ", ", "null");
            if (values.is_list()) out += ']';
        });
        out += '}';
    }
    return out + "]}";
}

std::string text_case(const Instance& instance, const Family& family) {
    std::string out = fmt::format("{} {}\n", instance.jobs().size(), instance.machines());
    for (const Job& job : instance.jobs()) {
        out += fmt::format_int(job.length).c_str();
        for_each_field(job, family, [&](std::string_view, const PerMachine& values) {
            out += ' ';
            append_numbers(out, values, " ", "0");
        });
        out += '\n';
    }
    return out;
}

}  // namespace smdd::checking
