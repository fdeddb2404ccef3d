#include "properties/check/program/protocol.hpp"

#include <fmt/format.h>

#include "properties/search/draft.hpp"

namespace smdd::checking {

std::string text_case(const Instance& instance, const Family& family) {
    std::string out = fmt::format("{} {}\n", instance.jobs().size(), instance.machines());
    for (const Job& job : instance.jobs()) {
        for (const Field field : all_fields) {
            if (shape_of(family, field) == Per::none) continue;
            for_each_number(job, field, [&](std::int64_t value) {
                out.append(fmt::format_int(value == barred ? 0 : value).c_str()).append(" ");
            });
        }
        out.back() = '\n';
    }
    return out;
}

}  // namespace smdd::checking
