// Releases the GIL in a way that lets Python exit while a daemon thread is in a call.
//
// Such a thread must be out of our code before the interpreter and the library's static objects are
// destroyed. So an exit first stops the calls that are under way, and waits for them.
#pragma once

#include <exception>
#include <functional>

#include <pybind11/pybind11.h>

namespace smdd::python {

/// A scope that an exit waits for. Create and destroy it with the GIL.
class UnderWay {
public:
    /// Is given the SystemExit that the call should raise.
    using Stop = std::function<void(const std::exception_ptr&)>;

    /// Raises SystemExit if another thread has begun to exit.
    explicit UnderWay(Stop stop = {});
    UnderWay(const UnderWay&) = delete;
    UnderWay& operator=(const UnderWay&) = delete;
    ~UnderWay();

    /// For `atexit`. It gives up after some seconds, as a user's function may never return.
    static void end_all();

private:
    Stop stop_;
};

/// For a thread that outlasts `end_all`, and then wants the GIL. Python would end it by unwinding its stack,
/// which aborts the process at a destructor or a `catch (...)`. Python 3.14 itself does this instead.
[[noreturn]] void sleep_until_exit();

/// Releases the GIL for a scope.
class WithoutGil {
public:
    WithoutGil() : state_(PyEval_SaveThread()) {}
    WithoutGil(const WithoutGil&) = delete;
    WithoutGil& operator=(const WithoutGil&) = delete;
    ~WithoutGil();

private:
    UnderWay under_way_;
    PyThreadState* state_;
};

}  // namespace smdd::python
