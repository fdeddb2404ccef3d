#include <iostream>

#include <smdd/audit.hpp>
#include <smdd/solve.hpp>

int main() {
    const smdd::Instance instance(2, {{.length = 3, .due = {3, 5}, .weight = 4},
                                      {.length = 2, .due = {2, smdd::barred}, .weight = 3},
                                      {.length = 4, .due = 4, .weight = 2}});
    const smdd::Answer answer = smdd::solve(instance, {.time_limit = 10});
    std::cout << "value " << answer.value << ", bound " << answer.bound << '\n';
    return smdd::audit(instance, answer).confirmed() ? 0 : 1;
}
