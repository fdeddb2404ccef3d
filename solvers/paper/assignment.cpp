// Rows join one at a time, each along a shortest augmenting path. Prices keep profit[row] + price[column] at
// least the weight of every pair, and equal to it on matched pairs, so Dijkstra's search applies to the
// slack.
#include "solvers/paper/assignment.hpp"

#include <limits>

#include "model/wide.hpp"

namespace smdd {
namespace {

constexpr std::size_t nobody = std::numeric_limits<std::size_t>::max();

class Hungarian {
public:
    explicit Hungarian(const std::vector<std::vector<Weight>>& weight)
        : weight_(weight),
          columns_(weight[0].size()),
          profit_(weight.size(), 0),
          price_(columns_, 0),
          column_of_(weight.size(), nobody),
          row_of_(columns_, nobody) {}

    void add_row(std::size_t root, WorkMeter& meter) {
        distance_.assign(columns_, Wide{1} << 126);
        reached_from_.assign(columns_, nobody);
        settled_.assign(columns_, false);
        std::size_t column = relax(root, 0);
        while (row_of_[column] != nobody) {
            meter.spend(columns_);
            settled_[column] = true;
            column = relax(row_of_[column], distance_[column]);
        }
        reprice(root, distance_[column]);
        while (column != nobody) {
            row_of_[column] = reached_from_[column];
            std::swap(column, column_of_[reached_from_[column]]);
        }
    }

    const std::vector<std::size_t>& column_of() const { return column_of_; }

private:
    // Extends the search from a row, and returns the nearest open column, a free one if there is a tie.
    std::size_t relax(std::size_t row, Wide distance_to_row) {
        std::size_t nearest = nobody;
        for (std::size_t c = 0; c < columns_; ++c) {
            if (settled_[c]) continue;
            const Wide through_row = distance_to_row + profit_[row] + price_[c] - weight_[row][c];
            if (through_row < distance_[c]) {
                distance_[c] = through_row;
                reached_from_[c] = row;
            }
            if (nearest == nobody || distance_[c] < distance_[nearest] ||
                (distance_[c] == distance_[nearest] && row_of_[nearest] != nobody)) {
                nearest = c;
            }
        }
        return nearest;
    }

    void reprice(std::size_t root, Wide path_length) {
        profit_[root] -= path_length;
        for (std::size_t c = 0; c < columns_; ++c) {
            if (!settled_[c]) continue;
            price_[c] += path_length - distance_[c];
            profit_[row_of_[c]] -= path_length - distance_[c];
        }
    }

    const std::vector<std::vector<Weight>>& weight_;
    std::size_t columns_;
    std::vector<Wide> profit_;
    std::vector<Wide> price_;
    std::vector<std::size_t> column_of_;
    std::vector<std::size_t> row_of_;

    std::vector<Wide> distance_;
    std::vector<std::size_t> reached_from_;
    std::vector<bool> settled_;
};

}  // namespace

std::vector<std::size_t> best_assignment(const std::vector<std::vector<Weight>>& weight, WorkMeter& meter) {
    if (weight.empty()) return {};
    Hungarian method(weight);
    for (std::size_t row = 0; row < weight.size(); ++row) method.add_row(row, meter);
    return method.column_of();
}

}  // namespace smdd
