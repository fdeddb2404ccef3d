#include "properties/check/signals.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <stdexcept>
#include <system_error>

#include <fcntl.h>
#include <unistd.h>

namespace smdd::checking::signals {
namespace {

constexpr std::array handled{SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGCHLD, SIGPIPE};

std::array<std::atomic<pid_t>, 4> groups;
std::array<int, 2> child_pipe{-1, -1};
std::array<struct sigaction, handled.size()> previous;

void on_signal(int number) {
    if (number == SIGPIPE) return;
    if (number == SIGCHLD) {
        const int saved = errno;
        [[maybe_unused]] const ssize_t written =
            write(child_pipe[1], "", 1);  // if it is full, it is readable
        errno = saved;
        return;
    }
    for (const auto& group : groups) {
        if (const pid_t id = group.load(); id != 0) kill(-id, SIGKILL);
    }
    std::signal(number, SIG_DFL);
    std::raise(number);
}

bool none_watched() {
    return std::ranges::all_of(groups, [](const auto& group) { return group.load() == 0; });
}

void install() {
    if (child_pipe[0] < 0 && pipe2(child_pipe.data(), O_CLOEXEC | O_NONBLOCK) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot open a pipe");
    }
    struct sigaction action{};
    action.sa_handler = on_signal;
    action.sa_flags = SA_RESTART | SA_NOCLDSTOP;
    for (std::size_t k = 0; k < handled.size(); ++k) {
        sigaction(handled[k], nullptr, &previous[k]);
        // A signal that we were started to ignore, as under nohup, stays ignored.
        if (previous[k].sa_handler != SIG_IGN || handled[k] == SIGCHLD)
            sigaction(handled[k], &action, nullptr);
    }
}

void restore_if_idle() {
    if (!none_watched()) return;
    for (std::size_t k = 0; k < handled.size(); ++k) sigaction(handled[k], &previous[k], nullptr);
}

// Holds signals back from the start of a process until it is on the list.
class Held {
public:
    Held() {
        sigset_t set;
        sigemptyset(&set);
        for (const int number : handled) sigaddset(&set, number);
        pthread_sigmask(SIG_BLOCK, &set, &before_);
        sigdelset(&before_, SIGCHLD);
    }
    Held(const Held&) = delete;
    Held& operator=(const Held&) = delete;
    ~Held() {
        restore_if_idle();
        pthread_sigmask(SIG_SETMASK, &before_, nullptr);
    }

private:
    sigset_t before_{};
};

}  // namespace

pid_t watch(const std::function<pid_t()>& spawn) {
    auto* const place = std::ranges::find_if(groups, [](const auto& group) { return group.load() == 0; });
    if (place == groups.end()) throw std::logic_error("too many child processes at once");
    if (none_watched()) install();
    const Held held;
    return *place = spawn();
}

void forget(pid_t group) {
    for (auto& watched : groups) {
        if (watched == group) watched = 0;
    }
    restore_if_idle();
}

int child_events() { return child_pipe[0]; }

void clear_child_events() {
    std::array<char, 256> bytes{};
    while (read(child_pipe[0], bytes.data(), bytes.size()) > 0) {
    }
}

}  // namespace smdd::checking::signals
