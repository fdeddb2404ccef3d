#include "long_call.hpp"

#include <csignal>
#include <future>

namespace py = pybind11;

namespace smdd::python {
namespace {

// These belong to the calls on the main thread, which nest when a user's function calls smdd.
std::atomic<bool> ctrl_c_pressed = false;
std::atomic<bool> main_thread_stopping = false;
int nested_handlers = 0;

void on_ctrl_c(int /*signal*/) {
    ctrl_c_pressed = true;
    main_thread_stopping = true;
    PyErr_SetInterrupt();  // documented as safe in a signal handler
}

class CtrlCHandler {
public:
    CtrlCHandler() {
        if (nested_handlers++ > 0) return;
        ctrl_c_pressed = main_thread_stopping = false;
        sigaction(SIGINT, nullptr, &pythons_);
        struct sigaction ours = pythons_;
        ours.sa_handler = on_ctrl_c;
        sigaction(SIGINT, &ours, nullptr);
    }
    CtrlCHandler(const CtrlCHandler&) = delete;
    CtrlCHandler& operator=(const CtrlCHandler&) = delete;
    ~CtrlCHandler() {
        if (--nested_handlers == 0) sigaction(SIGINT, &pythons_, nullptr);
        // An exception that stopped this call is no reason to stop the one around it.
        main_thread_stopping = ctrl_c_pressed.load();
    }

private:
    struct sigaction pythons_{};
};

bool is_main_thread() {
    const py::object main = py::module_::import("threading").attr("main_thread")();
    return main.attr("ident").cast<unsigned long>() == PyThread_get_thread_ident();
}

// A program that has a handler of its own may not want Ctrl-C to stop anything.
bool ctrl_c_raises() {
    const py::module_ signal = py::module_::import("signal");
    return signal.attr("getsignal")(SIGINT).is(signal.attr("default_int_handler"));
}

}  // namespace

LongCall::LongCall(Thread thread) : under_way_([this](const std::exception_ptr& cause) { stop(cause); }) {
    if (!is_main_thread()) return;
    aside_ = thread == Thread::another;
    catches_ctrl_c_ = !aside_ && (nested_handlers > 0 || ctrl_c_raises());
    if (catches_ctrl_c_) stopping_ = &main_thread_stopping;
}

void LongCall::stop(const std::exception_ptr& cause) {
    if (!cause_) cause_ = cause;
    *stopping_ = true;
}

void LongCall::look_for_signals() {
    if (PyErr_CheckSignals() != 0) stop(std::make_exception_ptr(py::error_already_set()));
}

void LongCall::run_here(const std::function<void()>& work) {
    const WithoutGil others_may_run;
    work();
}

void LongCall::run_aside(const std::function<void()>& work) {
    constexpr std::chrono::milliseconds between_looks{20};
    const WithoutGil others_may_run;
    std::future<void> done = std::async(std::launch::async, work);
    while (done.wait_for(between_looks) != std::future_status::ready) {
        const py::gil_scoped_acquire gil;
        look_for_signals();
    }
    done.get();
}

void LongCall::run(const std::function<void()>& work) {
    std::optional<CtrlCHandler> handler;
    if (catches_ctrl_c_) handler.emplace();
    std::exception_ptr thrown;
    try {
        aside_ ? run_aside(work) : run_here(work);
    } catch (const std::exception&) {
        thrown = std::current_exception();
    }
    look_for_signals();
    if (cause_) std::rethrow_exception(cause_);
    if (*stopping_) {
        // The user's function swallowed the KeyboardInterrupt, but the work was cut short all the same.
        PyErr_SetNone(PyExc_KeyboardInterrupt);
        throw py::error_already_set();
    }
    if (thrown) std::rethrow_exception(thrown);
}

}  // namespace smdd::python
