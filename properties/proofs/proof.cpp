#include "properties/proofs/proof.hpp"

#include <algorithm>
#include <future>
#include <map>
#include <stdexcept>

#include "properties/proofs/rows.hpp"

namespace smdd {

const std::vector<proofs::Row>& proofs::rows() {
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

const proofs::Step& find_step(std::string_view claim, std::string_view name) {
    const auto row = std::ranges::find(proofs::rows(), claim, &proofs::Row::claim);
    if (row != proofs::rows().end()) {
        const auto step = std::ranges::find(row->steps, name, &proofs::Step::name);
        if (step != row->steps.end()) return *step;
    }
    throw std::invalid_argument("there is no proof step " + std::string(claim) + "." + std::string(name));
}

}  // namespace

const Proof* find_proof(std::string_view claim) {
    static const auto by_claim = [] {
        std::map<std::string_view, Proof> all;
        for (const proofs::Row& row : proofs::rows()) {
            Proof& proof = all[row.claim] = {row.proved, row.assumed, {}};
            for (const proofs::Step& step : row.steps) proof.steps.push_back(step.name);
        }
        return all;
    }();
    const auto found = by_claim.find(claim);
    return found == by_claim.end() ? nullptr : &found->second;
}

StepResult discharge(std::string_view claim, std::string_view step) {
    // A new thread has a new Z3 context. In a used one, the search is steered by the terms that came before.
    return std::async(std::launch::async, [&] { return proofs::discharge(find_step(claim, step)); }).get();
}

std::string to_smt2(std::string_view claim, std::string_view step) {
    return "; " + std::string(claim) + "." + std::string(step) + "\n" +
           proofs::to_smt2(find_step(claim, step));
}

}  // namespace smdd
