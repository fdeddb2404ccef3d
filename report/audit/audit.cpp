#include "report/audit/audit.hpp"

#include <fmt/format.h>

#include "formats/formats.hpp"
#include "formats/labels.hpp"
#include "formats/text.hpp"

namespace smdd::report {
namespace {

using Finding = Audit::Finding;

std::string_view name_of(Audit::Verdict verdict) {
    if (verdict == Audit::Verdict::confirmed) return "confirmed";
    return verdict == Audit::Verdict::refuted ? "refuted" : "undecided";
}

std::string_view name_of(Finding finding) {
    switch (finding) {
        case Finding::invalid_schedule:
            return "invalid-schedule";
        case Finding::wrong_value:
            return "wrong-value";
        case Finding::bound_below_value:
            return "bound-below-value";
        case Finding::flawed_certificate:
            return "flawed-certificate";
        case Finding::weak_certificate:
            return "weak-certificate";
        case Finding::better_schedule:
            return "better-schedule";
        case Finding::unproved_bound:
            return "unproved-bound";
        case Finding::unproved_value:
            return "unproved-value";
        case Finding::none:
            break;
    }
    return "none";
}

std::string_view name_of(Audit::Evidence evidence) {
    switch (evidence) {
        case Audit::Evidence::certificate:
            return "certificate";
        case Audit::Evidence::ladder:
            return "ladder";
        case Audit::Evidence::enumeration:
            return "enumeration";
        case Audit::Evidence::second_opinion:
            return "second-opinion";
        case Audit::Evidence::z3:
            return "z3";
        case Audit::Evidence::total_weight:
            break;
    }
    return "total-weight";
}

std::string_view in_words(Audit::Evidence evidence) {
    switch (evidence) {
        case Audit::Evidence::certificate:
            return "the answer's certificate";
        case Audit::Evidence::ladder:
            return "counting the jobs that one machine has room for";
        case Audit::Evidence::enumeration:
            return "enumeration";
        case Audit::Evidence::second_opinion:
            return "a certificate from smdd's own solver";
        case Audit::Evidence::z3:
            return "Z3";
        case Audit::Evidence::total_weight:
            break;
    }
    return "the jobs' total weight";
}

std::string describe(const Document& document, const Schedule& schedule, const Violation& violation) {
    using Rule = Violation::Rule;
    const Labels labels(document);
    const Instance& instance = document.instance;
    if (violation.rule == Rule::missing_job) {
        return fmt::format("{} must run, and is not in the schedule", labels.job(violation.job));
    }
    const Placement& at = schedule[violation.entry];
    const Placement& other = schedule[violation.other_entry];
    const std::string job = labels.job(at.job);
    const std::string machine = labels.machine(at.machine);
    const std::string starts = fmt::format("{} starts at {} on {}", job, labels.time(at.start), machine);
    const auto end = [&](const Placement& run) {
        return labels.time(Wide{run.start} + instance.job(run.job).length_on(run.machine));
    };
    switch (violation.rule) {
        case Rule::unknown_job:
            return fmt::format("there is no {}: the instance has {}, counted from 0", job,
                               counted(instance.jobs().size(), "job"));
        case Rule::unknown_machine:
            return fmt::format("{} is on {}, but the instance has {}, counted from 0", job, machine,
                               counted(instance.machines(), "machine"));
        case Rule::repeated_job:
            return fmt::format("{} is scheduled twice", job);
        case Rule::barred_machine:
            return fmt::format("{} may not run on {}", job, machine);
        case Rule::early:
            return fmt::format("{}, before its release at {}", starts,
                               labels.time(instance.job(at.job).earliest(at.machine)));
        case Rule::late:
            return fmt::format("{} and ends at {}, after its due date {}", starts, end(at),
                               labels.time(instance.job(at.job).due[at.machine]));
        case Rule::closed:
            return fmt::format("{} and ends at {}, within none of its open periods", starts, end(at));
        case Rule::kept_job_moved:
        case Rule::before_now:
            return violation.message;
        case Rule::missing_job:
        case Rule::overlap:
            break;
    }
    return fmt::format("{}, while {} runs from {} to {}", starts, labels.job(other.job),
                       labels.time(other.start), end(other));
}

std::string explain(const Document& document, const ClaimedAnswer& answer, const Audit& audit) {
    const Labels labels(document);
    const std::string value = labels.weight(audit.value.value_or(0));
    const std::string bound = labels.weight(audit.bound.value_or(0));
    const std::string proved = labels.weight(audit.proved);
    const std::string ceiling =
        fmt::format("no schedule is worth more than {}, by {}", proved, in_words(audit.evidence));
    const std::string claim = audit.bound == audit.value ? value + " is optimal" : bound + " is a bound";
    const std::string worth = audit.worth ? "the schedule is valid and worth " + value
                                          : "the answer has no schedule, but there is one worth " + value;
    switch (audit.finding) {
        case Finding::invalid_schedule:
            return fmt::format("the schedule is invalid: {}",
                               describe(document, *answer.schedule, *audit.violation));
        case Finding::wrong_value:
            if (audit.worth)
                return fmt::format("the value is {}, but the schedule is worth {}", value,
                                   labels.weight(*audit.worth));
            return fmt::format("the value is {}, but {}", value,
                               audit.value < 0 ? "no weight is negative" : ceiling);
        case Finding::bound_below_value:
            return fmt::format("the bound {} is below the value {}", bound, value);
        case Finding::flawed_certificate:
            return fmt::format("the certificate proves nothing: {}", audit.note);
        case Finding::weak_certificate:
            return fmt::format("the answer says that {}, but its certificate only proves a bound of {}",
                               claim, proved);
        case Finding::better_schedule:
            return fmt::format("the answer says that {}, but there is a schedule worth {} (--json prints it)",
                               claim, labels.weight(audit.better_worth));
        case Finding::unproved_bound:
            return fmt::format("{}whether {} was not settled{}; {}", audit.worth ? worth + ", but " : "",
                               claim, audit.note.empty() ? "" : " (" + audit.note + ")", ceiling);
        case Finding::unproved_value:
            return fmt::format(
                "the answer has no schedule to bear out its value {}; the best found is worth {}", value,
                labels.weight(audit.better_worth));
        case Finding::none:
            break;
    }
    if (!audit.bound) return worth + "; the answer claims no bound";
    return fmt::format("{}; {}", worth, ceiling);
}

}  // namespace

std::string audit_text(const Document& document, const ClaimedAnswer& answer, const Audit& audit) {
    return fmt::format("{}: {}", name_of(audit.verdict()), explain(document, answer, audit));
}

std::string audit_json(const Document& document, const ClaimedAnswer& answer, const Audit& audit) {
    const Labels labels(document);
    const auto weight = [&](std::optional<Weight> number) {
        return number ? labels.weight(*number) : "null";
    };
    std::string out = fmt::format(R"({{"verdict": "{}", "finding": "{}", "message": )",
                                  name_of(audit.verdict()), name_of(audit.finding));
    append_json_string(out, explain(document, answer, audit));
    out += fmt::format(R"(, "value": {}, "worth": {}, "bound": {}, "proved_bound": {}, "evidence": "{}")",
                       weight(audit.value), weight(audit.worth), weight(audit.bound), weight(audit.proved),
                       name_of(audit.evidence));
    if (audit.violation) out += fmt::format(R"(, "entry": {})", audit.violation->entry);
    if (audit.finding == Finding::better_schedule) {
        const Answer better{audit.better, audit.better_worth, audit.proved, "audit"};
        out += R"(, "better": )" + to_json(better, document.scale);
    }
    return out + '}';
}

}  // namespace smdd::report
