// The optimum lies between the best valid schedule seen and the least bound proved. Evidence narrows that
// range, cheapest first, until it settles what the answer claims.
#include "oracles/audit/audit.hpp"

#include "model/features.hpp"
#include "oracles/audit/bounds.hpp"
#include "oracles/audit/ladder.hpp"
#include "oracles/audit/tree.hpp"
#include "oracles/enumerate.hpp"
#include "oracles/z3_oracle.hpp"

namespace smdd {
namespace {

using Evidence = Audit::Evidence;
using Finding = Audit::Finding;

constexpr double default_certificate_seconds = 120;

struct CertificateChecker {
    const Instance& instance;
    const Budget& budget;

    std::optional<Weight> operator()(std::monostate /*none*/) const { return std::nullopt; }
    std::optional<Weight> operator()(const UnknownCertificate& /*unknown*/) const { return std::nullopt; }
    std::optional<Weight> operator()(const auto& known) const {
        return proved_bound(instance, known, budget);
    }
};

Budget at_most(const Budget& budget, double seconds) {
    const auto limit = *Budget::seconds(seconds).deadline;
    return {.deadline = std::min(budget.deadline.value_or(limit), limit), .interrupted = budget.interrupted};
}

// Half of the time that is left, so that a method that fails leaves some to the next.
Budget half_of(const Budget& budget) {
    const auto now = Budget::Clock::now();
    return {.deadline = now + (*budget.deadline - now) / 2, .interrupted = budget.interrupted};
}

class Auditor {
public:
    Auditor(const Instance& instance, const ClaimedAnswer& answer)
        : instance_(instance),
          answer_(answer),
          audit_{.value = answer.value, .proved = instance.total_weight()} {}

    Audit run(const Budget& budget, SecondOpinion second_opinion) && {
        audit_.finding = check_schedule();
        if (audit_.finding == Finding::none) audit_.finding = check_bound(budget, second_opinion);
        if (audit_.finding == Finding::none) audit_.finding = search(budget, second_opinion);
        return std::move(audit_);
    }

private:
    Finding check_schedule() {
        if (!answer_.schedule) return audit_.value.value_or(0) < 0 ? Finding::wrong_value : Finding::none;
        audit_.violation = find_violation(instance_, *answer_.schedule);
        if (audit_.violation) return Finding::invalid_schedule;
        audit_.worth = value_of(instance_, *answer_.schedule);
        if (!audit_.value) audit_.value = audit_.worth;
        return audit_.value == audit_.worth ? Finding::none : Finding::wrong_value;
    }

    Finding check_bound(const Budget& budget, SecondOpinion second_opinion) {
        audit_.bound = answer_.bound;
        if (audit_.bound && *audit_.bound < value()) return Finding::bound_below_value;
        if (answer_.says_optimal) audit_.bound = value();
        if (!audit_.bound) return Finding::none;
        if (certificate_as<UnknownCertificate>(answer_.certificate) != nullptr) {
            audit_.note = "the certificate is of a kind that this version does not know";
        }
        const Budget whole = budget.deadline ? budget : at_most(budget, default_certificate_seconds);
        if (second_opinion == nullptr || certificate_as<TreeCertificate>(answer_.certificate) == nullptr) {
            return check_certificate(whole).value_or(Finding::none);
        }
        // A tree that claims too much can take exponential time to fail, where a better schedule is found at
        // once.
        constexpr double quick_look = 1;
        if (const auto finding = check_certificate(at_most(half_of(whole), quick_look))) return *finding;
        consult(
            [&] { consider(second_opinion(instance_, at_most(half_of(whole), quick_look / 2)).schedule); });
        if (conclusion() == Finding::better_schedule) return Finding::better_schedule;
        return check_certificate(whole).value_or(Finding::none);
    }

    // Nothing if the check was past its reach.
    std::optional<Finding> check_certificate(const Budget& budget) {
        try {
            const std::optional<Weight> proved = certified_bound(instance_, answer_.certificate, budget);
            if (!proved) return Finding::none;
            audit_.proved = *proved;
            audit_.evidence = Evidence::certificate;
            audit_.note.clear();
            return *proved > *audit_.bound ? Finding::weak_certificate : Finding::none;
        } catch (const FlawedCertificate& flaw) {
            audit_.note = flaw.what();
            return Finding::flawed_certificate;
        } catch (const OutOfReach& limit) {
            audit_.note = limit.what();
            return std::nullopt;
        }
    }

    Finding search(Budget budget, SecondOpinion second_opinion) {
        if (!budget.deadline) budget.deadline = Budget::seconds(default_audit_seconds).deadline;
        if (answer_.schedule) consult([&] { climb_ladder(*answer_.schedule); });
        consult([&] { trust(enumerate(instance_, half_of(budget)), Evidence::enumeration); });
        if (second_opinion != nullptr)
            consult([&] { verify(second_opinion(instance_, half_of(budget)), budget); });
        consult([&] { trust(z3_optimum(instance_, budget), Evidence::z3); });
        return conclusion();
    }

    // Asks one more source, unless the matter is settled. A source may fail: then it has nothing to say.
    void consult(const std::function<void()>& source) {
        const Finding so_far = conclusion();
        const bool optimum_is_known = audit_.proved == best_worth();
        if ((so_far != Finding::unproved_bound && so_far != Finding::unproved_value) || optimum_is_known)
            return;
        try {
            source();
        } catch (const OutOfReach&) {
            return;
        } catch (const FlawedCertificate&) {
            return;
        }
    }

    void trust(Answer optimum, Evidence oracle) {
        consider(std::move(optimum.schedule));
        tighten(optimum.bound, oracle);
    }

    void verify(Answer opinion, const Budget& budget) {
        if (!find_violation(instance_, opinion.schedule)) climb_ladder(opinion.schedule);
        consider(std::move(opinion.schedule));
        if (conclusion() == Finding::better_schedule) return;
        if (const auto bound = certified_bound(instance_, opinion.certificate, budget)) {
            tighten(*bound, Evidence::second_opinion);
        }
    }

    void climb_ladder(const Schedule& hint) {
        if (instance_.machines() == 1) tighten(ladder_bound(instance_, hint), Evidence::ladder);
    }

    void consider(Schedule schedule) {
        if (find_violation(instance_, schedule) || value_of(instance_, schedule) <= best_worth()) return;
        audit_.better_worth = value_of(instance_, schedule);
        audit_.better = std::move(schedule);
    }

    void tighten(Weight bound, Evidence evidence) {
        if (bound >= audit_.proved) return;
        audit_.proved = bound;
        audit_.evidence = evidence;
    }

    Weight value() const { return audit_.value.value_or(0); }
    Weight best_worth() const { return std::max(audit_.worth.value_or(0), audit_.better_worth); }

    Finding conclusion() const {
        if (value() > audit_.proved) return Finding::wrong_value;
        if (audit_.bound && best_worth() > *audit_.bound) return Finding::better_schedule;
        if (audit_.bound && audit_.proved > *audit_.bound) return Finding::unproved_bound;
        if (!audit_.worth && value() != 0 && value() != best_worth()) return Finding::unproved_value;
        return Finding::none;
    }

    const Instance& instance_;
    const ClaimedAnswer& answer_;
    Audit audit_;
};

}  // namespace

Audit audit_answer(const Instance& instance, const ClaimedAnswer& answer, const Budget& budget,
                   SecondOpinion second_opinion) {
    require_accepted(instance, Features::none, "audit");
    return Auditor(instance, answer).run(budget, second_opinion);
}

std::optional<Weight> certified_bound(const Instance& instance, const Certificate& certificate,
                                      const Budget& budget) {
    require_accepted(instance, Features::none, "audit");
    return std::visit(CertificateChecker{instance, budget}, certificate.body().held);
}

}  // namespace smdd
