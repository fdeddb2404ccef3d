// The arguments that the paper calls simple: rejecting late jobs, EDD order, the latest-due jobs, Partition.
//
// Job k has length p(k) and due date d(k), and ends at end(k); end(0) = 0.
#include "properties/claims/z3/restated.hpp"
#include "properties/claims/z3/rows.hpp"

namespace smdd::z3_steps {
namespace {

const Function p{"p"}, d{"d"}, r{"r"}, end{"end"}, new_end{"new_end"};

void reject_late(Obligation& o) {
    const Function on_time{"on_time"}, new_on_time{"new_on_time"};
    const Term k = integer("k");
    const Term kept = end(k) <= d(k);
    o.needs("lengths are positive", p(k) > 0);
    o.needs("job k starts after its release and after job k - 1",
            implies(k > 0, end(k) - p(k) >= r(k) && end(k) - p(k) >= end(k - 1)));
    o.given("both schedules begin at 0", end(0) == 0 && new_end(0) == 0);
    o.given("a late job is rejected, and another starts as early as it can",
            implies(k > 0, new_end(k) == if_then_else(kept, shifted_start(new_end(k - 1), r(k)) + p(k),
                                                      new_end(k - 1))));
    o.given("on_time counts the jobs that were on time", adds_up(on_time, k, one_if(kept)));
    o.given("new_on_time counts those that now are",
            adds_up(new_on_time, k, one_if(kept && new_end(k) <= d(k))));
    o.by_induction(k, 0, [&](const Term& j) { return new_end(j) <= end(j) && new_on_time(j) == on_time(j); });
}

// The jobs at positions s and s + 1 change places. This is the old position of the job that is then at k.
Term swapped(const Term& k) {
    const Term s = integer("s");
    return if_then_else(k == s, s + 1, if_then_else(k == s + 1, s, k));
}

Term only_s_changes(const Term& k) {
    const Term s = integer("s");
    return new_end(k) == if_then_else(k == s, end(s - 1) + p(s + 1), end(k));
}

void swap_times(Obligation& o) {
    const Term k = integer("k"), s = integer("s");
    o.needs("positions begin at 1", s >= 1);
    o.needs("the jobs ran without idle time", adds_up(end, k, p(k)) && adds_up(end, s, p(s)));
    o.given("so they do after the swap", adds_up(new_end, k, p(swapped(k))));
    o.by_induction(k, 0, only_s_changes);
}

void swap_on_time(Obligation& o) {
    const Term k = integer("k"), s = integer("s");
    o.given("positions begin at 1", s >= 1 && k >= 1);
    o.needs("lengths are positive", p(s) > 0);
    o.given("the jobs ran without idle time", adds_up(end, s, p(s)) && adds_up(end, s + 1, p(s + 1)));
    o.given("every job was on time", end(k) <= d(k) && end(s + 1) <= d(s + 1));
    o.needs("job s + 1 is due no later than job s", d(s + 1) <= d(s));
    o.given("by swap-times", only_s_changes(k));
    o.show(new_end(k) <= d(swapped(k)));
}

void swap_measure(Obligation& o) {
    const Function rank{"rank"};
    const Term s = integer("s"), a = integer("a"), b = integer("b");
    const auto was_inverted = [&](const Term& u, const Term& v) { return u < v && rank(u) > rank(v); };
    const auto is_inverted = [&](const Term& u, const Term& v) {
        return swapped(u) < swapped(v) && rank(u) > rank(v);
    };
    o.needs("job s comes after job s + 1 in the EDD order", rank(s) > rank(s + 1));
    o.show(implies(is_inverted(a, b), was_inverted(a, b)));
    o.show(was_inverted(s, s + 1) && !is_inverted(s, s + 1));
}

void sorted(Obligation& o) {
    const Function rank{"rank"};
    const Term a = integer("a"), k = integer("k");
    o.needs("no two neighbours are inverted", implies(k > a, rank(k - 1) <= rank(k)));
    o.by_induction(k, a, [&](const Term& j) { return rank(a) <= rank(j); });
}

void replace_on_time(Obligation& o) {
    const Term a = integer("a"), b = integer("b"), start = integer("start");
    o.given("job a is on time", start + p(a) <= d(a));
    o.needs("job b has the same length", p(b) == p(a));
    o.needs("job b is due no earlier", d(b) >= d(a));
    o.show(start + p(b) <= d(b) && start + p(b) == start + p(a));
}

// The jobs of one length are numbered from 1, latest due date first, and a chosen job k counts k.
void replace_measure(Obligation& o) {
    const Function chosen{"chosen"}, measure{"measure"}, new_measure{"new_measure"};
    const Term k = integer("k"), a = integer("a"), b = integer("b");
    const Term now_chosen = k == b || (chosen(k) == 1 && k != a);
    o.needs("job b comes before job a", 1 <= b && b < a);
    o.needs("job a was chosen, and job b was not", chosen(a) == 1 && chosen(b) == 0);
    o.given("the measure before", adds_up(measure, k, if_then_else(chosen(k) == 1, k, 0)));
    o.given("the measure after", adds_up(new_measure, k, if_then_else(now_chosen, k, 0)));
    o.by_induction(k, 0, [&](const Term& j) {
        const Term change = if_then_else(j >= b, b, 0) - if_then_else(j >= a, a, 0);
        return new_measure(j) == measure(j) + change && new_measure(j) >= 0 &&
               implies(j >= a, new_measure(j) < measure(j));
    });
}

const Function first{"first"}, second{"second"}, total{"total"};

Term loads_add_up(const Term& k) { return first(k) + second(k) == total(k); }

void partition_loads(Obligation& o) {
    const Function machine{"machine"};
    const Term k = integer("k");
    o.needs("every job is on one of the two machines", machine(k) == 1 || machine(k) == 2);
    o.given("the first machine's load", adds_up(first, k, if_then_else(machine(k) == 1, p(k), 0)));
    o.given("the second machine's load", adds_up(second, k, if_then_else(machine(k) == 2, p(k), 0)));
    o.given("the total length", adds_up(total, k, p(k)));
    o.by_induction(k, 0, loads_add_up);
}

void partition_halves(Obligation& o) {
    const Term n = integer("n"), due = integer("due");
    const Term halved = total(n) + (o.weakened("the due date is rounded up") ? 1 : 0);
    o.given("the due date is half the total length, rounded down",
            2 * due <= halved && halved <= 2 * due + 1);
    o.needs("by loads", loads_add_up(n));
    o.show((first(n) <= due && second(n) <= due) == (first(n) == second(n)));
}

}  // namespace

std::vector<Row> ordering_rows() {
    return {
        {.claim = "reject-late",
         .proved =
             "By induction along one machine, with release times: once the late jobs are rejected and the "
             "rest move up, no job ends later, and as many are on time.",
         .assumed = "The machines can be taken one at a time.",
         .steps = {{"move-up",
                    "Base and step: after k jobs the machine is free no later, with as many on time.",
                    reject_late}}},
        {.claim = "edd",
         .proved =
             "Swapping two neighbours into EDD order keeps every job of the machine on time, and shrinks "
             "the set of inverted pairs. An order with no inverted neighbours is sorted. Ties may be "
             "broken in any way.",
         .assumed =
             "The jobs first move up to leave no idle time (idle-shift). A finite set cannot shrink for "
             "ever.",
         .steps =
             {{"swap-times",
               "Base and step: swapping the jobs at s and s + 1 changes no position's end but that of s.",
               swap_times},
              {"swap", "If job s + 1 is due no later than job s, every job is on time after the swap.",
               swap_on_time},
              {"measure",
               "Swapping an inverted pair of neighbours removes that inversion and makes no other.",
               swap_measure},
              {"sorted", "Base and step: with no inverted neighbours, no pair is inverted.", sorted}}},
        {.claim = "latest-due",
         .proved =
             "A rejected job can take the place of a chosen one of its length that is due no later. With "
             "the jobs of that length numbered latest first, the sum of the chosen numbers then falls.",
         .assumed = "A natural number cannot fall for ever. When no such replacement is left, the chosen "
                    "jobs of each length are the latest due.",
         .steps = {{"replace", "Job b is on time in job a's place, and ends when job a did.",
                    replace_on_time},
                   {"measure",
                    "Base and step: the sum of the chosen jobs' numbers falls, and is never negative.",
                    replace_measure}}},
        {.claim = "partition",
         .proved =
             "For any assignment of all the jobs, both loads are within the due date exactly when they are "
             "equal.",
         .assumed = "Jobs with a common due date fit on a machine exactly when their total length does.",
         .steps = {{"loads", "Base and step: the two loads add up to the total length.", partition_loads},
                   {"halves", "Both loads are at most half the total exactly when they are equal.",
                    partition_halves}}},
    };
}

}  // namespace smdd::z3_steps
