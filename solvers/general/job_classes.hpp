// Jobs with the same options can stand in for one another, so a linear programme needs one row for all of
// them.
#pragma once

#include <vector>

#include "solvers/general/problem.hpp"

namespace smdd::general {

class JobClasses {
public:
    /// Unless `merge` is set, each job is a class of its own.
    JobClasses(const Problem& problem, bool merge, WorkMeter& meter);

    std::size_t size() const { return members_.size(); }
    Index class_of(Index job) const { return class_of_[job]; }
    const std::vector<Index>& members(Index of_class) const { return members_[of_class]; }

    /// Rewrites a set of a type's options to use the first members of each class, in increasing order. So
    /// sets that differ only in which members they use become equal.
    void use_first_members(Index type, std::vector<Index>& positions) const;

private:
    const Problem& problem_;
    std::vector<Index> class_of_;
    std::vector<std::vector<Index>> members_;
};

}  // namespace smdd::general
