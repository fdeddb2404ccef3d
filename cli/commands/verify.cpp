#include "properties/claims/verify.hpp"

#include <cstdio>
#include <filesystem>
#include <memory>

#include <fmt/format.h>
#include <unistd.h>

#include "cli/flags.hpp"
#include "cli/messages.hpp"
#include "formats/formats.hpp"
#include "model/objective.hpp"
#include "report/html/pages.hpp"
#include "report/verify/output.hpp"
#include "smt/smt.hpp"

namespace smdd::cli {
namespace {

struct Options {
    std::vector<std::string> ids;
    VerifyOptions search;
    bool deep = false;
    bool list = false;
    bool json = false;
    bool kernel = false;
    std::string proofs;
    Objective objective = Objective::on_time;
    std::string instance;
    std::optional<std::uint64_t> machines;
    std::string smt2;
    std::string html;
};

Shard read_shard(const std::string& word) {
    const std::size_t slash = word.find('/');
    if (slash == std::string::npos) throw InputError(fmt::format("'{}' is not of the form K/N", word));
    const std::uint64_t count = Flags::to_count(word.substr(slash + 1), 1, 1'000'000);
    return {Flags::to_count(word.substr(0, slash), 1, count), count};
}

std::vector<const Claim*> chosen_claims(const std::vector<std::string>& ids) {
    std::vector<const Claim*> claims;
    for (const std::string& id : ids) {
        if (std::ranges::count(claims, &find_claim(id)) == 0) claims.push_back(&find_claim(id));
    }
    if (!ids.empty()) return claims;
    for (const Claim& claim : ledger()) claims.push_back(&claim);
    return claims;
}

void export_obligations(const std::vector<const Claim*>& claims, const std::string& folder) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error)
        throw InputError(fmt::format("--smt2: cannot make the folder {}: {}", folder, error.message()));
    std::size_t written = 0;
    for (const Claim* claim : claims) {
        const Proof* proof = find_proof(claim->id);
        if (proof == nullptr) continue;
        for (const std::string& step : proof->steps) {
            write_file(fmt::format("{}/{}.{}.smt2", folder, claim->id, step), to_smt2(claim->id, step));
            ++written;
        }
    }
    write_stderr(fmt::format("smdd: wrote {} proof obligations to {}\n", written, folder));
}

Input load_input(const Options& options) {
    std::vector<std::string> warnings;
    auto loaded = load_document_or_triplets(options.instance, options.machines, warnings);
    for (const std::string& warning : warnings) warn(warning);
    auto* document = std::get_if<Document>(&loaded);
    if (document == nullptr) return std::get<Triplets>(std::move(loaded));
    set_objective(*document, options.objective);
    return std::move(document->instance);
}

// Decides the claims, and then the rows that they rest on.
LedgerReport search(std::vector<const Claim*> claims, const Options& options) {
    VerifyOptions search = options.search;
    search.depth = options.deep ? Depth::deep : Depth::normal;
    if (isatty(STDERR_FILENO) != 0) {
        search.progress = [](std::size_t done, std::size_t total, std::string_view id) {
            write_stderr(fmt::format("\r\033[K{}",
                                     done == total ? "" : fmt::format("{:3}%  {}", 100 * done / total, id)));
        };
    }
    if (options.kernel || !options.proofs.empty()) search.kernel = kernel::Options{.on_step = tell};
    if (!options.proofs.empty()) search.kernel->proofs = options.proofs;

    const std::vector<const Claim*> needed = needed_by(claims);
    claims.insert(claims.end(), needed.begin(), needed.end());
    LedgerReport report = verify(claims, search);
    for (ClaimReport& row : report.claims)
        row.only_needed = std::ranges::count(needed, row.id, &Claim::id) > 0;
    return report;
}

void check_combination(const Options& options) {
    const bool given = !options.instance.empty();
    const bool kernel = options.kernel || !options.proofs.empty();
    if (given && (options.deep || options.search.cases || options.search.shard.count > 1 || kernel))
        throw InputError(
            "--instance tries one input, so --cases, --deep, --shard and --kernel do not go with it");
    if (options.list && (given || kernel || !options.html.empty()))
        throw InputError("--list decides nothing, so --instance, --kernel and --html do not go with it");
    if (!given && options.objective != Objective::on_time)
        throw InputError("--objective goes with --instance");
}

Exit run(const Options& options) {
    const std::vector<const Claim*> claims = chosen_claims(options.ids);
    check_combination(options);
    check_output_paths({options.html}, {options.instance});
    if (!options.smt2.empty()) export_obligations(claims, options.smt2);
    if (options.list) {
        std::vector<ClaimReport> rows(claims.size());
        std::ranges::transform(claims, rows.begin(), [](const Claim* claim) { return blank_report(*claim); });
        write_outputs(
            {{"-", [&] { return options.json ? report::list_json(rows) : report::list_text(rows); }}});
        return Exit::ok;
    }

    const bool named = !options.ids.empty();
    LedgerReport report = options.instance.empty()
                              ? search(claims, options)
                              : verify_given(claims, load_input(options),
                                             named ? Inapplicable::refuse : Inapplicable::leave_out);
    report.seed = options.search.seed;
    report.versions.smdd = SMDD_VERSION;
    report.versions.z3 = smt::z3_version();
    write_outputs({{options.html, [&] { return report::verify_page(report); }},
                   {"-", [&] {
                        return options.json ? report::ledger_json(report)
                                            : report::ledger_text(report, named);
                    }}});

    constexpr std::array exits{Exit::ok, Exit::fault, Exit::undecided};
    return exits.at(static_cast<std::size_t>(conclude(report)));
}

Action declare(Flags& flags) {
    const auto options = std::make_shared<Options>();
    flags.rest("ID", options->ids, "Decide only these claims and what they rest on, and show each in full");
    flags.toggle("--list", options->list, "List the claims without deciding them");
    flags.toggle("--kernel", options->kernel,
                 "Have Lean check each claim's proof too, which grades it 'proved'");
    flags.text("--proofs", "DIR", options->proofs, "As --kernel, with another copy of the proofs");
    flags.count("--seed", options->search.seed, 0, UINT64_MAX, "Seed of the random search (default 1)");
    flags.count("--cases", options->search.cases, 1, 1'000'000'000'000,
                "Random cases that must exercise each claim (default 1000, or 10000 with --deep)");
    flags.toggle("--deep", options->deep, "Widen every scope");
    flags.parsed(
        "--shard", "K/N", [options](const std::string& word) { options->search.shard = read_shard(word); },
        "Do only part K of N, from 1; the parts are disjoint and add up to the whole run");
    flags.count("--threads", options->search.threads, 1, 1024,
                "Threads to use (default: one for each core); the result is the same");
    flags.text("--instance", "FILE", options->instance,
               "Try the claims on this instance or these triplets only");
    flags.count("--machines", options->machines, 1, max_magnitude,
                "With --instance: the machines, if the file gives none");
    flags.parsed(
        "--objective", "NAME",
        [options](const std::string& word) { options->objective = objective_named(word); },
        "With --instance, for the claims about smdd's code: on-time, max-tardiness or total-tardiness");
    flags.text("--smt2", "DIR", options->smt2, "Also write each proof obligation there, as ID.STEP.smt2");
    flags.text("--html", "FILE", options->html, "Also write the report as one self-contained page");
    flags.toggle("--json", options->json, "Print one JSON document");
    return [options] { return run(*options); };
}

const Command command(10, "verify", "Decide the paper's statements, and say on what evidence", declare);

}  // namespace
}  // namespace smdd::cli
