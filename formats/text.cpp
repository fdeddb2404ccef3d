#include "formats/text.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include <fmt/format.h>

namespace smdd {
namespace {

bool is_control(char32_t c) {
    const bool breaks_or_reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || breaks_or_reorders;
}

std::string escape(char32_t c) {
    if (c == '\n') return "\\n";
    if (c == '\t') return "\\t";
    const auto code = static_cast<std::uint32_t>(c);
    return c < 0x100 ? fmt::format("\\x{:02x}", code) : fmt::format("\\u{:04x}", code);
}

}  // namespace

std::optional<char32_t> take_character(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    if (lead < 0x80) return lead;
    const std::size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC0 || lead > 0xF4 || text.size() < more) return std::nullopt;
    char32_t c = lead & (0x3FU >> more);
    for (const char next : text.substr(0, more)) {
        if ((next & 0xC0) != 0x80) return std::nullopt;
        c = c << 6 | static_cast<char32_t>(next & 0x3F);
    }
    constexpr std::array<char32_t, 4> least{0, 0x80, 0x800, 0x10000};
    if (c < least[more] || c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF)) return std::nullopt;
    text.remove_prefix(more);
    return c;
}

std::string printable(std::string_view text, std::size_t most) {
    std::string out;
    for (std::size_t count = 0; !text.empty(); ++count) {
        if (count == most) return out + "…";
        const std::string_view before = text;
        const auto c = take_character(text);
        if (c && !is_control(*c)) {
            out += before.substr(0, before.size() - text.size());
        } else {
            out += escape(c.value_or(static_cast<unsigned char>(before.front())));
        }
    }
    return out;
}

std::string excerpt(std::string_view text) { return '"' + printable(text, 48) + '"'; }

std::size_t line_at(std::string_view text, std::size_t offset) {
    std::size_t line = 1;
    for (std::size_t at = 0; at < std::min(offset, text.size()); ++at) {
        if (text[at] == '\n' || (text[at] == '\r' && text.substr(at + 1, 1) != "\n")) ++line;
    }
    return line;
}

std::string_view trimmed(std::string_view text) {
    const auto is_plain = [](char c) { return c > ' ' && c < '\x7f'; };
    constexpr std::array<std::string_view, 10> spaces{" ",      "\t",     "\r",     "\n",     "\u00a0",
                                                      "\u2009", "\u200b", "\u202f", "\u3000", "\ufeff"};
    for (std::size_t before = 0; before != text.size();) {
        if (text.empty() || (is_plain(text.front()) && is_plain(text.back()))) break;
        before = text.size();
        for (const std::string_view space : spaces) {
            if (text.starts_with(space)) text.remove_prefix(space.size());
            if (text.ends_with(space)) text.remove_suffix(space.size());
        }
    }
    return text;
}

std::string lowered(std::string_view text) {
    std::string out(text);
    for (char& c : out) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return out;
}

void append_json_string(std::string& out, std::string_view text) {
    out += '"';
    while (!text.empty()) {
        const std::string_view before = text;
        const auto c = take_character(text);
        if (c && !is_control(*c)) {
            if (*c == '"' || *c == '\\') out += '\\';
            out += before.substr(0, before.size() - text.size());
        } else {
            out += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(c.value_or(0xFFFD)));
        }
    }
    out += '"';
}

}  // namespace smdd
