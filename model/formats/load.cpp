// From a path to what the file holds: decodes it, picks the reader, and puts the file's name on every
// message.
#include <fmt/core.h>

#include "model/formats/decimal.hpp"
#include "model/formats/formats.hpp"
#include "model/formats/text.hpp"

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

ClaimedAnswer load_answer(const std::string& path, const Document& document,
                          std::vector<std::string>& warnings) {
    return load(path, warnings, [&](const std::string& text, std::vector<std::string>& found) {
        if (is_json(path, text) || parse_decimal(trimmed(text)))
            return answer_from_json(text, document.scale);
        return ClaimedAnswer{.schedule = schedule_from_csv(text, document, found)};
    });
}

Triplets load_triplets(const std::string& path) {
    std::vector<std::string> warnings;
    return load(path, warnings, [](const std::string& text, std::vector<std::string>& /*found*/) {
        return triplets_from_json(text);
    });
}

}  // namespace smdd
