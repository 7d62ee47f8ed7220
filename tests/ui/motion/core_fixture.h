#pragma once

#include <QDialog>

#include <gmock/gmock.h>

#include "tests/support/paths.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/motion/axis_table.h"

namespace servodesk::test {

/// The window with two virtual axes in Observe, on the Axes page.
class CoreWindowTest : public WindowTest {
protected:
    static constexpr double kTurn = 1 << 20;

    /// Presses that tile of the start page.
    explicit CoreWindowTest(const QString& tile = "startCore");

    motion::MotionService& service() { return bench.workbench.motion(); }
    const motion::ServoState& state(std::size_t servo) { return service().state(servo); }

    /// Clicks its tab.
    void showPage(const QString& id);
    /// Clicks its row in the table of axes.
    void selectRow(int row);
    QString cell(int row, ui::AxisTable::Column column);
    void fill(const QString& name, const QString& text);
    /// Of a label.
    std::string textOf(const QString& name);

    /// Sends the current axis back and forth by two turns, without an end.
    void swing();
    /// For a whole second.
    bool staysAtRest(std::size_t servo);

    TemporaryFolder folder;
};

}  // namespace servodesk::test
