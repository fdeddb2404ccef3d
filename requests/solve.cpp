#include "requests/solve.hpp"

#include "api/algorithms.hpp"
#include "formats/formats.hpp"

namespace smdd {

void SolveRequest::declare(Flags& flags) {
    input.declare(flags);
    flags.text("--algorithm", "NAME", algorithm, "One of those below (default: auto)");
    flags.seconds("--time-limit", time_limit, "Stop with the best schedule so far, as Ctrl-C does");
    flags.count("--threads", threads, 1, 1024, "How many threads (default: every available core)");
    flags.count("--seed", seed, 0, UINT64_MAX, "The seed of the local search (default 1)");
    flags.text("--force", "JOB", force, "Also find what it costs to insist on this job (name or position)");
    flags.toggle("--trace", trace, "With --algorithm dp, print table S");
}

void SolveRequest::validate() const {
    find_algorithm(algorithm);
    if (trace && algorithm != "dp") throw InputError("--trace: prints table S, so it needs --algorithm dp");
}

report::Solution SolveRequest::read(Source instance, const ReadOptions& options) const {
    report::Solution solution;
    solution.document = read_document(std::move(instance), options, solution.warnings);
    if (!force.empty()) choose_forced_job(solution, force);
    return solution;
}

void SolveRequest::solve(report::Solution& solution, const std::atomic<bool>* interrupted,
                         std::function<void(Weight, Weight)> progress) const {
    find_answer(solution, {.algorithm = algorithm,
                           .time_limit = time_limit,
                           .threads = threads,
                           .seed = seed,
                           .interrupted = interrupted,
                           .progress = std::move(progress)});
    if (trace) add_trace(solution);
}

}  // namespace smdd
