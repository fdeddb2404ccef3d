// The user's side of a long solve: the time limit, Ctrl-C, and a line of progress on a terminal.
#pragma once

#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>

#include "model/budget.hpp"
#include "model/labels.hpp"

namespace smdd::cli {

/// From the first watch on, Ctrl-C only spends the budget. Pressed again after a second, it ends the program.
class Watch {
public:
    /// `limit` is in seconds from the start of the program.
    Watch(std::optional<double> limit, const Labels& labels);
    Watch(const Watch&) = delete;
    Watch& operator=(const Watch&) = delete;
    ~Watch();

    const Budget& budget() const { return budget_; }

private:
    void show_progress();

    Budget budget_;
    Labels labels_;
    std::mutex mutex_;
    std::condition_variable wake_;
    bool done_ = false;
    std::optional<std::pair<Weight, Weight>> value_and_bound_;
    std::thread display_;
};

}  // namespace smdd::cli
