#include <nlohmann/json.hpp>

#include <smdd/json.hpp>

#include "report/verify/output.hpp"

namespace smdd::report {
namespace {

using Json = nlohmann::ordered_json;

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

template <class Item, class Convert>
Json array_of(const std::vector<Item>& items, Convert convert) {
    Json array = Json::array();
    for (const Item& item : items) array.push_back(convert(item));
    return array;
}

Json placement_json(const Placement& at) {
    return {{"job", at.job}, {"machine", at.machine}, {"start", at.start}};
}

Json figure_json(const Figure& figure) {
    return {{"caption", figure.caption}, {"schedule", array_of(figure.schedule, placement_json)}};
}

Json witness_json(const Witness& witness) {
    Json json;
    if (witness.triplets) json["triplets"] = witness.triplets->list();
    json[witness.triplets ? "image" : "instance"] = Json::parse(to_json(witness.instance));
    json["explanation"] = witness.explanation;
    json["schedules"] = array_of(witness.figures, figure_json);
    return json;
}

Json step_json(const StepResult& step) {
    constexpr std::array statuses{"proved", "failed", "unknown"};
    return {{"name", step.name},
            {"statement", step.statement},
            {"status", statuses.at(static_cast<std::size_t>(step.status))},
            {"weakenings", step.weakenings},
            {"detail", text_or_null(step.detail)}};
}

Json evidence_json(const Evidence& evidence) {
    Json json{{"kind", name_of(evidence.kind)}, {"cases", evidence.cases}, {"generated", evidence.generated}};
    if (!evidence.scope.empty()) json["scope"] = evidence.scope;
    if (!evidence.coverage.empty()) json["coverage"] = evidence.coverage;
    if (!evidence.steps.empty()) json["steps"] = array_of(evidence.steps, step_json);
    return json;
}

Json gap_json(const GapFinding& gap) {
    return {{"lengths", gap.lengths},
            {"needed", gap.needed},
            {"paper_bound", gap.paper_bound},
            {"scope", gap.scope},
            {"witness", witness_json(gap.witness)}};
}

Json statement_json(const ClaimReport& row) {
    return {{"id", row.id},
            {"statement", row.statement},
            {"source", row.source},
            {"expected", name_of(row.expected)},
            {"repair", text_or_null(row.repair)}};
}

Json row_json(const ClaimReport& row) {
    Json json = statement_json(row);
    json["verdict"] = name_of(row.verdict);
    json["fault"] = row.fault;
    json["note"] = text_or_null(row.note);
    json["counts"] = text_or_null(row.counts);
    json["evidence"] = array_of(row.evidence, evidence_json);
    json["proved"] = text_or_null(row.proved);
    json["assumed"] = text_or_null(row.assumed);
    json["counterexample"] = row.counterexample ? witness_json(*row.counterexample) : Json();
    json["replay"] = text_or_null(row.replay);
    if (!row.examples.empty()) json["examples"] = array_of(row.examples, witness_json);
    if (!row.gaps.empty()) json["gaps"] = array_of(row.gaps, gap_json);
    return json;
}

std::string dump(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace

std::string ledger_json(const LedgerReport& report) {
    return dump({{"seed", report.seed},
                 {"deep", report.deep},
                 {"shard", {{"index", report.shard.index}, {"count", report.shard.count}}},
                 {"claims", array_of(report.claims, row_json)}});
}

std::string list_json(const std::vector<ClaimReport>& rows) {
    return dump({{"claims", array_of(rows, statement_json)}});
}

}  // namespace smdd::report
