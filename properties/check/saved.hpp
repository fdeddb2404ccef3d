// Failures kept between runs: a directory with one file for each.
//
// A file is an instance in JSON, so any command reads it, with its `verdict` as a further key.
#pragma once

#include "properties/check/setup.hpp"

namespace smdd::checking {

/// Does nothing if the setup names no directory. Trouble with a file is reported, and never stops a check.
class SavedFailures {
public:
    explicit SavedFailures(const Setup& setup) : setup_(setup) {}

    /// Those in the family, the simplest first.
    std::vector<Instance> load() const;

    /// Saves a failure, and only then removes the one that this run saved before.
    void save(const Instance& instance, CheckVerdict verdict);

    /// Removes the file that this run saved.
    void withdraw();

    /// Empty if nothing is saved.
    const std::string& path() const { return path_; }

private:
    void warn(const std::string& message) const;

    const Setup& setup_;
    std::string path_;
    bool created_ = false;
    bool warned_ = false;
};

}  // namespace smdd::checking
