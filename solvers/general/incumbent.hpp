// The best schedule and the best bound so far, which make a true answer at every moment.
#pragma once

#include <optional>
#include <utility>

#include "model/answer.hpp"
#include "model/budget.hpp"
#include "model/tree_certificate.hpp"

namespace smdd::general {

/// Values and bounds are in the instance's own units.
class Incumbent {
public:
    Incumbent(const Instance& instance, const Budget& budget)
        : budget_(budget), bound_(instance.total_weight()) {}

    Weight value() const { return value_; }
    Weight bound() const { return bound_; }
    bool proved() const { return value_ == bound_; }
    const Schedule& schedule() const { return schedule_; }

    /// Keeps a valid schedule, worth `value`, if it is the best so far.
    void offer(Schedule schedule, Weight value) {
        if (value <= value_) return;
        schedule_ = std::move(schedule);
        value_ = value;
        budget_.report(value_, bound_);
    }

    /// Keeps a true bound if it is the best so far.
    void tighten(Weight bound, std::optional<TreeCertificate> certificate) {
        if (bound >= bound_) return;
        certificate_ = std::move(certificate);
        if (certificate_) certificate_->bound = bound;
        bound_ = bound;
        budget_.report(value_, bound_);
    }

    Answer answer() && {
        Answer answer{.schedule = std::move(schedule_), .value = value_, .bound = bound_};
        if (certificate_) answer.certificate = std::move(*certificate_);
        return answer;
    }

private:
    const Budget& budget_;
    Schedule schedule_;
    Weight value_ = 0;
    Weight bound_;
    std::optional<TreeCertificate> certificate_;
};

}  // namespace smdd::general
