#include <iostream>

#include <smdd/check.hpp>

#include "moore_hodgson.hpp"

int main() {
    const smdd::Family one_machine{.lengths = {{1, 9}}, .machines = {1, 1}, .due = smdd::Per::job};
    const smdd::CheckReport report = smdd::check(one_machine, moore_hodgson, {.cases = 2000});
    std::cout << smdd::describe(report);
    return report.passed() ? 0 : 1;
}
