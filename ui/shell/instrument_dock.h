#pragma once

#include <QCoreApplication>
#include <QDockWidget>

class QMainWindow;
class QTabBar;
class QToolButton;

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

    /// Enlarged, it takes the place of `pages` but not of the banners. Afloat, it fills the screen.
    void setCovered(QMainWindow& area, QWidget& pages);
    void setEnlarged(bool isEnlarged);
    /// Only where it hides the pages.
    void uncover();
    /// The area's, as it is when the dock is not enlarged.
    QByteArray areaState() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget* makeTitleBar();
    void toggleFloating();
    void fillArea();

    QTabBar* tabs_;
    ScopePanel* scope_;
    TrafficView* traffic_;
    QToolButton* enlarge_;
    QMainWindow* area_ = nullptr;
    QWidget* covered_ = nullptr;
    QRect usualGeometry_;  ///< null unless it is enlarged
    QByteArray usualState_;
};

}  // namespace servodesk::ui
