#include <nlohmann/json.hpp>

#include "mutants/report.hpp"

namespace smdd::mutants {
namespace {

using Json = nlohmann::ordered_json;

Json json_of(const HuntResult& found) {
    return {{"caught", found.caught()},
            {"ending", name_of(found.ending)},
            {"cases", found.inputs},
            {"size", found.size ? Json::array({found.size->first, found.size->second}) : Json()}};
}

Json json_of(const Trial& trial) {
    const Mutant& mutant = trial.mutant;
    return {{"id", mutant.id},
            {"area", mutant.area},
            {"file", mutant.file},
            {"description", mutant.description},
            {"property", mutant.claim},
            {"result", name_of(trial.fate)},
            {"suite", mutant.stale ? Json() : json_of(trial.suite)},
            {"uniform", mutant.stale ? Json() : json_of(trial.uniform)}};
}

Json json_of(const Control& control) {
    return {{"property", control.claim},
            {"search", control.sampling == Sampling::guided ? "suite" : "uniform"},
            {"ending", name_of(control.found.ending)},
            {"cases", control.found.inputs}};
}

}  // namespace

std::string report_json(const Measurement& measurement) {
    Json report{{"seed", measurement.seed}, {"mutants", Json::array()}, {"controls", Json::array()}};
    for (const Trial& trial : measurement.trials) report["mutants"].push_back(json_of(trial));
    for (const Control& control : measurement.controls) report["controls"].push_back(json_of(control));
    return report.dump() + '\n';
}

}  // namespace smdd::mutants
