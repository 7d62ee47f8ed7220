#pragma once

#include "app/scope/acquisition.h"
#include "tests/ui/setup/drive_fixture.h"
#include "ui/setup/setup_workspace.h"

namespace servodesk::test {

/// The workspace in a window of its own, at the size that a small screen leaves for it.
class PageFixture : public DriveFixture {
protected:
    void openPage(const QString& id) {
        if (!workspace) {
            if (device->axis() != nullptr) {
                acquisition = std::make_unique<Acquisition>(*device);
            }
            workspace = std::make_unique<ui::SetupWorkspace>(*device, acquisition.get());
            workspace->resize(1130, 380);
            showWindow(*workspace);
        }
        ASSERT_GE(workspace->pageIndex(id), 0);
        workspace->showPage(workspace->pageIndex(id));
        wait(std::chrono::seconds(1));
    }

    template <class T = QWidget>
    T& widget(const QString& name) {
        return find<T>(*workspace, name);
    }

    void press(const QString& name) {
        click(*workspace, name);
        settle();
    }

    /// Answers the open dialog, and gives the keyboard back as a window manager would.
    void answer(const QString& dialog, const QString& button) {
        click(awaitDialog(dialog), button);
        if (openDialog() == nullptr) {
            showWindow(*workspace);
        }
    }

    std::string text() const { return visibleText(*workspace); }

    std::unique_ptr<Acquisition> acquisition;
    std::unique_ptr<ui::SetupWorkspace> workspace;
};

}  // namespace servodesk::test
