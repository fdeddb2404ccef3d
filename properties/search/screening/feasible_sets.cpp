#include "properties/search/screening/feasible_sets.hpp"

#include <bit>

namespace smdd::screening {

void FeasibleSetTable::load(const Instance& instance) {
    instance_ = &instance;
    jobs_ = jobs();
    look_ups_ = 0;
    end_.assign(machines() << jobs_, never);
    weight_.resize(end_.size());
    for (std::size_t machine = 0; machine < machines(); ++machine) {
        JobSet usable = 0;
        for (std::size_t j = 0; j < jobs_; ++j) usable |= job(j).fits(machine) ? only(j) : 0;
        const std::size_t row = machine << jobs_;
        end_[row] = weight_[row] = 0;
        for (JobSet set = 0; set != usable; set = (set - usable) & usable) {
            if (end_[row | set] == never) continue;
            for (JobSet others = usable & ~set; others != 0; others &= others - 1) {
                const Job& next = job(std::countr_zero(others));
                const Time end = std::max(end_[row | set], next.release[machine]) + next.length_on(machine);
                if (end > next.due[machine]) continue;
                const std::size_t larger = row | set | (others & -others);
                end_[larger] = std::min(end_[larger], end);
                weight_[larger] = weight_[row | set] + next.weight[machine];
            }
        }
    }
}

Weight FeasibleSetTable::weight(const Assignment& assignment) const {
    Weight sum = 0;
    for (std::size_t machine = 0; machine < machines(); ++machine)
        sum += weight(machine, assignment[machine]);
    return sum;
}

}  // namespace smdd::screening
