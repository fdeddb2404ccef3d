#include "solvers/general/repacking.hpp"

#include <cmath>

#include "solvers/general/metered_sort.hpp"
#include "solvers/tunables.hpp"

namespace smdd::general {

Repacking::Repacking(Context& context)
    : Method(context),
      root_(problem_),
      pooled_(problem_, context.budget, meter_),
      single_machine_(meter_),
      plan_(problem_),
      sizes_(problem_.jobs(), 0) {
    for (Index job = 0; job < problem_.jobs(); ++job) {
        Time least = max_magnitude;
        for (const OptionRef ref : problem_.options_of(job))
            least = std::min(least, problem_.option(ref).length);
        if (!problem_.options_of(job).empty()) sizes_[job] = static_cast<double>(least);
    }
    const double longest = std::ranges::max(sizes_);
    for (double& size : sizes_) size /= longest;
}

bool Repacking::promising() const {
    return !pooled_bound_ || *pooled_bound_ - bound() <= (bound() - value()) / 4;
}

void Repacking::run(Work work) {
    repeat(work, [&] {
        if (steps_left_ == 0 || waiting_.empty() || target_value_ <= value()) choose_target();
        if (!waiting_.empty()) step();
    });
}

// Every other target leaves some time to spare, in case the best set cannot be shared out.
void Repacking::choose_target() {
    meter_.spend(1000 + 30 * problem_.jobs());
    waiting_.clear();
    std::optional<Choice> target = pooled_.solve(root_);
    if (!target) throw OutOfReach("the machines are too large to pool");
    pooled_bound_ = static_cast<Weight>(target->profit);
    const Scale& scale = problem_.scale();
    incumbent_.tighten(*pooled_bound_ * scale.unit,
                       TreeCertificate{scale.unit, scale.denominator, {}, {TreeNode{TreeNode::Kind::pool}}});
    if (targets_++ % 2 == 1) {
        const Time length = problem_.instance().job(rng_.pick(target->ids)).length;
        for (auto slack = static_cast<Time>(std::pow(static_cast<double>(length), rng_.fraction()));
             slack > 0; slack /= 2) {
            std::optional<Choice> easier = pooled_.solve(root_, slack);
            if (!easier || easier->profit <= cutoff()) continue;
            target = std::move(easier);
            break;
        }
    }
    target_value_ = static_cast<Weight>(target->profit);
    steps_left_ = tunables::repacking_steps_per_job * problem_.jobs() * (1 + targets_ / 2);
    urgency_ = tunables::urgencies[(targets_ - 1) % tunables::urgencies.size()];
    priorities_.assign(problem_.jobs(), 1);

    std::vector<char> wanted(problem_.jobs(), 0);
    for (const Index job : target->ids) wanted[job] = 1;
    Schedule start = incumbent_.schedule();
    std::erase_if(start, [&](const Placement& at) { return wanted[at.job] == 0; });
    plan_.load(start, meter_);
    for (const Index job : target->ids) {
        if (plan_.machine_of(job) == Plan::nowhere) waiting_.push_back(job);
    }
}

void Repacking::step() {
    --steps_left_;
    const Index job = rng_.pick(waiting_);
    const std::size_t machine =
        rng_.pick(problem_.types()[rng_.pick(problem_.options_of(job)).type].machines);
    const auto machines = static_cast<double>(problem_.types().size() == 1 ? problem_.machines()
                                                                           : problem_.options_of(job).size());
    priorities_[job] += urgency_ / machines / std::max(sizes_[job], 0.1);
    const std::size_t other = rng_.below(problem_.machines());
    const bool pair = other != machine && rng_.one_in(2);
    std::iter_swap(std::ranges::find(waiting_, job), waiting_.end() - 1);
    const std::size_t offered = tunables::most_waiting_offered + (pair ? plan_.slots(other).size() : 0);
    if (pair) empty(other);
    repack(machine, offered);
    if (pair) repack(other, offered + tunables::most_waiting_offered);
    meter_.spend(100 + plan_.take_work());
    if (plan_.value() > value()) {
        meter_.spend(10 * problem_.jobs());
        plan_.offer(incumbent_);
    }
}

void Repacking::empty(std::size_t machine) {
    for (std::size_t k = plan_.slots(machine).size(); k-- > 0;) {
        waiting_.push_back(plan_.slots(machine)[k].option->id);
        plan_.remove(machine, k);
    }
    plan_.commit();
}

// The machine is offered the jobs at the end of the waiting list.
void Repacking::repack(std::size_t machine, std::size_t most_offered) {
    const MachineType& type = problem_.types()[problem_.type_of(machine)];
    items_.clear();
    const auto offer = [&](const Item& option) {
        Item& item = items_.emplace_back(option);
        const double noise = 1 + tunables::repacking_noise * urgency_ * rng_.fraction();
        item.profit = 1 + static_cast<Weight>(
                              std::min(0x1p20 * sizes_[option.id] * priorities_[option.id] * noise, 0x1p32));
        item.id = static_cast<Index>(&option - type.options.data());
    };
    for (const Plan::Slot& slot : plan_.slots(machine)) offer(*slot.option);
    for (std::size_t k = 1; k <= std::min(waiting_.size(), most_offered); ++k) {
        if (const Item* option = problem_.find(waiting_[waiting_.size() - k], machine)) offer(*option);
    }
    meter_.spend(30 * items_.size() + waiting_.size());
    metered_sort(items_, meter_, [](const Item& a, const Item& b) { return a.id < b.id; });
    const Releases releases = !type.staggered                                     ? Releases::equal
                              : items_.size() <= tunables::most_jobs_in_any_order ? Releases::any_order
                                                                                  : Releases::edd_order;
    if (single_machine_.choose(items_, releases, choice_) != Outcome::solved) return;
    if (!choice_.ordered) std::ranges::sort(choice_.ids);

    empty(machine);
    for (const Index position : choice_.ids) {
        const Item& option = type.options[position];
        if (plan_.machine_of(option.id) == Plan::nowhere) plan_.append(machine, option);
        priorities_[option.id] = 1 + (priorities_[option.id] - 1) * tunables::priority_decay;
    }
    plan_.settle(machine);
    plan_.commit();
    std::erase_if(waiting_, [&](Index job) { return plan_.machine_of(job) != Plan::nowhere; });
}

}  // namespace smdd::general
