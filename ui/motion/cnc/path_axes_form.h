#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/cnc/path_setup.h"
#include "motion_core/memory/interpolator_block.h"
#include "protocols/base/signal.h"

class QComboBox;
class QLabel;

namespace servodesk {
class Machine;
}

namespace servodesk::ui {

class NumberEntry;

/// A row for each of an interpolator's axes: its servo, ratio, limits and position.
class PathAxesForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PathAxesForm)

public:
    using Axes = decltype(motion::PathSetup::axes);

    explicit PathAxesForm(const Machine& machine);

    /// With the last good value of an entry that is refused.
    const Axes& axes() const { return axes_; }
    void setAxes(const Axes& axes);
    /// Names an entry that is refused. Empty if there is none.
    const QString& error() const { return error_; }
    /// `named` has a bit for each axis of the program. Those are shown, and those that have a servo.
    void refresh(unsigned named, const core::PathAxes& position, bool isLocked);

    Signal<> edited;

private:
    struct Row {
        QLabel* letter;
        QComboBox* servo;
        NumberEntry* ratio;
        NumberEntry* speed;
        NumberEntry* acc;
        QLabel* position;
    };

    Row makeRow(std::size_t axis);
    void listServos();
    void readEntries();

    const Machine& machine_;
    Axes axes_;
    std::vector<Row> rows_;
    QStringList listed_;
    QString error_;
};

}  // namespace servodesk::ui
