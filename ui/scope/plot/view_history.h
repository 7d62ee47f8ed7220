#pragma once

#include <map>
#include <string>

#include "ui/charts/ticks.h"
#include "ui/scope/time_window.h"

namespace servodesk::ui {

/// How far the user has zoomed.
struct ViewState {
    TimeWindow window;
    std::map<std::string, ValueRange> zoomed;  ///< by PlotScale::key()

    bool operator==(const ViewState&) const = default;
};

/// The views to go back and forward to.
class ViewHistory {
public:
    /// A run of the same move is one step, except for jumps.
    enum class Move { Jump, WheelIn, WheelOut, Pan, Values, Drag };

    /// `before` is the view that the move has left.
    void record(const ViewState& before, Move move);
    void endRun() { run_ = Move::Jump; }

    bool canGoBack() const { return !back_.empty(); }
    bool canGoForward() const { return !forward_.empty(); }
    /// Each leaves `state` as it is if there is nowhere to go.
    void goBack(ViewState& state) { go(state, back_, forward_); }
    void goForward(ViewState& state) { go(state, forward_, back_); }

private:
    void go(ViewState& state, std::vector<ViewState>& from, std::vector<ViewState>& to);

    std::vector<ViewState> back_;
    std::vector<ViewState> forward_;
    Move run_ = Move::Jump;
};

}  // namespace servodesk::ui
