#include "formats/json/reader.hpp"

#include <algorithm>
#include <array>
#include <new>
#include <set>

#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <simdjson.h>

#include <smdd/instance.hpp>

#include "formats/limits.hpp"
#include "formats/text.hpp"

namespace smdd {

struct JsonValue::Pass {
    std::string_view text;
    simdjson::ondemand::document document;
};

struct JsonValue::Cursor {
    simdjson::ondemand::value value;
};

namespace {

constexpr std::string_view white_space = " \t\r\n";

bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// JSON has no `+1`, `.5`, `1.` or `007`, all of which parse_decimal takes.
bool has_json_form(std::string_view number) {
    if (number.starts_with('-')) number.remove_prefix(1);
    if (number.empty() || !is_digit(number[0])) return false;
    if (number.size() > 1 && number[0] == '0' && is_digit(number[1])) return false;
    const auto point = std::ranges::find(number, '.');
    return point == number.end() || (point + 1 != number.end() && is_digit(point[1]));
}

std::int64_t parse_natural(std::string_view token) {
    constexpr std::size_t most_digits = 18;
    if (token.empty() || token.size() > most_digits || (token[0] == '0' && token.size() > 1)) return -1;
    std::int64_t value = 0;
    for (const char c : token) {
        if (!is_digit(c)) return -1;
        value = value * 10 + (c - '0');
    }
    return value;
}

/// The keys of one object. Most objects are small, and for those nothing is allocated.
class KeySet {
public:
    /// False if the key was there already.
    bool insert(std::string_view key) {
        if (std::find(first_.begin(), first_.begin() + count_, key) != first_.begin() + count_) return false;
        if (count_ == first_.size()) return rest_.insert(key).second;
        first_[count_++] = key;
        return true;
    }

private:
    std::array<std::string_view, 6> first_;
    std::size_t count_ = 0;
    std::set<std::string_view> rest_;
};

/// simdjson says that the syntax is wrong, but not where. nlohmann's slower parser says where and why.
struct SyntaxErrorFinder final : nlohmann::json::json_sax_t {
    std::size_t offset = 0;
    std::string cause;

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool string(string_t& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool key(string_t& /*key*/) override { return true; }
    bool start_object(std::size_t /*size*/) override { return enter(); }
    bool start_array(std::size_t /*size*/) override { return enter(); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        std::string_view message = error.what();
        if (const std::size_t dash = message.find(" - "); dash != std::string_view::npos) {
            message.remove_prefix(dash + 3);
        }
        offset = position - 1;
        cause = printable(message.substr(0, message.find("; last read")), 120);
        return false;
    }

    bool too_deep() const { return depth_ > limits::nesting; }

private:
    bool enter() { return ++depth_ <= limits::nesting; }
    bool leave() { return depth_-- > 0; }

    std::size_t depth_ = 0;
};

[[noreturn]] void fail_on_syntax(std::string_view text, std::string_view rough_cause) {
    SyntaxErrorFinder finder;
    nlohmann::json::sax_parse(text.data(), text.data() + text.size(), &finder);
    if (finder.too_deep())
        throw InputError(fmt::format("is nested past the limit of {} levels", limits::nesting));
    if (finder.cause.empty()) throw InputError(fmt::format("is not valid JSON: {}", rough_cause));
    const std::size_t offset = std::min(finder.offset, text.find_last_not_of(white_space));
    const std::size_t column = offset - text.substr(0, offset).rfind('\n');
    throw InputError(fmt::format("line {}, column {}: is not valid JSON: {}", line_at(text, offset), column,
                                 finder.cause));
}

}  // namespace

JsonValue::JsonValue(Pass& pass, Cursor* cursor, std::string_view token, const JsonValue* parent)
    : pass_(pass), cursor_(cursor), token_(token), parent_(parent) {
    const auto is_space = [](char c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t'; };
    while (!token_.empty() && is_space(token_.back())) token_.remove_suffix(1);
    if (parent != nullptr) depth_ = parent->depth_ + 1;
    if (depth_ > limits::nesting) {
        throw InputError(fmt::format("line {}: is nested past the limit of {} levels",
                                     line_at(pass.text, offset()), limits::nesting));
    }
}

void JsonValue::read(std::string& text, const Visit& visit) {
    const std::size_t first = text.find_first_not_of(white_space);
    if (first == std::string::npos) throw InputError("is empty");
    text.reserve(text.size() + simdjson::SIMDJSON_PADDING);
    simdjson::ondemand::parser parser;
    Pass pass{.text = text};
    const auto visit_root = [&](Cursor* cursor, std::string_view token) {
        JsonValue root(pass, cursor, token, nullptr);
        visit(root);
        root.check_if_unread();
    };
    if (text[first] != '{' && text[first] != '[') return visit_root(nullptr, pass.text.substr(first));
    // A text that was cut short would lead simdjson past its last token.
    if (text[text.find_last_not_of(white_space)] != (text[first] == '{' ? '}' : ']'))
        fail_on_syntax(text, "it ends wrongly");
    try {
        pass.document = parser.iterate(text.data(), text.size(), text.capacity()).value();
        Cursor cursor{pass.document.get_value().value()};
        visit_root(&cursor, pass.text.substr(first, 1));
    } catch (const simdjson::simdjson_error& error) {
        if (error.error() == simdjson::MEMALLOC) throw std::bad_alloc();
        fail_on_syntax(text, error.what());
    }
    if (pass.document.current_location().error() == simdjson::SUCCESS) {
        fail_on_syntax(text, "something follows the end");
    }
}

std::size_t JsonValue::offset() const { return static_cast<std::size_t>(token_.data() - pass_.text.data()); }

bool JsonValue::boolean() const {
    if (token_ != "true" && token_ != "false") fail_to_be("true or false");
    return token_ == "true";
}

Decimal JsonValue::number() const {
    const auto number = parse_decimal(token_);
    if (!number || !has_json_form(token_)) fail_to_be("a number");
    read_ = true;
    return *number;
}

std::int64_t JsonValue::natural() const {
    const std::int64_t value = parse_natural(token_);
    if (value >= 0) read_ = true;
    return value;
}

std::string_view JsonValue::string() {
    if (!is_string() || cursor_ == nullptr) fail_to_be("a string");
    read_ = true;
    return cursor_->value.get_string().value();
}

std::string_view JsonValue::source() {
    check_if_unread();
    if (!is_object() && !is_list()) return token_;
    if (parent_ == nullptr) return pass_.text;
    const char* const end = pass_.document.current_location().value();
    return pass_.text.substr(offset(), static_cast<std::size_t>(end - token_.data()));
}

void JsonValue::walk_object(const Visit& visit) {
    if (!is_object()) fail_to_be("an object");
    read_ = true;
    KeySet keys;
    std::size_t count = 0;
    simdjson::ondemand::object object = cursor_->value.get_object().value();
    for (auto field : object) {
        const std::string_view key = field.unescaped_key().value();
        Cursor cursor{field.value().value()};
        JsonValue child(pass_, &cursor, cursor.value.raw_json_token(), this);
        child.key_ = key;
        child.index_ = count++;
        if (count > limits::width) fail(fmt::format("is past the limit of {} keys", limits::width));
        if (!keys.insert(key)) child.fail("this key is repeated; keep one");
        visit(child);
        child.check_if_unread();
    }
}

void JsonValue::walk_list(const Visit& visit, std::vector<std::int64_t>* naturals, std::size_t most) {
    if (!is_list()) fail_to_be("a list");
    read_ = true;
    std::size_t count = 0;
    simdjson::ondemand::array list = cursor_->value.get_array().value();
    for (auto entry : list) {
        Cursor cursor{entry.value()};
        const std::string_view token = cursor.value.raw_json_token();
        const std::size_t index = count++;
        if (naturals != nullptr && naturals->size() < most) {
            if (const std::int64_t natural = parse_natural(token); natural >= 0) {
                naturals->push_back(natural);
                continue;
            }
        }
        JsonValue child(pass_, &cursor, token, this);
        child.index_ = index;
        visit(child);
        child.check_if_unread();
    }
}

void JsonValue::check_if_unread() {
    if (read_) return;
    const auto pass_over = [](JsonValue& /*value*/) {};
    if (is_object()) {
        walk_object(pass_over);
    } else if (is_list()) {
        walk_list(pass_over);
    } else if (is_string()) {
        string();
    } else if (!is_null() && token_ != "true" && token_ != "false") {
        if (!parse_decimal(token_) || !has_json_form(token_)) fail_to_be("a JSON value");
    }
}

std::string JsonValue::path() const {
    if (parent_ == nullptr) return "";
    const std::string above = parent_->path();
    if (parent_->is_list()) return fmt::format("{}[{}]", above, index_);
    return above + (above.empty() ? "" : ".") + printable(key_, 48);
}

void JsonValue::fail(std::string_view cause) const {
    throw InputError(fmt::format("line {}: {}{}{}", line_at(pass_.text, offset()), path(),
                                 parent_ == nullptr ? "" : ": ", cause));
}

void JsonValue::fail_to_be(std::string_view wanted) const {
    if (token_.empty() || token_.find_first_of(",:]}") == 0) fail_on_syntax(pass_.text, "a value is missing");
    const std::string found = is_object() ? "an object" : is_list() ? "a list" : printable(token_, 48);
    fail(fmt::format("needs {}, not {}", wanted, found));
}

}  // namespace smdd
