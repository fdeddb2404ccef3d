#include "solvers/general/mixture.hpp"

namespace smdd::general {
namespace {

constexpr int most_idle_rounds = 5;

// Enough for the lanes together to balance every job, as far as memory allows.
std::size_t columns_per_lane(const Problem& problem) {
    const std::size_t wanted = 20 + 2 * problem.jobs() / problem.kinds().size();
    return std::clamp<std::size_t>(std::min(wanted, 4'000'000 / problem.options()), 4, 400);
}

}  // namespace

Mixture::Mixture(const Problem& problem, const Node& node, Effort& effort)
    : problem_(problem),
      node_(node),
      effort_(effort),
      most_columns_(columns_per_lane(problem)),
      springs_(problem.jobs()),
      multipliers_(problem.jobs(), 0),
      difference_(problem.jobs(), 0) {}

Mixture::Column Mixture::column(const Lane& lane, std::vector<Index> positions) const {
    effort_.spend(50 + 3 * positions.size());
    Column made{.positions = std::move(positions)};
    made.jobs.reserve(made.positions.size());
    for (const Index position : made.positions) {
        const Item& option = node_.options(lane)[position];
        made.jobs.push_back(option.id);
        made.weight += static_cast<double>(option.profit * problem_.scale().denominator);
    }
    return made;
}

void Mixture::adapt_to_node() {
    const std::vector<Lane>& lanes = node_.lanes();
    columns_.resize(lanes.size());
    kinds_.resize(lanes.size());
    // Backwards, so that a lane that has just split off can copy from the lane that it left.
    for (std::size_t k = lanes.size(); k-- > 0;) {
        const Lane& lane = lanes[k];
        if (std::exchange(kinds_[k], lane.kind) != lane.kind || columns_[k].empty())
            columns_[k] = columns_[lane.kind];
        const auto barred = [&](Index position) { return lane.allowed[position] == 0; };
        std::vector<Index> forced;
        for (Index position = 0; position < lane.allowed.size(); ++position) {
            if (!barred(position) && node_.forced(node_.options(lane)[position].id))
                forced.push_back(position);
        }
        std::erase_if(columns_[k], [&](const Column& old) {
            effort_.spend((1 + forced.size() / 2) * old.positions.size());
            const auto runs = [&](Index position) { return std::ranges::count(old.positions, position) > 0; };
            return node_.narrowed() || !std::ranges::all_of(forced, runs);
        });
        for (Column& old : columns_[k]) {
            if (std::erase_if(old.positions, barred) == 0) continue;
            const double share = old.share;
            old = column(lane, std::move(old.positions));
            old.share = share;
        }
    }
}

void Mixture::add(const Relaxed& relaxed) {
    for (std::size_t k = 0; k < columns_.size(); ++k) {
        const Lane& lane = node_.lanes()[k];
        std::vector<Column>& columns = columns_[k];
        for (Column& old : columns) old.idle_rounds = old.share > 0 ? 0 : old.idle_rounds + 1;
        std::erase_if(columns, [](const Column& old) { return old.idle_rounds > most_idle_rounds; });
        if (columns.size() >= most_columns_)
            columns.erase(std::ranges::min_element(columns, {}, &Column::share));
        const std::vector<Index>& positions = relaxed.choices[k].ids;
        if (std::ranges::find(columns, positions, &Column::positions) == columns.end()) {
            columns.push_back(column(lane, positions));
        }

        double total = 0;
        for (const Column& each : columns) total += each.share;
        if (total < 1e-9) total += columns.back().share += 1;
        for (Column& each : columns) each.share *= static_cast<double>(lane.copies) / total;
    }
}

void Mixture::refresh() {
    excess_.assign(problem_.jobs(), -1);
    for (const std::vector<Column>& columns : columns_) {
        for (const Column& each : columns) {
            effort_.spend(each.jobs.size());
            for (const Index job : each.jobs) excess_[job] += each.share;
        }
    }
    for (Index job = 0; job < problem_.jobs(); ++job) respond(job);
}

void Mixture::respond(Index job) {
    const Spring& spring = springs_[job];
    multipliers_[job] =
        std::min(std::max(spring.centre + spring.stiffness * excess_[job], spring.least), spring.most);
}

double Mixture::gain(const Column& column) const {
    double paid = 0;
    for (const Index job : column.jobs) paid += multipliers_[job];
    return column.weight - paid;
}

// The worst choice gives to the best, the second worst to the second best, and so on.
void Mixture::improve() {
    for (std::vector<Column>& columns : columns_) {
        if (columns.size() < 2) continue;
        effort_.spend(columns.size() * (20 + columns[0].jobs.size()));
        ranking_.clear();
        for (std::size_t c = 0; c < columns.size(); ++c) ranking_.emplace_back(gain(columns[c]), c);
        std::ranges::sort(ranking_);
        for (std::size_t low = 0, high = columns.size() - 1; low < high; ++low) {
            Column& from = columns[ranking_[low].second];
            if (from.share == 0) continue;
            shift(from, columns[ranking_[high].second]);
            if (from.share > 0) --high;
        }
    }
}

// Moves as much share as makes the two gain the same.
void Mixture::shift(Column& from, Column& to) {
    effort_.spend(10 + 3 * (from.jobs.size() + to.jobs.size()));
    const double advantage = gain(to) - gain(from);
    if (advantage <= 0) return;
    for (const Index job : to.jobs) difference_[job] += 1;
    for (const Index job : from.jobs) difference_[job] -= 1;
    double resistance = 0;
    for (const Index job : to.jobs) resistance += difference_[job] * springs_[job].stiffness;
    for (const Index job : from.jobs) resistance -= difference_[job] * springs_[job].stiffness;

    const double moved = advantage < resistance * from.share ? advantage / resistance : from.share;
    from.share -= moved;
    to.share += moved;
    for (const Column* changed : {&from, &to}) {
        for (const Index job : changed->jobs) {
            excess_[job] += moved * std::exchange(difference_[job], 0);
            respond(job);
        }
    }
}

double Mixture::worth() const {
    double total = 0;
    for (const std::vector<Column>& columns : columns_) {
        for (const Column& each : columns) total += each.share * each.weight;
    }
    for (Index job = 0; job < problem_.jobs(); ++job) {
        const Spring& spring = springs_[job];
        if (spring.stiffness == 0) continue;
        const double distance = multipliers_[job] - spring.centre;
        total += distance * distance / (2 * spring.stiffness) - multipliers_[job] * excess_[job];
    }
    return total;
}

std::vector<std::vector<double>> Mixture::shares() const {
    std::vector<std::vector<double>> shares;
    for (std::size_t k = 0; k < columns_.size(); ++k) {
        shares.emplace_back(node_.lanes()[k].allowed.size(), 0);
        for (const Column& each : columns_[k]) {
            for (const Index position : each.positions) shares[k][position] += each.share;
        }
    }
    return shares;
}

}  // namespace smdd::general
