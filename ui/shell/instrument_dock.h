#pragma once

#include <QCoreApplication>
#include <QDockWidget>

class QTabBar;

namespace servodesk {
class Workbench;
}

namespace servodesk::ui {

class ScopePanel;
class TrafficView;

/// The oscilloscope, the traffic log and the journal, below the workspace or floating.
class InstrumentDock : public QDockWidget {
    Q_DECLARE_TR_FUNCTIONS(InstrumentDock)

public:
    enum class Tab { Scope, Traffic, Journal };

    InstrumentDock(Workbench& workbench, QWidget* parent);

    ScopePanel& scope() const { return *scope_; }
    TrafficView& traffic() const { return *traffic_; }

    /// Leaves the keyboard where it is, so that a held jog key is not disturbed.
    void showTab(Tab tab);
    bool isShowing(Tab tab) const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget* makeTitleBar();
    void toggleFloating();

    QTabBar* tabs_;
    ScopePanel* scope_;
    TrafficView* traffic_;
};

}  // namespace servodesk::ui
