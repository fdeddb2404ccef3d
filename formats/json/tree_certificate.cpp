#include "formats/json/tree_certificate.hpp"

#include <algorithm>
#include <array>

#include "formats/json/certificate_fields.hpp"
#include "formats/json/writer.hpp"

namespace smdd {
namespace {

using namespace certificate_fields;

struct Wording {
    TreeNode::Kind kind;
    std::string_view word;
    /// The word counts as one.
    std::size_t entries;
};

constexpr std::array wordings{Wording{TreeNode::Kind::on, "on", 3}, Wording{TreeNode::Kind::out, "out", 2},
                              Wording{TreeNode::Kind::before, "before", 3}};

void write_node(JsonWriter& json, const TreeNode& node) {
    if (node.kind == TreeNode::Kind::leaf) {
        json.value(node.index);
        return;
    }
    const Wording& wording = *std::ranges::find(wordings, node.kind, &Wording::kind);
    json.list([&] {
        json.value(wording.word).value(node.index);
        if (wording.entries == 3) json.value(node.value);
    });
}

std::size_t read_position(JsonValue& value) {
    const std::int64_t position = read_integer(value);
    if (position < 0) value.fail_to_be("a position, from 0");
    return position;
}

TreeNode read_node(JsonValue& value) {
    if (!value.is_list()) return {.index = read_position(value)};
    TreeNode node;
    auto wording = wordings.end();
    std::size_t entries = 0;
    value.each_entry([&](JsonValue& entry) {
        if (entries == 0) wording = std::ranges::find(wordings, entry.string(), &Wording::word);
        if (entries == 1) node.index = read_position(entry);
        if (entries == 2) node.value = read_integer(entry);
        ++entries;
    });
    if (wording == wordings.end() || entries != wording->entries) {
        value.fail(R"(needs the form ["on", job, machine], ["out", job] or ["before", job, time])");
    }
    node.kind = wording->kind;
    return node;
}

std::vector<std::int64_t> read_row(JsonValue& row) { return read_list(row, read_integer); }

}  // namespace

void write_tree(std::string& out, const TreeCertificate& certificate) {
    JsonWriter json(out);
    json.object([&] {
        json.field("kind", TreeCertificate::kind).field("bound", certificate.bound);
        json.field("unit", certificate.unit).field("denominator", certificate.denominator);
        json.field("multipliers", certificate.multipliers);
        json.key("tree").list(certificate.tree, [&](const TreeNode& node) { write_node(json, node); });
    });
}

TreeCertificate read_tree(JsonValue& object) {
    TreeCertificate read;
    read_fields(object,
                {{"bound", [&](JsonValue& value) { read.bound = read_integer(value); }},
                 {"unit", [&](JsonValue& value) { read.unit = read_integer(value); }},
                 {"denominator", [&](JsonValue& value) { read.denominator = read_integer(value); }},
                 {"multipliers", [&](JsonValue& value) { read.multipliers = read_list(value, read_row); }},
                 {"tree", [&](JsonValue& value) { read.tree = read_list(value, read_node); }}});
    return read;
}

}  // namespace smdd
