#pragma once

#include <map>

#include <QCoreApplication>
#include <QWidget>

#include "protocols/base/signal.h"

class QStackedWidget;
class QTabBar;

namespace servodesk {
class Device;
class MachineAxis;
namespace cia402 {
class DriveAxis;
}
}  // namespace servodesk

namespace servodesk::ui {

/// The state machine, a page for each mode, the units and the PDO mapping of a CANopen or CoE device.
class Cia402Workspace : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Cia402Workspace)

public:
    explicit Cia402Workspace(MachineAxis& machineAxis);

    static bool fits(const Device& device);
    /// "state", "pp" to "cst", "homing", "units" or "pdo". Its page is named so, with "-page" after it.
    void showPage(const QString& id);

private:
    void followAxis();
    void showCurrentTab();
    QWidget* buildPage(int tab);

    MachineAxis& machineAxis_;
    cia402::DriveAxis* axis_ = nullptr;
    /// What the pages were built for: they hold the names of the dictionary's objects.
    std::string builtFor_;
    QTabBar* tabs_;
    QWidget* banner_;
    QStackedWidget* pages_;
    std::map<int, QWidget*> built_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
