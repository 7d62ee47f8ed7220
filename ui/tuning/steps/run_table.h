#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/tuning/tuner.h"
#include "ui/tuning/steps/step_charts.h"

class QTableWidget;

namespace servodesk::ui {

/// The kept steps of one loop, newest first, with their figures and gains. One is chosen, and those that
/// are ticked are laid over it.
class RunTable : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(RunTable)

public:
    enum Column { Run, Use, Size, Rise, Overshoot, Settling, FollowingError, PeakCurrent, Remarks, Gains };

    RunTable();

    /// A new run becomes the chosen one.
    void showRuns(const tuner::Tuner& tuned, tuner::Loop loop);
    /// Why no run's gains can come back now, or empty.
    void setObstacle(const QString& reason);
    /// The chosen one, then the ticked ones. Empty if there are no runs.
    StepRuns shown() const;

    std::function<void()> shownChanged;
    std::function<void(const tuner::StepRun&)> gainsWanted;

private:
    void showRow(int row, const tuner::Tuner& tuned);
    bool isTicked(std::size_t row) const;

    QTableWidget* table_;
    StepRuns runs_;
    /// By a run's id: the user's own choices. The others are ticked while they are among the newest.
    std::map<int, bool> ticks_;
    QString obstacle_;
    bool isFilling_ = false;
};

}  // namespace servodesk::ui
