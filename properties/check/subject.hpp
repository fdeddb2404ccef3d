// The solver under test, be it a function or another program.
#pragma once

#include <smdd/check.hpp>

namespace smdd::checking {

struct Reply {
    /// `timeout`, `crash` or `bad_output` if there is no answer to judge, with the cause in `reason`.
    std::optional<CheckVerdict> fault;
    std::string reason;
    /// A value, a schedule or both.
    std::optional<Weight> value;
    std::optional<Schedule> schedule;
    /// An upper bound on the optimum that the solver stands by.
    std::optional<Weight> bound;
    std::string standard_output;
    std::string standard_error;
};

class Subject {
public:
    enum class Kind {
        function,
        stream,            ///< Can carry state from one case to the next, until it is finished.
        process_per_case,  ///< A call costs a hundred times as much, so fewer and better ones are made.
    };

    virtual ~Subject() = default;
    virtual Kind kind() const = 0;
    /// Lets a program start on the instance that it will be asked about next, while we do other work.
    virtual void announce(const Instance& /*instance*/) {}
    virtual Reply ask(const Instance& instance) = 0;
    /// Ends a stream, so that the next case starts a new process. Returns the fault if it ends badly.
    virtual std::optional<Reply> finish() { return std::nullopt; }
};

class Function : public Subject {
public:
    explicit Function(std::function<Reply(const Instance&)> solve) : solve_(std::move(solve)) {}

    Kind kind() const override { return Kind::function; }
    Reply ask(const Instance& instance) override;

private:
    std::function<Reply(const Instance&)> solve_;
};

}  // namespace smdd::checking
