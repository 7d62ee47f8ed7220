#include "tests/ui/support/window_fixture.h"

#include <QAction>
#include <QComboBox>

#include "ui/shell/project_actions.h"

namespace servodesk::test {

WindowTest::WindowTest() {
    ensureTheme();
    showWindow(window);
}

void WindowTest::press(const QString& name) {
    QWidget& button = find(window, name);
    ASSERT_TRUE(button.isVisible()) << name.toStdString();
    click(button);
    settle();
}

void WindowTest::pick(const QString& name) {
    auto& action = find<QAction>(window, name);
    ASSERT_TRUE(action.isEnabled()) << name.toStdString();
    action.trigger();
    settle();
}

void WindowTest::chooseIn(const QString& list, const QString& entry) {
    choose(find<QComboBox>(window, list), entry);
    processEvents();
}

Device& WindowTest::open(const std::string& fileOrDevice) {
    const Result<> opened = window.projectActions().open(fileOrDevice);
    if (!opened) {
        ADD_FAILURE() << opened.error().message;
        std::abort();
    }
    settle();
    return device();
}

std::string WindowTest::banner(const QString& name) const {
    std::string text;
    for (const QWidget* row : find(window, "banners").findChildren<QWidget*>(name)) {
        text += row->isVisible() ? visibleText(*row) : "";
    }
    return text;
}

}  // namespace servodesk::test
