// Answers come from other people's programs.
#include "catch.hpp"
#include "formats/formats.hpp"

using namespace smdd;

TEST_CASE("an answer may be a bare number") {
    for (const char* text :
         {"3", " 3\r\n", "3.0", "0.3e1", "\ufeff3", R"({"value": 3, "schedule": null, "note": [{}]})"}) {
        const ClaimedAnswer answer = answer_from_json(text);
        CHECK(answer.value == 3);
        CHECK_FALSE(answer.schedule);
    }
}

TEST_CASE("an answer with anything wrong in its form is refused") {
    for (const char* text : {"",
                             "3 4",
                             "3\ndone",
                             "3.5",
                             "NaN",
                             "true",
                             "\"3\"",
                             "[3]",
                             "{}",
                             "1e30",
                             R"({"value": 3} x)",
                             R"({"value": 3}})",
                             R"({"value": 3}{"value": 3})",
                             R"({"value": 3, "value": 3})",
                             R"({"value": 3, "note": [1,, 2]})",
                             R"({"value": 3, "note": tru})",
                             R"({"value": 03})",
                             R"({"value": 3 4})",
                             R"({"schedule": [{"job": 0, "machine": 0}]})",
                             R"({"schedule": [{"job": 0, "machine": 0, "start": 0.5}]})"}) {
        INFO(text);
        CHECK_THROWS_AS(answer_from_json(text), InputError);
    }
}

TEST_CASE("a position or a start that is out of range is left for the schedule checker") {
    const Instance instance(1, {{.length = 1, .due = max_magnitude}});
    const auto rule = [&](const std::string& entry) {
        return find_violation(instance,
                              answer_from_json(R"({"schedule": [{)" + entry + "}]}").schedule.value())
            .value()
            .rule;
    };
    CHECK(rule(R"("job": -1, "machine": 0, "start": 0)") == Violation::Rule::unknown_job);
    CHECK(rule(R"("job": 18446744073709551616, "machine": 0, "start": 0)") == Violation::Rule::unknown_job);
    CHECK(rule(R"("job": 0, "machine": -1e30, "start": 0)") == Violation::Rule::unknown_machine);
    CHECK(rule(R"("job": 0, "machine": 0, "start": 18446744073709551616)") == Violation::Rule::late);
    CHECK(rule(R"("job": 0, "machine": 0, "start": -1)") == Violation::Rule::early);
}

TEST_CASE("a bound between two weights is rounded down") {
    CHECK(answer_from_json(R"({"value": 1.5, "bound": 2.79})", {.weight_decimals = 1}).bound == 27);
}

TEST_CASE("triplets are read, and an error names the entry") {
    CHECK(triplets_from_json(R"({"triplets": [[0, 1, 2.0]]})").list() == std::vector<Triplet>{{0, 1, 2}});
    CHECK_THROWS_WITH(triplets_from_json(R"({"triplets": [[0, 1]]})"),
                      ContainsSubstring("triplets[0]: needs 3"));
    CHECK_THROWS_WITH(triplets_from_json(R"({"triplets": [[0, -1, 0]]})"),
                      ContainsSubstring("triplets[0][1]"));
}
