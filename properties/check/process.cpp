#include "properties/check/process.hpp"

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <smdd/instance.hpp>

#include "formats/text.hpp"
#include "properties/check/signals.hpp"

namespace smdd::checking {
namespace {

constexpr std::size_t most_errors_kept = 4096;

struct Pipe {
    Descriptor reader;
    Descriptor writer;
};

Pipe open_pipe() {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
        throw std::system_error(errno, std::generic_category(), "cannot open a pipe");
    return {Descriptor(ends[0]), Descriptor(ends[1])};
}

Descriptor without_blocking(Descriptor end) {
    fcntl(end.number(), F_SETFL, O_NONBLOCK);
    return end;
}

pid_t spawn(std::vector<std::string> command, std::array<int, 3> streams) {
    std::vector<char*> arguments(command.size() + 1, nullptr);
    for (std::size_t k = 0; k < command.size(); ++k) arguments[k] = command[k].data();

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int target = 0; const int stream : streams)
        posix_spawn_file_actions_adddup2(&actions, stream, target++);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t set;
    sigemptyset(&set);
    posix_spawnattr_setsigmask(&attributes, &set);
    sigaddset(&set, SIGPIPE);
    posix_spawnattr_setsigdefault(&attributes, &set);
    posix_spawnattr_setflags(&attributes,
                             POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

    pid_t id = 0;
    const int error = posix_spawnp(&id, arguments[0], &actions, &attributes, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    if (error != 0)
        throw InputError(fmt::format("cannot start '{}': {}", printable(command[0]), std::strerror(error)));
    return id;
}

// One read, so that a flood cannot keep us from the clock. Returns whether there was anything.
bool read_some(Descriptor& from, std::string& text) {
    if (!from.is_open()) return false;
    std::array<char, 65536> bytes;
    const ssize_t count = read(from.number(), bytes.data(), bytes.size());
    if (count > 0) text.append(bytes.data(), count);
    if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR)) from = Descriptor();
    return count > 0;
}

std::string signal_name(int number) {
    constexpr std::array<std::pair<int, const char*>, 17> names{{{SIGABRT, "SIGABRT"},
                                                                 {SIGALRM, "SIGALRM"},
                                                                 {SIGBUS, "SIGBUS"},
                                                                 {SIGFPE, "SIGFPE"},
                                                                 {SIGHUP, "SIGHUP"},
                                                                 {SIGILL, "SIGILL"},
                                                                 {SIGINT, "SIGINT"},
                                                                 {SIGKILL, "SIGKILL"},
                                                                 {SIGPIPE, "SIGPIPE"},
                                                                 {SIGQUIT, "SIGQUIT"},
                                                                 {SIGSEGV, "SIGSEGV"},
                                                                 {SIGSYS, "SIGSYS"},
                                                                 {SIGTERM, "SIGTERM"},
                                                                 {SIGTRAP, "SIGTRAP"},
                                                                 {SIGUSR1, "SIGUSR1"},
                                                                 {SIGUSR2, "SIGUSR2"},
                                                                 {SIGXCPU, "SIGXCPU"}}};
    for (const auto& [known, name] : names) {
        if (known == number) return name;
    }
    return fmt::format("signal {}", number);
}

}  // namespace

Descriptor::Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}

Descriptor& Descriptor::operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
}

Descriptor::~Descriptor() {
    if (is_open()) close(number_);
}

Process::Process(const std::vector<std::string>& command) {
    Pipe input = open_pipe();
    Pipe output = open_pipe();
    Pipe errors = open_pipe();
    input_ = without_blocking(std::move(input.writer));
    output_ = without_blocking(std::move(output.reader));
    errors_ = without_blocking(std::move(errors.reader));
    id_ = signals::watch([&] {
        return spawn(command, {input.reader.number(), output.writer.number(), errors.writer.number()});
    });
}

Process::~Process() {
    if (!wait_status_) kill_and_reap();
}

// The leader is reaped last, so that its number cannot have passed to another process when the group is
// killed.
void Process::kill_and_reap() {
    kill(-id_, SIGKILL);
    kill(id_, SIGKILL);  // it may have left the group
    input_ = Descriptor();
    int status = 0;
    while (waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    }
    signals::forget(id_);
    wait_status_ = status;
}

// The pipes cannot tell us: a grandchild may hold them open for ever.
void Process::notice_exit() {
    siginfo_t info{};
    if (wait_status_ || waitid(P_PID, id_, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid == 0)
        return;
    kill_and_reap();
}

void Process::write_input() {
    if (input_.is_open() && written_ < unsent_.size()) {
        const ssize_t count = write(input_.number(), unsent_.data() + written_, unsent_.size() - written_);
        if (count > 0) written_ += count;
        if (count < 0 && errno != EAGAIN && errno != EINTR) input_ = Descriptor();
    }
    if (input_.is_open() && written_ < unsent_.size()) return;
    unsent_.clear();
    written_ = 0;
    if (input_ends_) input_ = Descriptor();
}

void Process::send(std::string_view input) {
    unsent_ += input;
    write_input();
}

void Process::end_input() {
    input_ends_ = true;
    write_input();
}

bool Process::read_errors() {
    const bool any = read_some(errors_, error_text_);
    if (error_text_.size() > most_errors_kept)
        error_text_.replace(0, error_text_.size() - most_errors_kept, "...");
    return any;
}

void Process::poll_once(Clock::time_point deadline) {
    std::array<pollfd, 4> watched{{{output_.number(), POLLIN, 0},
                                   {errors_.number(), POLLIN, 0},
                                   {signals::child_events(), POLLIN, 0},
                                   {unsent_.empty() ? -1 : input_.number(), POLLOUT, 0}}};
    // Another Process may have cleared the news of this one's exit, so a quiet spell ends with a look.
    constexpr std::int64_t longest_sleep = 50;
    const std::int64_t left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
    const int ready = poll(watched.data(), watched.size(),
                           static_cast<int>(std::clamp<std::int64_t>(left, 0, longest_sleep)));
    if (watched[0].revents != 0) read_some(output_, output_text_);
    if (watched[1].revents != 0) read_errors();
    if (watched[2].revents != 0) signals::clear_child_events();
    if (watched[2].revents != 0 || ready == 0) notice_exit();
}

Process::Event Process::wait(Until until, Clock::time_point deadline, std::size_t most_output) {
    std::size_t searched = 0;
    bool drained = false;
    for (bool late = false;;) {
        write_input();
        if (until == Until::line && output_text_.find('\n', searched) != std::string::npos)
            return Event::line;
        searched = output_text_.size();
        if (output_text_.size() > most_output) return Event::flood;
        if (drained) return Event::exit;
        if (wait_status_) {
            read_errors();
            drained = !read_some(output_, output_text_);
            continue;
        }
        if (until == Until::line && !output_.is_open()) return Event::closed_output;
        if (late) return Event::timeout;
        // The pipes get one more look after the deadline, in case it was we who were held up.
        late = Clock::now() >= deadline;
        poll_once(deadline);
    }
}

std::string Process::take_output() { return std::exchange(output_text_, {}); }
std::string Process::take_errors() { return std::exchange(error_text_, {}); }

std::optional<int> Process::exit_status() const {
    const int status = *wait_status_;
    return WIFEXITED(status) ? std::optional(WEXITSTATUS(status)) : std::nullopt;
}

std::string Process::ending() const {
    if (const auto status = exit_status()) return fmt::format("exited with status {}", *status);
    const int number = WTERMSIG(*wait_status_);
    return fmt::format("was killed by {} ({})", signal_name(number), strsignal(number));
}

}  // namespace smdd::checking
