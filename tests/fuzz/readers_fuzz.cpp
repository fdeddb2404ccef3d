// A libFuzzer target for every reader; run.sh builds and runs it. Any input must be read or refused with
// InputError, and what is read must come back the same from the writers.
#include <cstdint>
#include <cstdlib>

#include <smdd/json.hpp>

#include "formats/formats.hpp"
#include "formats/text.hpp"

using namespace smdd;

namespace {

template <class Read>
auto attempt(Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void write_and_read_back(const Document& document) {
    const Instance& instance = document.instance;
    if (instance_from_json(to_json(instance)) != instance) std::abort();

    Schedule schedule;
    for (std::size_t j = 0; j < std::min(instance.jobs().size(), instance.machines()); ++j) {
        if (instance.job(j).fits(j)) schedule.push_back({j, j, instance.job(j).earliest(j)});
    }
    const Answer answer = feasible_answer(instance, schedule);
    if (answer_from_json(to_json(answer, document.scale), document.scale).schedule != schedule) std::abort();
    std::vector<std::string> warnings;
    if (schedule_from_csv(decode_text(to_csv(document, answer), warnings), document, warnings) != schedule)
        std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    attempt([&] { return answer_from_json(bytes); });
    attempt([&] { return triplets_from_json(bytes); });

    std::vector<std::string> warnings;
    const auto text = attempt([&] { return decode_text(bytes, warnings); });
    if (!text) return 0;
    const Document named{Instance(2, {{}, {}}), {"a", ""}, {"North", "South"}, {1, 1}};
    attempt([&] { return schedule_from_csv(*text, named, warnings); });
    for (const auto& document :
         {attempt([&] { return document_from_json(*text, {}, warnings); }),
          attempt([&] { return document_from_csv(*text, {.machines = 2}, warnings); })}) {
        if (document) write_and_read_back(*document);
    }
    return 0;
}
