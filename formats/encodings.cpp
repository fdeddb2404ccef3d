// Tells a file's encoding from its first bytes, and has iconv turn it into UTF-8.
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <type_traits>

#include <fmt/format.h>
#include <iconv.h>

#include <smdd/instance.hpp>

#include "formats/limits.hpp"
#include "formats/text.hpp"

namespace smdd {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr std::size_t nowhere = std::string_view::npos;

void refuse_known_binaries(std::string_view bytes) {
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError("this is a workbook or an archive, not text; save the sheet as CSV");
    }
    if (bytes.starts_with("\x1F\x8B")) throw InputError("this is compressed with gzip; unpack it first");
}

/// The name of a 16-bit or 32-bit encoding, or null.
const char* wide_encoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
    // Without a mark, the digits and separators of UTF-16 still put zeros at every other byte.
    std::array<std::size_t, 2> zeros{};
    const std::string_view sample = bytes.substr(0, 1024);
    for (std::size_t at = 0; at < sample.size(); ++at) zeros[at % 2] += sample[at] == '\0' ? 1 : 0;
    const auto stands_out = [&](std::size_t side) {
        return zeros[side] > sample.size() / 8 && zeros[side] > 4 * zeros[1 - side];
    };
    if (stands_out(1)) return "UTF-16LE";
    return stands_out(0) ? "UTF-16BE" : nullptr;
}

std::string convert(std::string bytes, const char* encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        throw InputError(fmt::format("this system cannot read {}; save the file as UTF-8", encoding));
    }
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text;
    char* in = bytes.data();
    for (std::size_t left = bytes.size(); left > 0;) {
        std::array<char, 4096> buffer{};
        char* out = buffer.data();
        std::size_t room = buffer.size();
        const bool stopped = iconv(converter.get(), &in, &left, &out, &room) == nowhere && errno != E2BIG;
        text.append(buffer.data(), out);
        if (stopped) {
            throw InputError(fmt::format("line {}: is neither UTF-8 nor {}; save the file as UTF-8",
                                         line_at(text, text.size()), encoding));
        }
        if (text.size() > limits::file_bytes) {
            throw InputError(
                fmt::format("as UTF-8 it is past the limit of {} MiB", limits::file_bytes >> 20));
        }
    }
    return text;
}

/// The offset of the first byte that is not UTF-8.
std::size_t find_flaw(std::string_view text) {
    constexpr std::size_t block = 64;
    const auto starts_with_ascii_block = [](std::string_view rest) {
        unsigned char bits = 0;
        for (std::size_t at = 0; at < block; ++at) bits |= static_cast<unsigned char>(rest[at]);
        return bits < 0x80;
    };
    for (std::string_view rest = text; !rest.empty();) {
        while (rest.size() > block && starts_with_ascii_block(rest)) rest.remove_prefix(block);
        const std::size_t stop = rest.size() > block ? rest.size() - block : 0;
        while (rest.size() > stop) {
            if (!take_character(rest)) return text.size() - rest.size() - 1;
        }
    }
    return nowhere;
}

}  // namespace

std::string decode_text(std::string bytes, std::vector<std::string>& warnings) {
    refuse_known_binaries(bytes);
    if (const char* encoding = wide_encoding(bytes)) bytes = convert(std::move(bytes), encoding);
    if (const std::size_t zero = bytes.find('\0'); zero != nowhere) {
        throw InputError(fmt::format("line {}: has a zero byte, so this is not text", line_at(bytes, zero)));
    }
    if (const std::size_t flaw = find_flaw(bytes); flaw != nowhere) {
        const std::size_t line = line_at(bytes, flaw);
        if (bytes.starts_with(utf8_mark)) {
            throw InputError(fmt::format("line {}: is not UTF-8, though the file is marked as such", line));
        }
        warnings.push_back(fmt::format("line {}: is not UTF-8, so the file was read as Windows-1252", line));
        return convert(std::move(bytes), "WINDOWS-1252");
    }
    if (bytes.starts_with(utf8_mark)) bytes.erase(0, utf8_mark.size());
    return bytes;
}

}  // namespace smdd
