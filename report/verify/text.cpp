#include <fmt/format.h>
#include <fmt/ranges.h>

#include "properties/claims/describe.hpp"
#include "report/text/gantt.hpp"
#include "report/verify/output.hpp"

namespace smdd::report {
namespace {

constexpr std::size_t id_width = 30;

std::string cases_of(const ClaimReport& row, Evidence::Kind kind) {
    const auto found = std::ranges::find(row.evidence, kind, &Evidence::kind);
    return found == row.evidence.end() ? "-" : with_commas(found->cases);
}

std::string remark(const ClaimReport& row) {
    if (row.fault) return "FAULT, see below";
    if (row.verdict == Verdict::undecided) return "see below";
    if (!row.counterexample) return "";
    const Witness& shown = *row.counterexample;
    return fmt::format("by {}; {} holds instead",
                       shown.triplets ? counted(shown.triplets->m(), "triplet")
                                      : counted(shown.instance.jobs().size(), "job"),
                       row.repair);
}

std::string table(const LedgerReport& report) {
    const auto line = [](const auto&... cells) {
        std::string text = fmt::format("{0:{6}} {1:9} {2:>7} {3:>11} {4:>8}  {5}", cells..., id_width);
        return text.erase(text.find_last_not_of(' ') + 1) + '\n';
    };
    std::string text = line("claim", "verdict", "random", "exhaustive", "Z3 steps", "");
    for (const ClaimReport& row : report.claims) {
        using enum Evidence::Kind;
        text += line(row.id, name_of(row.verdict), cases_of(row, random), cases_of(row, exhaustive),
                     cases_of(row, z3), remark(row));
    }
    return text;
}

std::string given_table(const LedgerReport& report) {
    std::string text = fmt::format("{:{}} on this input\n", "claim", id_width);
    for (const ClaimReport& row : report.claims) {
        const bool false_elsewhere = row.verdict == Verdict::holds && row.expected == Verdict::refuted;
        text += fmt::format("{:{}} {}{}\n", row.id, id_width, name_of(row.verdict),
                            false_elsewhere ? ", though not in general" : "");
    }
    return text;
}

std::string gap_table(const std::vector<GapFinding>& gaps) {
    std::string text =
        "\nThe largest gap that the search found to be needed (thm8-gap)\nlengths      needed  paper's "
        "bound\n";
    for (const GapFinding& gap : gaps) {
        text += fmt::format("{:12} {:6} {:14}\n", fmt::format("{{{}}}", fmt::join(gap.lengths, ", ")),
                            gap.needed, gap.paper_bound);
    }
    return text;
}

std::string draw(const Instance& instance, const Schedule& schedule) {
    constexpr std::size_t margin = 4;
    Canvas canvas = Canvas::of(stdout);
    canvas.width -= margin;
    return gantt(instance, schedule, canvas);
}

std::string in_full(const ClaimReport& row) {
    std::string text = '\n' + describe(row, draw);
    for (const Witness& example : row.examples) text += "  Example:\n" + describe(example, draw);
    for (const GapFinding& gap : row.gaps) {
        text += fmt::format("  Lengths {{{}}} need a gap of {}, among {}:\n{}", fmt::join(gap.lengths, ", "),
                            gap.needed, gap.scope, describe(gap.witness, draw));
    }
    return text;
}

std::string summary(const LedgerReport& report) {
    const auto count = [&](Verdict verdict) {
        return std::ranges::count_if(
            report.claims, [&](const ClaimReport& row) { return !row.fault && row.verdict == verdict; });
    };
    const auto faults =
        static_cast<std::size_t>(std::ranges::count(report.claims, true, &ClaimReport::fault));
    std::string run = report.one_input ? "on the given input only" : fmt::format("seed {}", report.seed);
    if (report.deep) run += ", deep";
    if (report.shard.count > 1)
        run += fmt::format(", shard {}/{} only", report.shard.index, report.shard.count);
    return fmt::format("\n{}: {} holding, {} refuted as expected, {} undecided, {} ({}).\n",
                       counted(report.claims.size(), "claim"), count(Verdict::holds), count(Verdict::refuted),
                       count(Verdict::undecided), counted(faults, "fault"), run);
}

}  // namespace

std::string ledger_text(const LedgerReport& report, bool all_in_full) {
    if (report.claims.empty())
        return "No part of these claims falls into this shard, so nothing was checked.\n";
    std::string text = !report.one_input ? table(report) : all_in_full ? "" : given_table(report);
    for (const ClaimReport& row : report.claims) {
        if (all_in_full || row.fault || row.verdict == Verdict::undecided) text += in_full(row);
    }
    for (const ClaimReport& row : report.claims) {
        if (!row.gaps.empty()) text += gap_table(row.gaps);
    }
    text += summary(report);
    if (!all_in_full) {
        text +=
            "'Holds' means no counterexample in the cases counted; Z3 proves steps for every size, not whole "
            "theorems.\n"
            "'smdd verify ID' shows a row's scope, what is proved and assumed, or its counterexample.\n";
    }
    return text.substr(text.find_first_not_of('\n'));
}

std::string list_text(const std::vector<ClaimReport>& rows) {
    std::string text;
    for (const ClaimReport& row : rows)
        text += fmt::format("{:{}} {:8} {}\n", row.id, id_width, name_of(row.expected), row.statement);
    return text;
}

}  // namespace smdd::report
