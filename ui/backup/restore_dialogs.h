#pragma once

#include <QCoreApplication>

#include "app/backup/restore.h"
#include "ui/backup/report_dialog.h"

class QCheckBox;

namespace servodesk::ui {

/// What a parameter set would change in a drive, and the button that agrees to it.
class RestoreOffer : public ReportDialog {
    Q_DECLARE_TR_FUNCTIONS(RestoreOffer)

public:
    /// `present` is what the drive holds now. `agreed` learns whether held-back values are released.
    RestoreOffer(QWidget* parent, Device& device, const ParameterSet& present, const ParameterSet& set,
                 std::function<void(bool releaseHeldBack)> agreed);

private:
    void addOriginRemarks(const ParameterSet& set);
    void addWriteButton(std::function<void(bool releaseHeldBack)> agreed);

    Device& device_;
    QCheckBox* release_ = nullptr;
    Subscription deviceChanged_;
};

/// Lists every value that did not reach the drive.
class RestoreOutcome : public ReportDialog {
    Q_DECLARE_TR_FUNCTIONS(RestoreOutcome)

public:
    RestoreOutcome(QWidget* parent, const RestoreReport& report, const Device& device);
};

/// restore() with progress and Cancel, and then its outcome. `seen` follows when that is closed.
void restoreAndReport(QWidget* parent, Device& device, const ParameterSet& set, RestoreOptions options,
                      std::function<void()> seen = {});

}  // namespace servodesk::ui
