#pragma once

#include <QAction>
#include <QApplication>
#include <QDialog>

#include <gmock/gmock.h>

#include "tests/support/paths.h"
#include "tests/support/virtual_bench.h"
#include "tests/ui/support/gestures.h"
#include "ui/shell/main_window.h"
#include "ui/shell/project_actions.h"

namespace servodesk::test {

/// One run of the program by a user whose settings are in `home`, on a virtual clock.
struct UserWindow {
    explicit UserWindow(const std::string& home)
        : window(bench.workbench, ui::Preferences(home + "window.ini")) {
        ensureTheme();
        showWindow(window);
        settle();
    }

    void settle() { advance(bench.clock, std::chrono::seconds(1)); }
    void pick(const QString& name) {
        find<QAction>(window, name).trigger();
        settle();
    }
    void answer(const QString& button) {
        ASSERT_NE(openDialog(), nullptr);
        click(*openDialog(), button);
        settle();
    }
    void open(const std::string& fileOrDevice) {
        const Result<> opened = window.projectActions().open(fileOrDevice);
        ASSERT_TRUE(opened) << opened.error().message;
        settle();
    }
    void saveAs(const std::string& path) {
        pick("saveProjectAs");
        chooseFile(path);
        settle();
    }
    MachineAxis& axis() { return *window.machine().current(); }
    std::string banners() const { return visibleText(find(window, "banners")); }

    VirtualBench bench;
    ui::MainWindow window;
};

}  // namespace servodesk::test
