#pragma once

#include <QCoreApplication>

#include "ui/bus/bus_view.h"

class QLabel;
class QPushButton;

namespace servodesk::ui {

class DeliberateCombo;
class Remark;

/// What becomes of the frames, and whether the cycle time suits this computer.
class BusTimingPage : public BusView {
    Q_DECLARE_TR_FUNCTIONS(BusTimingPage)

public:
    explicit BusTimingPage(const MotionContext& context);

private:
    QWidget* makeFramesCard();
    QWidget* makeCycleCard();
    void refresh() override;
    void showCounts(const ethercat::Master* master);
    void showTimes(const ethercat::Master* master);
    void chooseCycle(int cycleUs);

    std::vector<QLabel*> counts_;
    QPushButton* clear_ = nullptr;
    DeliberateCombo* cycle_;
    QLabel* wire_ = nullptr;
    QLabel* phase_ = nullptr;
    QLabel* deviation_ = nullptr;
    Remark* advice_;
    Remark* rights_;
};

}  // namespace servodesk::ui
