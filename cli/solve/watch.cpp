#include "cli/solve/watch.hpp"

#include <atomic>
#include <csignal>
#include <cstdio>

#include <fmt/format.h>
#include <unistd.h>

namespace smdd::cli {
namespace {

using Clock = Budget::Clock;
using namespace std::chrono_literals;

const Clock::time_point program_start = Clock::now();
std::atomic<bool> interrupted{false};
std::atomic<Clock::time_point> interrupted_at;

// timeout(1) and some shells deliver one interrupt twice, so a second one counts only after a pause.
void on_interrupt(int signal) {
    if (!interrupted.exchange(true)) {
        interrupted_at = Clock::now();
    } else if (Clock::now() - interrupted_at.load() > 1s) {
        std::signal(signal, SIG_DFL);
        std::raise(signal);
    }
}

double seconds_so_far() { return std::chrono::duration<double>(Clock::now() - program_start).count(); }

}  // namespace

Watch::Watch(std::optional<double> limit, const Labels& labels) : labels_(labels) {
    if (limit) budget_ = Budget::seconds(*limit - seconds_so_far());
    budget_.interrupted = &interrupted;
    std::signal(SIGINT, on_interrupt);
    if (isatty(STDERR_FILENO) == 0) return;
    budget_.progress = [this](Weight value, Weight bound) {
        const std::scoped_lock lock(mutex_);
        value_and_bound_ = {value, bound};
    };
    display_ = std::thread([this] { show_progress(); });
}

Watch::~Watch() {
    if (!display_.joinable()) return;
    {
        const std::scoped_lock lock(mutex_);
        done_ = true;
    }
    wake_.notify_one();
    display_.join();
}

void Watch::show_progress() {
    std::size_t width = 0;
    std::unique_lock lock(mutex_);
    while (!wake_.wait_for(lock, 200ms, [this] { return done_; })) {
        std::string line = "solving";
        if (value_and_bound_) {
            line = fmt::format("value {}  bound {}", labels_.weight(value_and_bound_->first),
                               labels_.weight(value_and_bound_->second));
        }
        line += fmt::format("  {:.1f} s  ({})", seconds_so_far(), interrupted ? "stopping" : "Ctrl-C stops");
        width = std::max(width, line.size());
        std::fputs(fmt::format("\r{:<{}}", line, width).c_str(), stderr);
    }
    constexpr std::size_t echoed_interrupt = 2;  // the terminal's "^C"
    if (width > 0) std::fputs(fmt::format("\r{:{}}\r", "", width + echoed_interrupt).c_str(), stderr);
}

}  // namespace smdd::cli
