#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/tuning/camming/camming_helper.h"

class QPushButton;
class QStackedWidget;
class QTableWidget;

namespace servodesk {
class Machine;
class MachineAxis;
}  // namespace servodesk

namespace servodesk::ui {

class NumberEntry;
class Remark;

/// Finds a CAMMING4 device's maxvel, offset, feedfw and pgain. It deletes itself when the device leaves.
class CammingPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CammingPage)

public:
    /// Its page among these, which is made on first use. Null for an axis that is no CAMMING4 device.
    static QWidget* of(MachineAxis& axis, Machine& machine, QStackedWidget& pages);

private:
    CammingPage(Device& device, Machine& machine);

    QWidget* makeMeasuringCard();
    QWidget* makeMotorCard();
    QWidget* makeSettingsCard();
    Result<tuner::CammingLimits> readLimits() const;
    void measure();
    void calculate();
    void apply();
    void refresh();
    void showSettings();
    /// The present ones with what was found.
    tuner::CammingSettings proposed() const;

    Device& device_;
    tuner::CammingHelper helper_;
    /// At most one of these.
    std::optional<tuner::CammingSettings> measured_;
    std::optional<int> calculatedMaxvel_;
    /// The parameters that those depend on.
    std::array<std::int32_t, 6> scale_{};

    NumberEntry* travel_;
    NumberEntry* volts_;
    NumberEntry* motorRpm_;
    NumberEntry* turn_;
    Remark* plan_;
    Remark* outcome_;
    QPushButton* measure_;
    QPushButton* end_;
    QPushButton* calculate_;
    QPushButton* apply_;
    QTableWidget* settings_;
    std::vector<Subscription> subscriptions_;
    TaskScope tasks_;
};

}  // namespace servodesk::ui
