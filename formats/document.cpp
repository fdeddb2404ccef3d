#include "formats/document.hpp"

#include <fmt/format.h>

#include "formats/labels.hpp"
#include "model/objective.hpp"

namespace smdd {
namespace {

bool is_barred_everywhere(const Job& job) { return !job.due.varies() && job.due[0] == barred; }

}  // namespace

void set_objective(Document& document, Objective objective) {
    const Instance& instance = document.instance;
    if (objective == instance.objective()) return;
    for (std::size_t j = 0; minimises(objective) && j < instance.jobs().size(); ++j) {
        if (is_barred_everywhere(instance.job(j))) {
            throw InputError(
                fmt::format("{} is barred from every machine, but under {} every job runs; give it a due "
                            "date or remove it",
                            Labels(document).job(j), name_of(objective)));
        }
    }
    // Every job runs under a tardiness objective, so that `required` could only mean "on time".
    const auto required = std::ranges::find_if(instance.jobs(), &Job::required);
    if (minimises(objective) && required != instance.jobs().end()) {
        throw InputError(
            fmt::format("{} is required to be on time, which only the objective on-time can promise; under "
                        "{}, leave that out",
                        Labels(document).job(static_cast<std::size_t>(required - instance.jobs().begin())),
                        name_of(objective)));
    }
    document.instance = Instance(instance.machines(), instance.jobs(), objective, instance.calendar());
}

}  // namespace smdd
