// The cases of a check, in the order in which they are sent.
#pragma once

#include <unordered_set>

#include "properties/check/climber.hpp"

namespace smdd::checking {

/// First the edge cases and the tiniest instances. Then plain samples of every size, mixed with small hard
/// instances from a team of climbers. The cases depend on the family and these options alone.
class CaseSource {
public:
    struct Options {
        std::uint64_t seed = 1;
        /// Whether a call of the solver costs so much that more screening pays.
        bool costly = false;
        /// Whether the solver is only held to a ratio.
        bool approximate = false;
        /// Whether most samples have as many jobs as the family allows.
        bool favour_largest = false;
    };

    /// The family must pass `Family::validate`.
    CaseSource(Family family, Options options);
    CaseSource(const CaseSource&) = delete;
    CaseSource& operator=(const CaseSource&) = delete;

    /// Avoids repeats, until the family runs short of instances.
    Sample next();

private:
    Sample draw(bool screened);
    Instance climb();
    Instance padded(const Instance& instance);

    Family family_;
    /// The part of the family that fits a Board, or smaller instances if none does.
    Family small_;
    Options options_;
    Rng rng_;
    std::vector<Instance> edge_cases_;
    std::vector<Climber> climbers_;
    Board board_;
    std::uint64_t sent_ = 0;
    std::size_t turn_ = 0;
    std::unordered_set<std::uint64_t> seen_;
};

}  // namespace smdd::checking
