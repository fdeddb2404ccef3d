#include "cli/flags.hpp"

#include <charconv>
#include <cmath>
#include <cstdio>
#include <map>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include "cli/messages.hpp"
#include "model/budget.hpp"

namespace smdd::cli {
namespace {

struct Entry {
    const char* name;
    const char* summary;
    Action (*declare)(Flags&);
};

std::multimap<int, Entry>& commands() {
    static std::multimap<int, Entry> by_rank;
    return by_rank;
}

template <class Number>
bool read_whole_word(const std::string& word, Number& number) {
    const char* const last = word.data() + word.size();
    const auto [end, error] = std::from_chars(word.data(), last, number);
    return error == std::errc() && end == last;
}

Exit fail(Exit status, std::string_view message) {
    tell(message);
    return status;
}

Exit dispatch(int argc, const char* const* argv) {
    CLI::App app("Verification suite and solver for scheduling with machine-dependent due dates.", "smdd");
    app.set_version_flag("--version", "smdd " SMDD_VERSION);
    app.require_subcommand(0, 1);
    app.footer("Exit status: 0 all as expected, 1 a fault was found, 2 bad usage or input, 3 undecided.");

    std::vector<std::pair<CLI::App*, Action>> actions;
    std::vector<std::string>* rest = nullptr;
    for (const auto& [rank, entry] : commands()) {
        CLI::App* command = app.add_subcommand(entry.name, entry.summary);
        Flags flags(*command);
        actions.emplace_back(command, entry.declare(flags));
        if (argc > 1 && std::string_view(argv[1]) == entry.name) rest = flags.rest_target();
    }
    // The words after "--" bypass CLI11, which would split one such as "[a,b]" in two.
    const char* const* const end = argv + argc;
    const char* const* const dashes = rest != nullptr ? std::find(argv, end, std::string_view("--")) : end;
    try {
        app.parse(static_cast<int>(dashes - argv), argv);
        if (dashes != end) rest->insert(rest->end(), dashes + 1, end);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return Exit::ok;
    } catch (const CLI::ParseError& error) {
        const auto chosen = app.get_subcommands();
        return fail(Exit::bad_input, fmt::format("{}\nRun 'smdd {}--help' for the usage.", error.what(),
                                                 chosen.empty() ? "" : chosen[0]->get_name() + " "));
    }
    for (const auto& [command, action] : actions) {
        if (command->parsed()) return action();
    }
    return fail(Exit::bad_input, "a command is needed\n\n" + app.help());
}

Exit dispatch_and_report(int argc, const char* const* argv) {
    try {
        return dispatch(argc, argv);
    } catch (const InputError& error) {
        return fail(Exit::bad_input, error.what());
    } catch (const std::system_error& error) {
        return fail(Exit::bad_input, error.what());
    } catch (const OutOfReach& error) {
        return fail(Exit::undecided, error.what());
    } catch (const std::bad_alloc&) {
        return fail(Exit::undecided, "out of memory");
    } catch (const std::exception& error) {
        return fail(Exit::undecided, fmt::format("internal error: {}", error.what()));
    }
}

}  // namespace

void Flags::toggle(const std::string& name, bool& target, const std::string& help) {
    app_.add_flag(name, target, help);
}

void Flags::text(const std::string& name, const std::string& placeholder, std::string& target,
                 const std::string& help) {
    const auto read = [&target](const std::string& word) {
        if (word.empty()) throw InputError("the value is empty");
        target = word;
    };
    parsed(name, placeholder, read, help);
}

void Flags::each(const std::string& name, const std::string& placeholder, std::vector<std::string>& target,
                 const std::string& help) {
    app_.add_option(name, target, help)->type_name(placeholder)->allow_extra_args(false);
}

void Flags::required(const std::string& name, std::string& target, const std::string& help) {
    app_.add_option(name, target, help)->type_name("")->required();
}

void Flags::rest(const std::string& name, std::vector<std::string>& target, const std::string& help) {
    app_.add_option(name, target, help)->type_name("");
    rest_ = &target;
}

void Flags::seconds(const std::string& name, std::optional<double>& target, const std::string& help) {
    const auto read = [&target](const std::string& word) {
        double value = 0;
        if (!read_whole_word(word, value) || !std::isfinite(value) || value <= 0) {
            throw InputError(fmt::format("'{}' is not a positive number of seconds", word));
        }
        target = value;
    };
    parsed(name, "SECONDS", read, help);
}

void Flags::parsed(const std::string& name, const std::string& placeholder,
                   std::function<void(const std::string&)> read, const std::string& help) {
    const auto named = [name, reader = std::move(read)](const std::string& word) {
        try {
            reader(word);
        } catch (const InputError& error) {
            throw InputError(fmt::format("{}: {}", name, error.what()));
        }
    };
    app_.add_option_function<std::string>(name, named, help)->type_name(placeholder);
}

void Flags::footer(const std::string& text) { app_.footer(text); }

std::uint64_t Flags::to_count(const std::string& word, std::uint64_t least, std::uint64_t most) {
    std::uint64_t value = 0;
    if (!read_whole_word(word, value) || value < least || value > most) {
        throw InputError(fmt::format("'{}' is not a whole number from {} to {}", word, least, most));
    }
    return value;
}

Command::Command(int rank, const char* name, const char* summary, Action (*declare)(Flags&)) noexcept {
    commands().emplace(rank, Entry{name, summary, declare});
}

int run_program(int argc, const char* const* argv) {
    Exit status = dispatch_and_report(argc, argv);
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        status = fail(Exit::bad_input, "could not write to standard output");
    }
    return static_cast<int>(status);
}

}  // namespace smdd::cli
