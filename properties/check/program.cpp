#include "properties/check/program.hpp"

#include <fmt/format.h>

#include "formats/formats.hpp"
#include "formats/text.hpp"
#include "model/budget.hpp"

namespace smdd::checking {
namespace {

using Event = Process::Event;
using Until = Process::Until;

// How long a stream that has closed its output, or been told to end, gets to exit.
constexpr double seconds_to_exit = 1;

std::size_t most_output(const Instance& instance) {
    return (std::size_t{16} << 20U) + 1024 * instance.jobs().size();
}

std::string cut_short(std::string output) {
    constexpr std::size_t most_kept = 2048;
    if (output.size() > most_kept) {
        output.resize(most_kept);
        output += "...";
    }
    return output;
}

}  // namespace

Program::Program(std::vector<std::string> command, Family family, Options options)
    : command_(std::move(command)), family_(std::move(family)), options_(options) {
    if (options.in_shell) command_.insert(command_.begin(), {"/bin/sh", "-c"});
}

Subject::Kind Program::kind() const {
    return options_.protocol == Protocol::stream ? Kind::stream : Kind::process_per_case;
}

Event Program::wait(Until until, double seconds, const Instance& instance) {
    return process_->wait(until, *Budget::seconds(std::min(seconds, options_.seconds)).deadline,
                          most_output(instance));
}

// A process that has failed is not asked again.
Reply Program::fault(CheckVerdict verdict, std::string reason, std::string output) {
    Reply reply{.fault = verdict,
                .reason = std::move(reason),
                .standard_output = cut_short(std::move(output)),
                .standard_error = process_->take_errors()};
    process_.reset();
    return reply;
}

std::optional<Reply> Program::fault_of(Event event, const Instance& instance) {
    if (event == Event::timeout) {
        const bool is_stream = options_.protocol == Protocol::stream;
        return fault(CheckVerdict::timeout,
                     fmt::format("it had not {} after {} s{}", is_stream ? "answered" : "exited",
                                 options_.seconds, is_stream ? " (a stream must flush each line)" : ""),
                     process_->take_output());
    }
    if (event == Event::flood) {
        return fault(CheckVerdict::bad_output,
                     fmt::format("it wrote more than {} MiB", most_output(instance) >> 20U),
                     process_->take_output());
    }
    if (event != Event::exit || process_->exit_status() == 0) return std::nullopt;
    // These are how a shell says that it could not run a command.
    if (options_.in_shell && (process_->exit_status() == 126 || process_->exit_status() == 127)) {
        throw InputError(fmt::format("cannot start '{}': {}", printable(command_.back()),
                                     printable(trimmed(process_->take_errors()))));
    }
    return fault(CheckVerdict::crash, "it " + process_->ending(), process_->take_output());
}

Reply Program::read_answer(std::string output) {
    if (trimmed(output).empty())
        return fault(CheckVerdict::bad_output, "its answer is empty", std::move(output));
    try {
        ClaimedAnswer answer = answer_from_json(output);
        return {.value = answer.value,
                .schedule = std::move(answer.schedule),
                .standard_output = cut_short(std::move(output)),
                .standard_error = process_->take_errors()};
    } catch (const InputError& error) {
        return fault(CheckVerdict::bad_output, fmt::format("its answer cannot be read: {}", error.what()),
                     std::move(output));
    }
}

Reply Program::await_exit(const Instance& instance) {
    if (auto failed = fault_of(wait(Until::exit, options_.seconds, instance), instance)) return *failed;
    return read_answer(process_->take_output());
}

Reply Program::await_line(const Instance& instance) {
    Event event = wait(Until::line, options_.seconds, instance);
    if (event == Event::closed_output && wait(Until::exit, seconds_to_exit, instance) == Event::exit)
        event = Event::exit;
    if (auto failed = fault_of(event, instance)) return *failed;
    std::string output = process_->take_output();
    if (event != Event::line) {
        return fault(CheckVerdict::crash, "its stream ended early, without a whole line for this case",
                     std::move(output));
    }
    if (output.find('\n') + 1 < output.size()) {
        return fault(CheckVerdict::bad_output, "it wrote more than one line for one case", std::move(output));
    }
    return read_answer(std::move(output));
}

void Program::announce(const Instance& instance) {
    if (!process_ || kind() != Kind::stream) process_.emplace(command_);
    process_->send(options_.protocol == Protocol::text ? text_case(instance, family_)
                                                       : json_case(instance, family_) + "\n");
    if (kind() != Kind::stream) process_->end_input();
    announced_ = true;
}

Reply Program::ask(const Instance& instance) {
    if (!announced_) announce(instance);
    announced_ = false;
    return kind() == Kind::stream ? await_line(instance) : await_exit(instance);
}

std::optional<Reply> Program::finish() {
    if (options_.protocol != Protocol::stream || !process_) return std::nullopt;
    process_->end_input();
    // To linger once every case is answered is no fault.
    if (const Event event = wait(Until::exit, seconds_to_exit, {}); event != Event::timeout) {
        if (auto failed = fault_of(event, {})) return failed;
    }
    if (std::string output = process_->take_output(); !output.empty()) {
        return fault(CheckVerdict::bad_output, "it wrote more than one line for one case", std::move(output));
    }
    process_.reset();
    return std::nullopt;
}

}  // namespace smdd::checking
