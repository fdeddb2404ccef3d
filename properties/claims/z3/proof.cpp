#include "properties/claims/z3/proof.hpp"

#include <algorithm>
#include <future>
#include <map>
#include <stdexcept>

#include "properties/claims/z3/rows.hpp"

namespace smdd {

const std::vector<z3_steps::Row>& z3_steps::rows() {
    static const std::vector<Row> all = [] {
        std::vector<Row> joined;
        for (const auto topic :
             {ordering_rows, unit_job_rows, reduction_rows, reduction_gap_rows, dp_table_rows,
              claim7_exchange_rows, claim7_rows, thm8_exchange_rows, thm8_rows}) {
            for (Row& row : topic()) joined.push_back(std::move(row));
        }
        return joined;
    }();
    return all;
}

namespace {

const z3_steps::Step& find_step(std::string_view claim, std::string_view name) {
    const auto row = std::ranges::find(z3_steps::rows(), claim, &z3_steps::Row::claim);
    if (row != z3_steps::rows().end()) {
        const auto step = std::ranges::find(row->steps, name, &z3_steps::Step::name);
        if (step != row->steps.end()) return *step;
    }
    throw std::invalid_argument("there is no proof step " + std::string(claim) + "." + std::string(name));
}

}  // namespace

const Proof* find_proof(std::string_view claim) {
    static const auto by_claim = [] {
        std::map<std::string_view, Proof> all;
        for (const z3_steps::Row& row : z3_steps::rows()) {
            Proof& proof = all[row.claim] = {row.proved, row.assumed, {}};
            for (const z3_steps::Step& step : row.steps) proof.steps.push_back(step.name);
        }
        return all;
    }();
    const auto found = by_claim.find(claim);
    return found == by_claim.end() ? nullptr : &found->second;
}

StepResult discharge(std::string_view claim, std::string_view step) {
    // A new thread has a new Z3 context. In a used one, the search is steered by the terms that came before.
    return std::async(std::launch::async, [&] { return z3_steps::discharge(find_step(claim, step)); }).get();
}

std::string to_smt2(std::string_view claim, std::string_view step) {
    return "; " + std::string(claim) + "." + std::string(step) + "\n" +
           z3_steps::to_smt2(find_step(claim, step));
}

}  // namespace smdd
