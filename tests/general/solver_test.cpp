#include <array>
#include <atomic>
#include <fstream>
#include <map>

#include "crowded.hpp"
#include "for_all.hpp"
#include "oracles/audit/tree.hpp"
#include "oracles/enumerate.hpp"
#include "solvers/general/general.hpp"

namespace smdd {
namespace {

using general::Methods;
using Kind = TreeNode::Kind;

constexpr Methods with_certificate{.subsets = false};
constexpr Methods trees_alone{.local_search = false, .subsets = false, .orders = false};

const TreeCertificate* tree_of(const Answer& answer) {
    return certificate_as<TreeCertificate>(answer.certificate);
}

Weight audited_bound(const Instance& instance, const Answer& answer) {
    return tree_of(answer) != nullptr ? proved_bound(instance, *tree_of(answer), {})
                                      : instance.total_weight();
}

bool is_valid(const Instance& instance, const Answer& answer) {
    return !find_violation(instance, answer.schedule) && value_of(instance, answer.schedule) == answer.value;
}

bool is_certified_optimum(const Instance& instance, const Answer& answer) {
    return is_valid(instance, answer) && answer.optimal() && audited_bound(instance, answer) == answer.bound;
}

std::vector<Family> all_variants() {
    std::vector<Family> families;
    for (const Per due : {Per::job, Per::machine}) {
        for (const Per release : {Per::none, Per::job, Per::machine}) {
            for (const Per weight : {Per::none, Per::job, Per::machine}) {
                families.push_back({.lengths = {{1, 7}},
                                    .machines = {1, 4},
                                    .due = due,
                                    .release = release,
                                    .weight = weight,
                                    .ineligible = true,
                                    .min_time = -2});
            }
        }
    }
    return families;
}

// Stops the solver at its first look at the budget after so many reports.
Answer solve_interrupted(const Instance& instance, int reports) {
    std::atomic<bool> stop = reports == 0;
    const Budget budget{.interrupted = &stop,
                        .progress = [&](Weight, Weight) { stop = stop || --reports == 0; }};
    return general::solve(instance, budget, {});
}

TEST_CASE("branch and bound agrees with enumeration on every variant, and its certificates hold") {
    for (const Family& family : all_variants()) {
        for_all(family, 300, [](const Instance& instance) {
            const Weight optimum = enumerate(instance).value;
            return std::ranges::all_of(std::array{with_certificate, trees_alone}, [&](Methods methods) {
                const Answer answer = general::solve(instance, {}, methods);
                return answer.value == optimum && is_certified_optimum(instance, answer);
            });
        });
    }
}

TEST_CASE("branch and bound is exact on numbers up to the limit") {
    for (Family family : all_variants()) {
        family.lengths = {{1, max_magnitude}};
        family.max_time = max_magnitude;
        family.max_weight = max_magnitude;
        for_all(family, 200, [](const Instance& instance) {
            const Answer answer = general::solve(instance, {}, {});
            return is_valid(instance, answer) && answer.optimal() &&
                   answer.value == enumerate(instance).value &&
                   (tree_of(answer) == nullptr || is_certified_optimum(instance, answer));
        });
    }
}

TEST_CASE("trees on crowded instances ask every kind of question, and reach the optimum") {
    std::map<Kind, int> trees_with;
    int deep_trees = 0;
    for (int seed = 0; seed < 600; ++seed) {
        const Instance instance = crowded_instance(seed, seed % 20 == 0 ? 13 + seed / 20 % 4 : 8 + seed % 5);
        const Answer answer = general::solve(instance, {}, seed % 3 == 0 ? with_certificate : trees_alone);
        INFO(to_json(instance));
        REQUIRE(answer.value == enumerate(instance).value);
        REQUIRE(is_certified_optimum(instance, answer));
        if (tree_of(answer) == nullptr) continue;
        for (const Kind kind : {Kind::on, Kind::out, Kind::before}) {
            trees_with[kind] += std::ranges::count(tree_of(answer)->tree, kind, &TreeNode::kind) > 0 ? 1 : 0;
        }
        deep_trees += tree_of(answer)->multipliers.size() >= 5 ? 1 : 0;
    }
    CHECK(trees_with[Kind::on] >= 60);
    CHECK(trees_with[Kind::out] >= 60);
    CHECK(trees_with[Kind::before] >= 5);
    CHECK(deep_trees >= 30);
}

TEST_CASE("weights that differ only in their last digit are told apart") {
    int finished_by_subsets = 0;
    for (int seed = 0; seed < 60; ++seed) {
        const Instance crowded = crowded_instance(seed, 11);
        std::vector<Job> jobs = crowded.jobs();
        Rng rng(seed);
        for (Job& job : jobs) job.weight = max_magnitude / 5 + rng.between(0, 2);
        const Instance instance(crowded.machines(), jobs);
        const Answer answer = general::solve(instance, {}, {});
        INFO(to_json(instance));
        REQUIRE(is_valid(instance, answer));
        REQUIRE(answer.optimal());
        REQUIRE(answer.value == enumerate(instance).value);
        finished_by_subsets += audited_bound(instance, answer) > answer.bound ? 1 : 0;
    }
    CHECK(finished_by_subsets >= 5);
}

TEST_CASE("branch and bound proves every known optimum") {
    std::ifstream rows(SMDD_TESTS_DIR "/data/known_optima.jsonl");
    int count = 0;
    for (std::string row; std::getline(rows, row); ++count) {
        INFO(row);
        const Instance instance = instance_from_json(row);
        const Answer answer = general::solve(instance, {}, with_certificate);
        CHECK(answer.value == std::stoll(row.substr(row.rfind("\"optimum\":") + 10)));
        CHECK(is_certified_optimum(instance, answer));
    }
    CHECK(count >= 35);
}

TEST_CASE("instances past enumeration are proved, the same way each time") {
    for (const int seed : {1, 2, 3, 5, 6, 8, 9, 11}) {
        const Instance instance = crowded_instance(seed, 24);
        const Answer answer = general::solve(instance, {}, {});
        const Answer again = general::solve(instance, {}, {});
        INFO(to_json(instance));
        CHECK(is_certified_optimum(instance, answer));
        CHECK(again.schedule == answer.schedule);
        CHECK(again.certificate == answer.certificate);
    }
}

TEST_CASE("an interrupted search gives a valid schedule and a certified bound") {
    int unfinished = 0;
    for (int seed = 0; seed < 24; ++seed) {
        const Instance instance = crowded_instance(seed, seed % 2 == 0 ? 150 : 3000);
        const Answer answer = solve_interrupted(instance, seed % 3);
        INFO("seed " << seed);
        REQUIRE(is_valid(instance, answer));
        REQUIRE(answer.value <= audited_bound(instance, answer));
        REQUIRE(audited_bound(instance, answer) <= answer.bound);
        unfinished += answer.optimal() ? 0 : 1;
    }
    CHECK(unfinished >= 12);
}

TEST_CASE("progress is reported as the value rises and the bound falls") {
    std::vector<std::pair<Weight, Weight>> reports;
    const Budget budget{.progress = [&](Weight value, Weight bound) { reports.emplace_back(value, bound); }};
    const Answer answer = general::solve(crowded_instance(3, 20), budget, {});
    REQUIRE(reports.size() >= 2);
    CHECK(std::ranges::is_sorted(reports, {}, &std::pair<Weight, Weight>::first));
    CHECK(std::ranges::is_sorted(reports, std::greater<>(), &std::pair<Weight, Weight>::second));
    CHECK(reports.back() == std::pair(answer.value, answer.bound));
}

TEST_CASE("idle machines cost nothing") {
    const Instance instance(max_magnitude, {{3, 3}, {3, max_magnitude, 7, 5}, {3, 2}, {2, 9, 0, 0}});
    const Answer answer = general::solve(instance, {}, {});
    CHECK(answer.value == 6);
    CHECK(is_certified_optimum(instance, answer));
}

}  // namespace
}  // namespace smdd
