#pragma once

#include <QCoreApplication>

#include "ui/motion/core_view.h"

class QLabel;
class QListWidget;
class QPushButton;

namespace servodesk::ui {

class LineLog;
class Remark;

/// Loads, runs and stops the PLC, and shows its log.
class PlcPage : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(PlcPage)

public:
    explicit PlcPage(const MotionContext& context);

private:
    QLayout* makeToolbar();
    QWidget* makeAxesCard();
    QWidget* makeLogCard();
    void refresh() override;
    void showAxes();
    void showStatus(const QString& obstacle);
    /// Those that are ticked and under control.
    core::ServoMask chosenServos() const;
    void askToLoad();
    void askToRun();
    void run();

    QPushButton* run_ = nullptr;
    QPushButton* stop_ = nullptr;
    QPushButton* load_ = nullptr;
    QLabel* library_;
    Remark* status_;
    QListWidget* axes_;
    LineLog* log_;
    core::ServoMask unticked_ = 0;
};

}  // namespace servodesk::ui
