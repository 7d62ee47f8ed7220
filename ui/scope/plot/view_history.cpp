#include "ui/scope/plot/view_history.h"

#include <utility>

namespace servodesk::ui {

void ViewHistory::record(const ViewState& before, Move move) {
    constexpr std::size_t kMostSteps = 100;
    if (std::exchange(run_, move) != move || move == Move::Jump) {
        back_.push_back(before);
    }
    if (back_.size() > kMostSteps) {
        back_.erase(back_.begin());
    }
    forward_.clear();
}

void ViewHistory::go(ViewState& state, std::vector<ViewState>& from, std::vector<ViewState>& to) {
    if (!from.empty()) {
        to.push_back(std::exchange(state, std::move(from.back())));
        from.pop_back();
        endRun();
    }
}

}  // namespace servodesk::ui
