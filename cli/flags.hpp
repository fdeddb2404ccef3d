// How a command declares its flags. CLI11 does the parsing, and only flags.cpp pays for including it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace smdd::cli {

enum class Exit {
    ok = 0,
    fault = 1,      ///< A claim, a solver, a schedule or a mutant was found wanting.
    bad_input = 2,  ///< Bad usage or bad input.
    undecided = 3,
};

/// A name that starts with `--` is an option; any other is a positional argument.
class Flags {
public:
    explicit Flags(CLI::App& app) : app_(app) {}

    void toggle(const std::string& name, bool& target, const std::string& help);
    void text(const std::string& name, const std::string& placeholder, std::string& target,
              const std::string& help);
    /// An option that may be given any number of times, with one value each time.
    void each(const std::string& name, const std::string& placeholder, std::vector<std::string>& target,
              const std::string& help);
    /// A positional argument that must be given.
    void required(const std::string& name, std::string& target, const std::string& help);
    /// All the remaining positional arguments, those after `--` included.
    void rest(const std::string& name, std::vector<std::string>& target, const std::string& help);
    /// A whole number from `least` to `most`. The target is a std::uint64_t or an optional one.
    template <class Target>
    void count(const std::string& name, Target& target, std::uint64_t least, std::uint64_t most,
               const std::string& help) {
        parsed(
            name, "N",
            [&target, least, most](const std::string& word) { target = to_count(word, least, most); }, help);
    }
    /// A positive number of seconds.
    void seconds(const std::string& name, std::optional<double>& target, const std::string& help);
    /// Any other value. `read` throws InputError with the cause, and the flag's name is put before it.
    void parsed(const std::string& name, const std::string& placeholder,
                std::function<void(const std::string&)> read, const std::string& help);
    /// Shown at the end of the command's `--help`.
    void footer(const std::string& text);

    /// Throws InputError unless the word is a decimal number from `least` to `most`.
    static std::uint64_t to_count(const std::string& word, std::uint64_t least, std::uint64_t most);

    /// Where `rest` puts its words; null if the command takes none.
    std::vector<std::string>* rest_target() const { return rest_; }

private:
    CLI::App& app_;
    std::vector<std::string>* rest_ = nullptr;
};

/// Runs once the flags are read. InputError exits 2, and OutOfReach 3.
using Action = std::function<Exit()>;

/// A subcommand. Defining one at namespace scope adds it to the program.
struct Command {
    /// `rank` orders the commands in `--help`. `declare` names the flags and returns what to do with them.
    Command(int rank, const char* name, const char* summary, Action (*declare)(Flags&)) noexcept;
};

/// Parses the arguments, runs the command, reports any error, and returns the exit status.
int run_program(int argc, const char* const* argv);

}  // namespace smdd::cli
