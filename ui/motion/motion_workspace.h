#pragma once

#include <QCoreApplication>

#include "ui/motion/core_view.h"

class QStackedWidget;
class QTabBar;

namespace servodesk::ui {

class ConfigurationPage;

/// The pages of the motion core as a whole, under a row of tabs. Delete it before the machine.
class MotionWorkspace : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(MotionWorkspace)

public:
    /// `tryCore` is offered while no axis of the core is open.
    MotionWorkspace(const MotionContext& context, QAction* tryCore);

    /// In the order of the tabs: "axes", "coupling" and so on.
    static QStringList pageIds();
    void showPage(const QString& id);

    /// What closing the project would lose and the project itself does not know of, a sentence each.
    std::vector<std::string> unsavedEdits() const;
    void dropEdits();

private:
    /// A warning, with a link to that page.
    QWidget* makeHint(const char* name, const QString& text, const QString& page);
    QWidget* makePage(const QString& id);
    void showCurrentTab();
    void refresh() override;

    QWidget* invitation_;
    QWidget* content_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
    QWidget* realTimeHint_;
    QWidget* autostartHint_;
    ConfigurationPage* configuration_ = nullptr;
};

}  // namespace servodesk::ui
