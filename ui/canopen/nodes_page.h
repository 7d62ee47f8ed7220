#pragma once

#include <QCoreApplication>

#include "ui/canopen/can_view.h"

class QProgressBar;
class QPushButton;
class QTableWidget;

namespace servodesk::ui {

class Remark;

/// Scans the device's bus, and opens the other nodes that it finds.
class NodesPage : public CanView {
    Q_DECLARE_TR_FUNCTIONS(NodesPage)

public:
    using Opener = std::function<void(QWidget* window, const std::string& address)>;

    NodesPage(Device& device, Opener open);

private:
    void refresh() override;
    void switchScan();
    void showFound(const Result<std::vector<canopen::FoundNode>>& found);
    QString obstacleToOpening() const;
    void openChosen();

    Opener open_;
    Remark* note_;
    QProgressBar* progress_;
    QPushButton* scan_;
    QPushButton* openNode_;
    QTableWidget* table_;
    std::vector<canopen::FoundNode> found_;
    bool isScanning_ = false;
    TaskScope scanning_;
};

}  // namespace servodesk::ui
