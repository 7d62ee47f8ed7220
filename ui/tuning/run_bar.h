#pragma once

#include <QCoreApplication>
#include <QFrame>

#include "ui/tuning/tuning_page.h"

class QProgressBar;

namespace servodesk::ui {

class Remark;

/// Below the pages: what the next test will do or why it cannot run, how far the present one is, and what
/// came of the last.
class RunBar : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(RunBar)

public:
    explicit RunBar(TuningHost& host);

    /// Absent if the page offers no test. While one runs, its own plan stays.
    void showPlan(const std::optional<Result<MotionPlan>>& plan);
    bool shows(const MotionPlan& plan) const;
    void showOutcome(const Result<std::string>& outcome);
    /// `reachesMover`: the window's own Enable and Disable act on the axis that moves.
    void refresh(bool reachesMover);

private:
    void takeControl();
    void disable();

    TuningHost& host_;
    Remark* plan_;
    Remark* warnings_;
    Remark* stage_;
    Remark* outcome_;
    QProgressBar* progress_;
    QPushButton* takeControl_;
    QPushButton* enable_;
    QPushButton* disable_;
    QPushButton* end_;
};

}  // namespace servodesk::ui
