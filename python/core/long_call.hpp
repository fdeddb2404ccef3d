// Runs C++ without the GIL, and stops it on Ctrl-C.
//
// Python runs a signal's handler only on its main thread, and only while that has the GIL. So work that may
// take long goes to another thread, and the main one looks for signals. Work that calls the user's function
// must stay on the user's thread, and tiny work is not worth a thread. For those, a handler of our own sets
// the library's `interrupted` flag and then passes SIGINT on to Python.
#pragma once

#include <atomic>
#include <exception>
#include <functional>
#include <optional>

#include <cxxabi.h>
#include <pybind11/pybind11.h>

#include "gil.hpp"
#include "model/work_meter.hpp"

namespace smdd::python {

/// Create it, and call `run`, with the GIL.
class LongCall {
public:
    enum class Thread { this_one, another };

    explicit LongCall(Thread thread);

    /// For the library's options.
    const std::atomic<bool>* interrupted() const { return stopping_; }

    /// Once the work has stopped, raises what stopped it: KeyboardInterrupt, or an exception from a signal's
    /// handler or from `call_back`. Otherwise it passes on any exception from the work.
    void run(const std::function<void()>& work);

    /// From any thread of the work: returns `use_python()`, with the GIL. A Python exception stops the work.
    template <class Function>
    auto call_back(Function use_python) {
        if (!*stopping_) {
            std::optional<pybind11::gil_scoped_acquire> gil;
            try {
                gil.emplace();
                return use_python();
            } catch (const abi::__forced_unwind&) {
                sleep_until_exit();
            } catch (...) {
                stop(std::current_exception());
            }
        }
        throw BudgetSpent();
    }

private:
    void stop(const std::exception_ptr& cause);
    void look_for_signals();
    void run_here(const std::function<void()>& work);
    void run_aside(const std::function<void()>& work);

    bool aside_ = false;
    bool catches_ctrl_c_ = false;
    std::atomic<bool> own_flag_ = false;
    std::atomic<bool>* stopping_ = &own_flag_;
    /// The first. The GIL guards it.
    std::exception_ptr cause_;
    UnderWay under_way_;
};

}  // namespace smdd::python
