#include "formats/json/certificate.hpp"

#include <fmt/format.h>

#include "formats/json/certificate_fields.hpp"
#include "formats/json/tree_certificate.hpp"
#include "formats/text.hpp"

namespace smdd {
namespace {

using namespace certificate_fields;
using Run = PriceCertificate::Run;
using Cut = CountingCertificate::Cut;

void write(std::string& out, std::monostate /*none*/) { out += "{}"; }

void write(std::string& out, const UnknownCertificate& certificate) {
    append_json_string(out += R"({"kind": )", certificate.kind);
    out += '}';
}

void write(std::string& out, const ThresholdCertificate& certificate) {
    out += fmt::format(R"({{"kind": "thresholds", "unit": {}, "price": {}, "thresholds": )", certificate.unit,
                       certificate.price);
    write_integers(out, certificate.thresholds);
    out += '}';
}

void write(std::string& out, const PriceCertificate& certificate) {
    out += fmt::format(R"({{"kind": "prices", "unit": {}, "prices": )", certificate.unit);
    write_list(out, certificate.prices, [&](const std::vector<Run>& runs) {
        write_list(out, runs, [&](const Run& run) { write_integers(out, {run.first, run.last, run.price}); });
    });
    out += '}';
}

void write(std::string& out, const CountingCertificate& certificate) {
    out += fmt::format(R"({{"kind": "counting", "unit": {}, "price": {}, "cuts": )", certificate.unit,
                       certificate.price);
    write_list(out, certificate.cuts, [&](const Cut& cut) { write_integers(out, {cut.early, cut.late}); });
    out += '}';
}

void write(std::string& out, const TreeCertificate& certificate) { write_tree(out, certificate); }

Field integer_field(std::string_view key, std::int64_t& target) {
    return {key, [&target](JsonValue& value) { target = read_integer(value); }};
}

template <class Entry, class Read>
Field list_field(std::string_view key, std::vector<Entry>& target, Read read_entry) {
    return {key, [&target, read_entry](JsonValue& value) { target = read_list(value, read_entry); }};
}

ThresholdCertificate read_thresholds(JsonValue& object) {
    ThresholdCertificate read;
    read_fields(object, {integer_field("unit", read.unit), integer_field("price", read.price),
                         list_field("thresholds", read.thresholds, read_integer)});
    return read;
}

std::vector<Run> read_runs(JsonValue& list) {
    return read_list(list, [](JsonValue& entry) {
        const auto [first, last, price] = read_tuple<3>(entry, "[first, last, price]");
        return Run{first, last, price};
    });
}

PriceCertificate read_prices(JsonValue& object) {
    PriceCertificate read;
    read_fields(object, {integer_field("unit", read.unit), list_field("prices", read.prices, read_runs)});
    return read;
}

Cut read_cut(JsonValue& entry) {
    const auto [early, late] = read_tuple<2>(entry, "[early, late]");
    return {early, late};
}

CountingCertificate read_counting(JsonValue& object) {
    CountingCertificate read;
    read_fields(object, {integer_field("unit", read.unit), integer_field("price", read.price),
                         list_field("cuts", read.cuts, read_cut)});
    return read;
}

// Nothing for `{}`, and an empty name for any other object that does not say what it is.
std::optional<std::string> find_kind(JsonValue& root) {
    std::optional<std::string> kind;
    root.each_field([&](JsonValue& field) {
        if (!kind) kind.emplace();
        if (field.key() == "kind" && field.is_string()) kind = field.string();
    });
    return kind;
}

Certificate read_as(const std::string& kind, JsonValue& root) {
    if (kind == "thresholds") return read_thresholds(root);
    if (kind == "prices") return read_prices(root);
    if (kind == "counting") return read_counting(root);
    if (kind == "tree") return read_tree(root);
    return UnknownCertificate{kind};
}

}  // namespace

void write_certificate(std::string& out, const Certificate& certificate) {
    std::visit([&](const auto& held) { write(out, held); }, certificate.body().held);
}

Certificate read_certificate(std::string_view json) {
    if (!trimmed(json).starts_with('{')) {
        return trimmed(json) == "null" ? Certificate() : UnknownCertificate();
    }
    // The kind may come after the fields whose meaning it gives, so it takes a pass of its own.
    std::string text(json);
    std::optional<std::string> kind;
    Certificate certificate;
    try {
        JsonValue::read(text, [&](JsonValue& root) { kind = find_kind(root); });
        if (kind) JsonValue::read(text, [&](JsonValue& root) { certificate = read_as(*kind, root); });
    } catch (const InputError& error) {
        throw InputError(fmt::format("certificate: its {}", error.what()));
    }
    return certificate;
}

}  // namespace smdd
