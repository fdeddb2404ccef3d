#include <algorithm>
#include <array>

#include <fmt/format.h>

#include <smdd/json.hpp>

#include "properties/claims/report.hpp"
#include "report/html/drawings.hpp"
#include "report/html/markup.hpp"
#include "report/html/pages.hpp"
#include "report/tables.hpp"

namespace smdd::report {
namespace {

using namespace html;

std::string verdict_badge(const ClaimReport& claim) {
    const std::string_view verdict = name_of(claim.verdict);
    if (claim.fault) return badge(fmt::format("fault: {}", verdict), Tone::bad);
    if (claim.verdict == Verdict::undecided) return badge(verdict, Tone::open);
    return badge(verdict, claim.verdict == Verdict::holds ? Tone::good : Tone::plain);
}

std::string summary(const LedgerReport& report) {
    const auto count = [&](Verdict verdict) {
        return static_cast<std::size_t>(std::ranges::count(report.claims, verdict, &ClaimReport::verdict));
    };
    const auto faults = static_cast<std::size_t>(std::ranges::count_if(report.claims, &ClaimReport::fault));
    std::string outcome = badge("all as expected", Tone::good);
    if (count(Verdict::undecided) > 0 || report.claims.empty()) outcome = badge("undecided", Tone::open);
    if (faults > 0) outcome = badge(counted(faults, "fault"), Tone::bad);

    std::string run = fmt::format("Seed {}.", report.seed);
    if (report.deep) run += " A deep run.";
    if (report.shard.count > 1)
        run += fmt::format(" Shard {} of {} only.", report.shard.index, report.shard.count);
    if (report.one_input) run += " Tried on one given input only.";
    return fmt::format("<h1>The ledger {}</h1>\n", outcome) +
           element("p", "Rosner and Tamir, ATMOS 2025, doi:10.4230/OASIcs.ATMOS.2025.5. " + run, "quiet") +
           tiles({{"Hold", grouped(count(Verdict::holds))},
                  {"Refuted", grouped(count(Verdict::refuted))},
                  {"Undecided", grouped(count(Verdict::undecided))},
                  {"Faults", grouped(faults)}}) +
           element("p",
                   "“Holds” means that no counterexample was found, on the evidence given under each "
                   "statement. Only "
                   "what Z3 proved is known for all sizes, and a proved step is not a proved theorem.");
}

std::string ledger(const LedgerReport& report) {
    std::string out = "<ul class=\"ledger\">\n";
    for (const ClaimReport& claim : report.claims) {
        out += fmt::format("<li><a href=\"#{0}\">{0}</a><span>{1}</span><span>{2}</span></li>\n",
                           escaped(claim.id), verdict_badge(claim), escaped(claim.statement));
    }
    return out + "</ul>\n";
}

std::string steps_table(const std::vector<StepResult>& steps) {
    Table rows{.columns = {{"step"}, {"result"}, {"says"}, {"fails when weakened by"}}};
    for (const StepResult& step : steps) {
        using Status = StepResult::Status;
        const char* result = step.status == Status::proved   ? "proved"
                             : step.status == Status::failed ? "failed"
                                                             : "unknown";
        std::string weakenings;
        for (const std::string& weakening : step.weakenings)
            weakenings += (weakenings.empty() ? "" : "; ") + weakening;
        rows.rows.push_back({step.name, result,
                             step.statement + (step.detail.empty() ? "" : " — " + step.detail), weakenings});
    }
    return table(rows);
}

std::string evidence(const ClaimReport& claim) {
    constexpr std::array<std::string_view, 4> leads{"Random:", "Exhaustive:", "Z3:", "Given:"};
    std::string kinds;
    std::string details;
    for (const Evidence& found : claim.evidence) {
        const char* counts = found.kind == Evidence::Kind::z3 ? "proved" : "counted as cases";
        kinds += remark(leads.at(static_cast<std::size_t>(found.kind)),
                        fmt::format("{} of {} {}{}{}.", grouped(found.cases), grouped(found.generated),
                                    counts, found.scope.empty() ? "" : "; ", found.scope));
        Table reached{.columns = {{"situation"}, {"inputs", true}}};
        for (const auto& [situation, inputs] : found.coverage)
            reached.rows.push_back({situation, grouped(inputs)});
        if (!reached.rows.empty())
            details += folded(fmt::format("What the {} cases reached", name_of(found.kind)), table(reached));
        if (!found.steps.empty())
            details += folded(counted(found.steps.size(), "step") + " put to Z3", steps_table(found.steps));
    }
    return kinds + remark("A case is", claim.counts) + remark("Proved for all sizes:", claim.proved) +
           remark("Still assumed:", claim.assumed) + details;
}

std::string witness(const Witness& shown) {
    std::string out = element("p", shown.explanation);
    if (shown.triplets) {
        std::string list;
        for (const auto& [x, y, z] : shown.triplets->list())
            list += fmt::format("{}({}, {}, {})", list.empty() ? "" : ", ", x, y, z);
        out += remark("Triplets:", list + ", which reduce to:");
    }
    return out + table(jobs_table(shown.instance)) + gantt_figures(shown.instance, shown.figures) +
           folded("The instance as JSON", element("pre", to_json(shown.instance)));
}

std::string gaps(const std::vector<GapFinding>& findings) {
    if (findings.empty()) return "";
    Table rows{.columns = {{"lengths"}, {"gap needed", true}, {"paper's bound", true}, {"searched"}}};
    std::string witnesses;
    for (const GapFinding& finding : findings) {
        std::string lengths;
        for (const Time length : finding.lengths)
            lengths += fmt::format("{}{}", lengths.empty() ? "" : ",", length);
        rows.rows.push_back(
            {lengths, std::to_string(finding.needed), std::to_string(finding.paper_bound), finding.scope});
        witnesses += folded(fmt::format("Lengths {} need a gap of {}", lengths, finding.needed),
                            witness(finding.witness));
    }
    return element("h3", "The largest gaps found") + table(rows) + witnesses;
}

std::string section(const ClaimReport& claim) {
    std::string out =
        fmt::format("<section id=\"{0}\"><h2>{0} {1}</h2>\n", escaped(claim.id), verdict_badge(claim));
    out += element("p", claim.statement);
    out += element("p", fmt::format("Source: {}. Expected: {}.", claim.source, name_of(claim.expected)),
                   "quiet");
    out += remark("Note:", claim.note) + evidence(claim);
    if (claim.counterexample)
        out +=
            element("h3", "Counterexample") + witness(*claim.counterexample) + element("pre", claim.replay);
    if (!claim.repair.empty())
        out += remark(fmt::format("The repair ({}):", claim.repair), claim.repair_statement);
    for (std::size_t k = 0; k < claim.examples.size(); ++k) {
        out += element("h3", fmt::format("Worked example {} of {}", k + 1, claim.examples.size())) +
               witness(claim.examples[k]);
    }
    return out + gaps(claim.gaps) + "</section>\n";
}

}  // namespace

std::string verify_page(const LedgerReport& report) {
    std::string body = summary(report) + ledger(report);
    for (const ClaimReport& claim : report.claims) body += section(claim);
    return page("smdd verify", body);
}

}  // namespace smdd::report
