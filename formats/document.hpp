// An instance as the user wrote it: with their names, and in their units.
#pragma once

#include <string>
#include <vector>

#include <smdd/instance.hpp>

namespace smdd {

/// The instance holds the user's numbers times 10 to these powers, which makes them whole.
struct Scale {
    int time_decimals = 0;
    int weight_decimals = 0;

    /// The power for a schedule's value, which is a weight, a time, or their product.
    int value_decimals(Objective objective) const {
        if (objective == Objective::on_time) return weight_decimals;
        return time_decimals + (objective == Objective::total_tardiness ? weight_decimals : 0);
    }

    bool operator==(const Scale&) const = default;
};

struct Document {
    Instance instance;
    /// Empty if no job has a name; otherwise one for each job, empty where that job has none.
    std::vector<std::string> job_names;
    /// Empty if no machine has a name.
    std::vector<std::string> machine_names;
    Scale scale;
};

/// Throws InputError, with the job's name, if a job cannot be judged by this objective.
void set_objective(Document& document, Objective objective);

}  // namespace smdd
