// From a path to what the file holds: decodes it, picks the reader, and puts the file's name on every
// message.
#include <fmt/format.h>

#include "formats/decimal.hpp"
#include "formats/formats.hpp"
#include "formats/json/answer.hpp"
#include "formats/json/reader.hpp"
#include "formats/text.hpp"

namespace smdd {
namespace {

/// By the content, unless the name settles it. A title in brackets can open a CSV file, but only one so
/// named.
bool is_json(const std::string& path, std::string_view text) {
    const std::string name = lowered(path);
    text = trimmed(text);
    if (name.ends_with(".json") || (text.starts_with('{') && text.ends_with('}'))) return true;
    if (name.ends_with(".csv") || name.ends_with(".tsv")) return false;
    return text.starts_with('{') || text.starts_with('[');
}

std::variant<Document, Triplets> read_either(std::string text, std::optional<std::size_t> machines) {
    bool has_triplets = false;
    bool has_jobs = false;
    std::string inner;
    JsonValue::read(text, [&](JsonValue& root) {
        root.each_field([&](JsonValue& field) {
            has_triplets = has_triplets || (field.key() == "triplets" && !field.is_null());
            has_jobs = has_jobs || field.key() == "jobs";
            if (field.key() != "instance") return;
            inner.assign(line_at(text, field.offset()) - 1,
                         '\n');  // so that errors name the file's own lines
            inner += field.source();
        });
    });
    if (has_triplets) return triplets_from_json(text);
    return document_from_json(std::move(has_jobs || inner.empty() ? text : inner), machines);
}

template <class Reader>
auto load(const std::string& path, std::vector<std::string>& warnings, Reader read) {
    std::string bytes = read_file(path);
    std::vector<std::string> found;
    try {
        auto result = read(decode_text(std::move(bytes), found), found);
        for (const std::string& warning : found) warnings.push_back(file_label(path) + ": " + warning);
        return result;
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", file_label(path), error.what()));
    }
}

}  // namespace

Document load_document(const std::string& path, std::optional<std::size_t> machines,
                       std::vector<std::string>& warnings) {
    return load(path, warnings, [&](std::string text, std::vector<std::string>& found) {
        if (!is_json(path, text)) return document_from_csv(text, machines, found);
        return document_from_json(std::move(text), machines);
    });
}

ClaimedAnswer load_answer(const std::string& path, Document& document, std::optional<Objective> asked,
                          std::vector<std::string>& warnings) {
    if (asked) set_objective(document, *asked);
    return load(path, warnings, [&](std::string text, std::vector<std::string>& found) {
        if (!is_json(path, text) && !parse_decimal(trimmed(text))) {
            return ClaimedAnswer{.schedule = schedule_from_csv(text, document, found)};
        }
        ClaimedAnswer answer = answer_from_json(std::move(text), document, found);
        if (const Objective named = document.instance.objective(); asked && named != *asked) {
            throw InputError(
                fmt::format("objective: the answer says {}, but --objective says {}; leave the flag out",
                            name_of(named), name_of(*asked)));
        }
        return answer;
    });
}

std::variant<Document, Triplets> load_document_or_triplets(const std::string& path,
                                                           std::optional<std::size_t> machines,
                                                           std::vector<std::string>& warnings) {
    return load(path, warnings,
                [&](std::string text, std::vector<std::string>& found) -> std::variant<Document, Triplets> {
                    if (!is_json(path, text)) return document_from_csv(text, machines, found);
                    return read_either(std::move(text), machines);
                });
}

Triplets load_triplets(const std::string& path) {
    std::vector<std::string> warnings;
    return load(path, warnings, [](const std::string& text, std::vector<std::string>& /*found*/) {
        return triplets_from_json(text);
    });
}

}  // namespace smdd
