#include "ui/motion/timers_page.h"

#include <algorithm>

#include <QProgressBar>

#include "app/motion/plc/plc_service.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/motion/delay_histogram.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

TimersPage::TimersPage(const MotionContext& context)
    : CoreView(context),
      grid_(new QGridLayout),
      histogram_(new DelayHistogram),
      summary_(new Remark),
      notice_(new Remark) {
    summary_->setObjectName("delaySummary");
    notice_->setObjectName("realTimeNotice");
    notice_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* jitter = new Card(tr("Jitter: cycles by wake-up delay"));
    jitter->add(histogram_, 1);
    jitter->add(summary_);
    auto* cards = new QWidget;
    layOutSideBySide(cards, {{makeTimesCard(), 8}, {makeTasksCard(), 7}, {jitter, 8}});
    QVBoxLayout* column = columnOf({cards, notice_});
    column->setStretchFactor(cards, 1);
    setLayout(column);
}

QWidget* TimersPage::makeTimesCard() {
    using motion::SystemTimers;
    grid_->setHorizontalSpacing(kGap + kGap / 2);
    grid_->setVerticalSpacing(kGap / 2);
    grid_->setColumnMinimumWidth(1, fontMetrics().horizontalAdvance("000000.0 µs"));
    grid_->setColumnStretch(2, 1);
    grid_->setColumnMinimumWidth(3, fontMetrics().horizontalAdvance("0000.0 %"));
    addTime("timerSet", tr("Cycle time, set"), &SystemTimers::cycleUs, false);
    addTime("timerWork", tr("Servo task, actual"), &SystemTimers::workUs, true);
    addTime("timerMaxWork", tr("Servo task, maximum"), &SystemTimers::maxWorkUs, true);
    addTime("timerDelay", tr("Wake-up delay, actual"), &SystemTimers::delayUs, true);
    addTime("timerMaxDelay", tr("Wake-up delay, maximum"), &SystemTimers::maxDelayUs, true);
    addTime("timerPeriod", tr("Period, actual"), &SystemTimers::periodUs, false);
    addTime("timerMinPeriod", tr("Period, minimum"), &SystemTimers::minPeriodUs, false);
    addTime("timerMaxPeriod", tr("Period, maximum"), &SystemTimers::maxPeriodUs, false);
    overruns_ = addValue("timerOverruns", tr("Overruns"));
    missed_ = addValue("timerMissed", tr("Cycles left out"));

    auto* card = new Card(tr("System Timers"));
    card->add(grid_);
    card->addSpace();
    card->add(rowOf({makePushButton({"timersReset", tr("Reset"), "reset",
                                     tr("Clears the extremes, the counts and the histogram.")},
                                    [this] { service().resetTimers(); }),
                     nullptr}));
    return card;
}

QWidget* TimersPage::makeTasksCard() {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(kGap + kGap / 2);
    grid->setVerticalSpacing(kGap / 2);
    grid->setColumnStretch(0, 1);
    const auto addCell = [grid](QLabel* label, int row, int column) {
        label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        grid->addWidget(label, row, column);
        return label;
    };
    int column = 0;
    for (const QString& heading : {tr("Period"), tr("Actual"), tr("Maximum")}) {
        addCell(plainLabel(heading, Look::Muted), 0, ++column);
        grid->setColumnMinimumWidth(column, fontMetrics().horizontalAdvance("0000 µs"));
    }
    const auto addTask = [&](const QString& name, const QString& caption) {
        const int row = static_cast<int>(tasks_.size()) + 1;
        grid->addWidget(plainLabel(caption), row, 0);
        const TaskRow& task = tasks_.emplace_back(TaskRow{
            addCell(plainLabel(), row, 1), addCell(plainLabel(), row, 2), addCell(plainLabel(), row, 3)});
        task.set->setObjectName(name + "Set");
        task.actual->setObjectName(name + "Actual");
        task.longest->setObjectName(name + "Max");
    };
    const motion::SystemTimers timers;
    for (std::size_t number = 1; number <= timers.programs.size(); ++number) {
        addTask(QString("timerProgram%1").arg(number), QString("Program_0%1").arg(number));
    }
    for (std::size_t number = 0; number < timers.interpolators.size(); ++number) {
        addTask(QString("timerInterpolator%1").arg(number), tr("Interpolator %1").arg(number));
    }
    auto* card = new Card(tr("PLC and interpolators"));
    card->add(grid);
    card->add(
        new Remark(tr("A program's time includes whatever interrupted it. The servo task includes "
                      "Program_04 and the interpolators.")));
    return card;
}

void TimersPage::showTasks(const motion::SystemTimers& timers) {
    const auto show = [&](const TaskRow& row, const motion::SystemTimers::Task& task, bool isUsed,
                          int decimals) {
        const auto textOf = [decimals](bool isKnown, double us) {
            return isKnown ? tr("%1 µs").arg(us, 0, 'f', decimals) : QString("–");
        };
        const bool isTimed = timers.periodUs > 0;
        row.set->setText(task.setUs > 0 ? tr("%1 µs").arg(task.setUs, 0, 'f', 0) : "–");
        row.actual->setText(textOf(isTimed && isUsed, task.actualUs));
        row.longest->setText(textOf(isTimed && (isUsed || task.maxUs > 0), task.maxUs));
    };
    const bool hasPlc = service().plc().state() == motion::PlcService::State::Running;
    for (std::size_t index = 0; index < timers.programs.size(); ++index) {
        const motion::SystemTimers::Task& task = timers.programs[index];
        show(tasks_[index], task, hasPlc && (index == 0 || task.setUs > 0), 0);
        if (hasPlc && task.setUs == 0) {
            tasks_[index].set->setText(index == 0 ? tr("free") : tr("off"));
        }
    }
    for (std::size_t index = 0; index < timers.interpolators.size(); ++index) {
        const motion::SystemTimers::Task& task = timers.interpolators[index];
        show(tasks_[timers.programs.size() + index], task, task.actualUs > 0, 1);
    }
}

QLabel* TimersPage::addValue(const char* name, const QString& caption) {
    const int row = grid_->count() == 0 ? 0 : grid_->rowCount();
    QLabel* value = plainLabel();
    value->setObjectName(name);
    value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    grid_->addWidget(plainLabel(caption), row, 0);
    grid_->addWidget(value, row, 1);
    return value;
}

void TimersPage::addTime(const char* name, const QString& caption, double motion::SystemTimers::* time,
                         bool hasBar) {
    Row row{time, addValue(name, caption), nullptr, nullptr};
    if (hasBar) {
        row.bar = new QProgressBar;
        row.bar->setObjectName(QString(name) + "Bar");
        row.bar->setAccessibleName(caption);
        row.bar->setTextVisible(false);
        row.bar->setFixedHeight(kGap);
        row.load = plainLabel({}, Look::Muted);
        row.load->setToolTip(tr("Of the cycle time"));
        grid_->addWidget(row.bar, grid_->rowCount() - 1, 2);
        grid_->addWidget(row.load, grid_->rowCount() - 1, 3, Qt::AlignRight);
    }
    rows_.push_back(row);
}

void TimersPage::refresh() {
    showTimers(service().timers());
    notice_->say(qt(service().realTimeNotice()), Look::Warning);
}

void TimersPage::showTimers(const motion::SystemTimers& timers) {
    // Zeros that nobody has measured would read as a perfect cycle.
    const bool isTimed = timers.periodUs > 0;
    for (const Row& row : rows_) {
        const double us = timers.*row.time;
        const bool isKnown = isTimed || row.time == &motion::SystemTimers::cycleUs;
        row.value->setText(isKnown ? tr("%1 µs").arg(us, 0, 'f', row.bar != nullptr ? 1 : 0) : "–");
        if (row.bar != nullptr) {
            const double percent = isTimed && timers.cycleUs > 0 ? 100 * us / timers.cycleUs : 0;
            row.bar->setValue(qRound(std::min(percent, 100.0)));
            row.load->setText(isTimed ? tr("%1 %").arg(percent, 0, 'f', 1) : QString());
        }
    }
    overruns_->setText(isTimed ? QString::number(timers.overruns, 'f', 0) : "–");
    missed_->setText(isTimed ? QString::number(timers.missedCycles, 'f', 0) : "–");
    showTasks(timers);
    histogram_->setCounts(timers.delayCounts, timers.cycleUs);
    summary_->say(histogram_->summary(), Look::Muted);
}

}  // namespace servodesk::ui
