// The command line of `smdd check`: reading it, and writing one that shows a failure again.
#pragma once

#include <smdd/check.hpp>

#include "cli/family_flags.hpp"

namespace smdd::cli {

/// Must stay in place from `declare` until the flags are read.
struct CheckRequest {
    FamilyFlags family;
    CheckOptions options{.failures = ".smdd"};
    std::optional<double> timeout;
    bool stream = false;
    bool text = false;
    bool no_saved = false;
    bool wide = false;
    std::string from;
    std::string only;
    std::string against;
    std::string baseline;
    /// As it was typed, since the objective says how to read it.
    std::optional<std::string> ratio;
    std::string html;
    std::string junit;
    bool json = false;
    std::vector<std::string> command;

    void declare(Flags& flags);

    /// Throws InputError on flags that cannot go together.
    void validate() const;

    /// Sends the failing instance alone where that is enough, and otherwise repeats the whole run.
    std::string replay(const CheckFailure& failure) const;
};

}  // namespace smdd::cli
