// Another program as the solver under test.
#pragma once

#include "properties/check/process.hpp"
#include "properties/check/protocol.hpp"
#include "properties/check/subject.hpp"

namespace smdd::checking {

class Program : public Subject {
public:
    struct Options {
        Protocol protocol = Protocol::json;
        /// The wall-clock time allowed for each case.
        double seconds = 10;
        /// Whether the command is one line for the shell.
        bool in_shell = false;
    };

    Program(std::vector<std::string> command, Family family, Options options);

    Kind kind() const override;
    /// These two throw InputError if the command cannot start.
    void announce(const Instance& instance) override;
    Reply ask(const Instance& instance) override;
    std::optional<Reply> finish() override;

private:
    Reply await_exit(const Instance& instance);
    Reply await_line(const Instance& instance);
    Reply fault(CheckVerdict verdict, std::string reason, std::string output);
    std::optional<Reply> fault_of(Process::Event event, const Instance& instance);
    Reply read_answer(std::string output);
    Process::Event wait(Process::Until until, double seconds, const Instance& instance);

    std::vector<std::string> command_;
    Family family_;
    Options options_;
    std::optional<Process> process_;
    bool announced_ = false;
};

}  // namespace smdd::checking
