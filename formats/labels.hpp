// How to speak of an instance to its user: by their names, and in their units.
#pragma once

#include <string>
#include <string_view>

#include "formats/document.hpp"
#include "model/wide.hpp"

namespace smdd {

/// Every text that it returns is printable and short. A job or machine with no name goes by its position.
class Labels {
public:
    /// Positions and whole numbers only.
    Labels() = default;
    /// The document must outlive the labels.
    explicit Labels(const Document& document) : document_(&document), scale_(document.scale) {}

    /// "Gears" or "3", where the place already shows that a job is meant.
    std::string job_tag(std::size_t job) const;
    /// "Gears" or "job 3".
    std::string job(std::size_t job) const;
    /// "North" or "0".
    std::string machine_tag(std::size_t machine) const;
    /// "North" or "machine 0".
    std::string machine(std::size_t machine) const;

    /// A moment.
    std::string time(Wide time) const;
    /// A length of time.
    std::string duration(Wide length) const;
    /// As `time`, or "-" where the machine is barred.
    std::string due(Time due) const;
    std::string weight(Wide weight) const;
    /// A schedule's value or a bound on it, in the unit of the document's objective.
    std::string value(Wide value) const;

private:
    std::string_view job_name(std::size_t job) const;
    std::string_view machine_name(std::size_t machine) const;

    const Document* document_ = nullptr;
    Scale scale_;
};

/// "1 job", "2 jobs".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace smdd
