#include "properties/claims/verify.hpp"

#include <cstdio>
#include <filesystem>
#include <memory>

#include <fmt/format.h>
#include <unistd.h>

#include "cli/flags.hpp"
#include "cli/messages.hpp"
#include "formats/formats.hpp"
#include "report/html/pages.hpp"
#include "report/verify/output.hpp"

namespace smdd::cli {
namespace {

struct Options {
    std::vector<std::string> ids;
    VerifyOptions search;
    bool deep = false;
    bool list = false;
    bool json = false;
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
    if (auto* document = std::get_if<Document>(&loaded)) return std::move(document->instance);
    return std::get<Triplets>(std::move(loaded));
}

LedgerReport search(const std::vector<const Claim*>& claims, const Options& options) {
    VerifyOptions search = options.search;
    search.depth = options.deep ? Depth::deep : Depth::normal;
    if (isatty(STDERR_FILENO) != 0) {
        search.progress = [](std::size_t done, std::size_t total, std::string_view id) {
            write_stderr(fmt::format("\r\033[K{}",
                                     done == total ? "" : fmt::format("{:3}%  {}", 100 * done / total, id)));
        };
    }
    return verify(claims, search);
}

Exit run(const Options& options) {
    const std::vector<const Claim*> claims = chosen_claims(options.ids);
    const bool given = !options.instance.empty();
    if (given && (options.deep || options.search.cases || options.search.shard.count > 1)) {
        throw InputError("--instance tries one input, so --cases, --deep and --shard do not go with it");
    }
    if (options.list && (given || !options.html.empty()))
        throw InputError("--list decides nothing, so --instance and --html do not go with it");
    if (!options.html.empty()) check_output_path(options.html, options.instance);
    if (!options.smt2.empty()) export_obligations(claims, options.smt2);
    if (options.list) {
        std::vector<ClaimReport> rows(claims.size());
        std::ranges::transform(claims, rows.begin(), [](const Claim* claim) { return blank_report(*claim); });
        fmt::print("{}", options.json ? report::list_json(rows) : report::list_text(rows));
        return Exit::ok;
    }

    const Inapplicable inapplicable = options.ids.empty() ? Inapplicable::leave_out : Inapplicable::refuse;
    LedgerReport report =
        given ? verify_given(claims, load_input(options), inapplicable) : search(claims, options);
    report.seed = options.search.seed;
    fmt::print(
        "{}", options.json ? report::ledger_json(report) : report::ledger_text(report, !options.ids.empty()));
    if (!options.html.empty()) write_file(options.html, report::verify_page(report));

    constexpr std::array exits{Exit::ok, Exit::fault, Exit::undecided};
    return exits.at(static_cast<std::size_t>(conclude(report)));
}

Action declare(Flags& flags) {
    const auto options = std::make_shared<Options>();
    flags.rest("ID", options->ids, "Decide only these claims, and show each in full");
    flags.toggle("--list", options->list, "List the claims without deciding them");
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
    flags.text("--smt2", "DIR", options->smt2, "Also write each proof obligation there, as ID.STEP.smt2");
    flags.text("--html", "FILE", options->html, "Also write the report as one self-contained page");
    flags.toggle("--json", options->json, "Print one JSON document");
    return [options] { return run(*options); };
}

const Command command(10, "verify", "Decide the paper's statements, and say on what evidence", declare);

}  // namespace
}  // namespace smdd::cli
