#pragma once

#include "ui/bus/master_bar.h"

class QStackedWidget;
class QTabBar;

namespace servodesk::ui {

/// The EtherCAT bus. It needs no open axis. Delete it before the machine.
class BusWorkspace : public BusView {
    Q_DECLARE_TR_FUNCTIONS(BusWorkspace)

public:
    struct Window {
        CoreClaim claimCore;
        std::function<void()> showMotion;
        std::function<void()> showStartPage;
        std::function<void(const std::string& address)> showParameters;
    };

    BusWorkspace(const MotionContext& context, Window window);

    /// "slaves", "mapping", "timing" and "events".
    static QStringList pageIds();
    void showPage(const QString& id);

private:
    void makePages();
    void refresh() override;
    void openAxes();
    void askToSaveTraffic();

    Window window_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
    QPushButton* startPage_;
    QPushButton* saveTraffic_;
    QPushButton* openAxes_;
};

}  // namespace servodesk::ui
