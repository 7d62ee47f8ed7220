#pragma once

#include <gmock/gmock.h>

#include "app/tuning/tuner.h"
#include "tests/ui/support/window_fixture.h"

namespace servodesk::sim {
class EthercatChain;
}

namespace servodesk::test {

/// The whole window, with what a user does in the Tuning workspace.
class TuningWindowTest : public WindowTest {
protected:
    /// The demo bus's springy axis: the second axis of the TGZ at position 0.
    static constexpr const char* kSpringyServo = "core:sim?servo=1";

    /// Opens a device in Observe, and shows the workspace. A servo's drive is opened too.
    void openForTuning(const std::string& address, int cycleUs = 250);
    /// Takes control, says that the load cannot fall, and enables.
    void makeReady();
    void takeControl();
    void enable();

    tuner::Tuner& tuned();
    sim::EthercatChain& chain();

    /// Clicks the tab with that id in pageKinds().
    void showTab(const QString& id);
    void selectCheck(tuner::Check check);
    /// Types and presses Enter.
    void fill(const QString& name, const QString& text);
    /// Clicks, and answers any question with yes.
    void start(const QString& button);
    /// Until no test runs. Gives the bar's outcome.
    std::string awaitEnd();
    std::string runTest(const QString& button);

    /// Of a label or an entry. Empty if it is hidden.
    std::string textOf(const QString& name);
    QString cell(const QString& table, int row, int column);
    int rowCount(const QString& table);
    /// Of a label or a cell that begins with one.
    static double numberIn(const QString& text);
    void picture(const QString& name) { savePicture(window, name); }
};

}  // namespace servodesk::test
