// Whole files in and out, on POSIX calls.
#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <random>
#include <system_error>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include "formats/formats.hpp"
#include "formats/limits.hpp"
#include "formats/text.hpp"

namespace smdd {
namespace {

using FileStatus = struct stat;

/// Passes on the result of a system call that succeeded.
template <class Result>
Result checked(Result result) {
    if (result < 0) throw std::system_error(errno, std::generic_category());
    return result;
}

class Descriptor {
public:
    explicit Descriptor(int opened) : number_(checked(opened)) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { close(number_); }

    int number() const { return number_; }

private:
    int number_;
};

std::string read_all(int descriptor) {
    const auto keep_to_limit = [](std::size_t size) {
        if (size > limits::file_bytes) throw std::system_error(EFBIG, std::generic_category());
    };
    FileStatus status{};
    checked(fstat(descriptor, &status));
    const auto expected = static_cast<std::size_t>(status.st_size);
    keep_to_limit(expected);
    std::array<char, 1 << 16> buffer{};
    std::string bytes;
    bytes.reserve(expected + buffer.size());  // the JSON parser needs room after the text
    for (;;) {
        const ssize_t got = read(descriptor, buffer.data(), buffer.size());
        if (got == 0) return bytes;
        if (got < 0 && errno == EINTR) continue;
        keep_to_limit(bytes.size() + static_cast<std::size_t>(checked(got)));
        bytes.append(buffer.data(), static_cast<std::size_t>(got));
    }
}

void write_all(int descriptor, std::string_view content) {
    while (!content.empty()) {
        const ssize_t done = write(descriptor, content.data(), content.size());
        if (done >= 0 || errno != EINTR) content.remove_prefix(static_cast<std::size_t>(checked(done)));
    }
}

/// Where a chain of symbolic links ends, whether or not a file is there yet.
std::filesystem::path follow_links(std::filesystem::path path) {
    for (int hops = 0; std::filesystem::is_symlink(path); ++hops) {
        if (hops == 40) throw std::system_error(ELOOP, std::generic_category());
        path = path.parent_path() / std::filesystem::read_symlink(path);
    }
    return path;
}

/// Writes beside the target and then renames, so that nobody ever sees half a file.
void replace(const std::filesystem::path& target, const FileStatus* old, std::string_view content) {
    if (old != nullptr) checked(access(target.c_str(), W_OK));
    const auto draft = target.parent_path() / fmt::format(".smdd-{}-{:x}", getpid(), std::random_device()());
    const mode_t mode = old != nullptr ? old->st_mode & 0777 : 0666;
    const Descriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
    try {
        if (old != nullptr) {
            // Not every user may keep the owner, and not every file system has modes.
            [[maybe_unused]] const int owned = fchown(file.number(), old->st_uid, old->st_gid);
            fchmod(file.number(), mode);
        }
        write_all(file.number(), content);
        checked(fsync(file.number()));
        checked(std::rename(draft.c_str(), target.c_str()));
    } catch (const std::system_error&) {
        unlink(draft.c_str());
        throw;
    }
}

bool is_open_as(const FileStatus& file, int descriptor) {
    FileStatus open{};
    return fstat(descriptor, &open) == 0 && open.st_dev == file.st_dev && open.st_ino == file.st_ino;
}

void write_to_stream(std::FILE* stream, std::string_view content) {
    checked(std::fflush(stream));
    write_all(fileno(stream), content);
}

void write_to_path(const std::string& path, std::string_view content) {
    FileStatus old{};
    if (is_standard_output(path)) return write_to_stream(stdout, content);
    if (stat(path.c_str(), &old) != 0) return replace(follow_links(path), nullptr, content);
    if (is_open_as(old, STDERR_FILENO)) return write_to_stream(stderr, content);
    if (S_ISREG(old.st_mode)) return replace(follow_links(path), &old, content);
    write_all(Descriptor(open(path.c_str(), O_WRONLY | O_CLOEXEC)).number(), content);  // a device or a pipe
}

[[noreturn]] void fail_to_write(const std::string& path, const std::system_error& error) {
    throw InputError(fmt::format("{}: cannot be written: {}",
                                 path == "-" ? "standard output" : printable(path), error.code().message()));
}

}  // namespace

bool is_standard_output(const std::string& path) {
    FileStatus file{};
    return path == "-" ||
           (stat(path.c_str(), &file) == 0 && is_open_as(file, STDOUT_FILENO) && path != "/dev/null");
}

void check_output_path(const std::string& path, const std::string& input) {
    if (is_standard_output(path)) return;
    try {
        const std::filesystem::file_status status = std::filesystem::status(path);
        if (is_directory(status)) throw std::system_error(EISDIR, std::generic_category());
        if (!exists(status)) {
            checked(access((follow_links(path).parent_path() / ".").c_str(), W_OK));
            return;
        }
        checked(access(path.c_str(), W_OK));
        if (std::error_code unreadable;
            is_regular_file(status) && std::filesystem::equivalent(path, input, unreadable)) {
            throw InputError(
                fmt::format("{}: is the input, and would be lost; choose another name", printable(path)));
        }
    } catch (const std::system_error& error) {
        fail_to_write(path, error);
    }
}

std::string file_label(const std::string& path) { return path == "-" ? "standard input" : printable(path); }

std::string read_file(const std::string& path) {
    try {
        if (path == "-") return read_all(STDIN_FILENO);
        return read_all(Descriptor(open(path.c_str(), O_RDONLY | O_CLOEXEC)).number());
    } catch (const std::system_error& error) {
        if (error.code() == std::errc::file_too_large) {
            throw InputError(
                fmt::format("{}: is past the limit of {} MiB", file_label(path), limits::file_bytes >> 20));
        }
        throw InputError(fmt::format("{}: cannot be read: {}", file_label(path), error.code().message()));
    }
}

void write_file(const std::string& path, std::string_view content) {
    try {
        write_to_path(path, content);
    } catch (const std::system_error& error) {
        fail_to_write(path, error);
    }
}

}  // namespace smdd
