#include <limits>

#include <smdd/schedule.hpp>

#include "catch.hpp"

using namespace smdd;
using Rule = Violation::Rule;

namespace {

Instance example() {
    return {2, {{.length = 2, .due = {4, barred}, .release = 1, .weight = {5, 7}}, {.length = 1, .due = 3}}};
}

Rule broken(const Schedule& schedule) {
    const auto violation = find_violation(example(), schedule);
    REQUIRE(violation);
    return violation->rule;
}

}  // namespace

TEST_CASE("a schedule may touch every boundary") {
    const Schedule schedule{{0, 0, 2}, {1, 0, 1}};
    CHECK_FALSE(find_violation(example(), schedule));
    CHECK_FALSE(find_violation(example(), {{0, 0, 1}, {1, 1, 2}}));
    CHECK_FALSE(find_violation(example(), {}));
    CHECK(value_of(example(), schedule) == 6);
}

TEST_CASE("the checker names the rule that is broken") {
    CHECK(broken({{2, 0, 0}}) == Rule::unknown_job);
    CHECK(broken({{1, 2, 0}}) == Rule::unknown_machine);
    CHECK(broken({{1, 0, 0}, {1, 1, 0}}) == Rule::repeated_job);
    CHECK(broken({{0, 1, 1}}) == Rule::barred_machine);
    CHECK(broken({{0, 0, 0}}) == Rule::early);
    CHECK(broken({{1, 0, -1}}) == Rule::early);
    CHECK(broken({{0, 0, 3}}) == Rule::late);
    CHECK(broken({{1, 0, 2}, {0, 0, 1}}) == Rule::overlap);
}

TEST_CASE("a position of -1 is named as it was written") {
    CHECK_THAT(find_violation(example(), {{SIZE_MAX, 0, 0}})->message, ContainsSubstring("job -1:"));
    CHECK_THAT(find_violation(example(), {{0, SIZE_MAX, 0}})->message, ContainsSubstring("machine -1,"));
}

TEST_CASE("the checker does not overflow on any start") {
    CHECK(broken({{0, 0, std::numeric_limits<Time>::max()}}) == Rule::late);
    CHECK(broken({{0, 0, std::numeric_limits<Time>::min()}}) == Rule::early);
}

TEST_CASE("an instance is refused with the field at fault") {
    CHECK_THROWS_WITH(Instance(0, {}), ContainsSubstring("machines"));
    CHECK_THROWS_WITH(Instance(1, {{.length = 0}}), ContainsSubstring("jobs[0].length"));
    CHECK_THROWS_WITH(Instance(3, {{.due = {1, 2}}}), ContainsSubstring("jobs[0].due: has 2 entries"));
    CHECK_THROWS_WITH(Instance(2, {{.weight = {1, -1}}}), ContainsSubstring("jobs[0].weight[1]"));
    CHECK_THROWS_WITH(Instance(1, {{.release = max_magnitude + 1}}), ContainsSubstring("jobs[0].release"));
    const Job heavy{.due = 1, .weight = max_magnitude};
    CHECK(Instance(1, {heavy, heavy}).total_weight() == 2 * max_magnitude);
    CHECK_THROWS_WITH(Instance(1, {heavy, heavy, heavy}), ContainsSubstring("jobs[2].weight"));
}
