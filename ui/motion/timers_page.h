#pragma once

#include <QCoreApplication>

#include "ui/motion/core_view.h"

class QGridLayout;
class QLabel;
class QProgressBar;

namespace servodesk::ui {

class DelayHistogram;
class Remark;

/// TG Motion's System Timers: how well the core keeps its cycle.
class TimersPage : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(TimersPage)

public:
    explicit TimersPage(const MotionContext& context);
    void showTimers(const motion::SystemTimers& timers);

private:
    /// A time, and maybe a bar with its share of the cycle.
    struct Row {
        double motion::SystemTimers::* time;
        QLabel* value;
        QProgressBar* bar;
        QLabel* load;
    };

    /// A program of the PLC, or an interpolator.
    struct TaskRow {
        QLabel* set;
        QLabel* actual;
        QLabel* longest;
    };

    QWidget* makeTimesCard();
    QWidget* makeTasksCard();
    void showTasks(const motion::SystemTimers& timers);
    QLabel* addValue(const char* name, const QString& caption);
    void addTime(const char* name, const QString& caption, double motion::SystemTimers::* time, bool hasBar);
    void refresh() override;

    QGridLayout* grid_;
    std::vector<Row> rows_;
    std::vector<TaskRow> tasks_;
    QLabel* overruns_ = nullptr;
    QLabel* missed_ = nullptr;
    DelayHistogram* histogram_;
    Remark* summary_;
    Remark* notice_;
};

}  // namespace servodesk::ui
