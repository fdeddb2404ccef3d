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

    bool operator==(const Scale&) const = default;
};

struct Document {
    Instance instance;
    /// Empty if no job has a name; otherwise one for each job, empty where that job has none.
    std::vector<std::string> job_names;
    /// Empty if the machines were given as a count.
    std::vector<std::string> machine_names;
    Scale scale;
};

}  // namespace smdd
