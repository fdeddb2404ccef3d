#include "gil.hpp"

#include <chrono>
#include <optional>
#include <set>
#include <thread>

#include <cxxabi.h>
#include <unistd.h>

namespace py = pybind11;

namespace smdd::python {
namespace {

using namespace std::chrono_literals;

constexpr auto longest_wait = 5s;

// The GIL guards these.
std::set<UnderWay*> scopes;
std::optional<std::thread::id> exiting_thread;

// It ends a thread without a traceback.
py::error_already_set system_exit() {
    PyErr_SetNone(PyExc_SystemExit);
    return {};
}

}  // namespace

UnderWay::UnderWay(Stop stop) : stop_(std::move(stop)) {
    if (exiting_thread && *exiting_thread != std::this_thread::get_id()) throw system_exit();
    scopes.insert(this);
}

UnderWay::~UnderWay() { scopes.erase(this); }

void UnderWay::end_all() {
    exiting_thread = std::this_thread::get_id();
    for (const UnderWay* scope : scopes) {
        if (scope->stop_) scope->stop_(std::make_exception_ptr(system_exit()));
    }
    const auto deadline = std::chrono::steady_clock::now() + longest_wait;
    while (!scopes.empty() && std::chrono::steady_clock::now() < deadline) {
        const py::gil_scoped_release others_may_run;
        std::this_thread::sleep_for(1ms);
    }
}

void sleep_until_exit() {
    for (;;) pause();
}

WithoutGil::~WithoutGil() {
    try {
        PyEval_RestoreThread(state_);
    } catch (const abi::__forced_unwind&) {
        sleep_until_exit();
    }
}

}  // namespace smdd::python
