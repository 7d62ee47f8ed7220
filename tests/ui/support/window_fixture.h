#pragma once

#include "tests/support/virtual_bench.h"
#include "tests/ui/support/gestures.h"
#include "ui/shell/main_window.h"

namespace servodesk::test {

/// The whole window, on its start page, on a virtual clock.
class WindowTest : public testing::Test {
protected:
    WindowTest();

    /// Lets the drives answer.
    void settle() { advance(bench.clock, std::chrono::seconds(1)); }
    /// Clicks, then settles.
    void press(const QString& name);
    /// Picks a menu entry by its action's name, then settles.
    void pick(const QString& name);
    void chooseIn(const QString& list, const QString& entry);
    bool isEnabled(const QString& name) const { return find(window, name).isEnabled(); }
    /// Opens a device or a file as the command line would, and returns the device that is then on show.
    Device& open(const std::string& fileOrDevice);
    Device& device() { return *window.machine().current()->device(); }
    /// The text of the visible banner of that name, or empty.
    std::string banner(const QString& name) const;

    VirtualBench bench;
    ui::MainWindow window{bench.workbench};
};

}  // namespace servodesk::test
