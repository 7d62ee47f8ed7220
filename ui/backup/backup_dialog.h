#pragma once

#include "app/device/device.h"
#include "ui/backup/backup_actions.h"
#include "ui/widgets/form_dialog.h"

class QCheckBox;
class QLineEdit;

namespace servodesk::ui {

class Remark;
class UnitEdit;

/// Asks for the names that a backup carries, and for its optional reference move.
class BackupDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(BackupDialog)

public:
    /// `agreed` gets a set with the names, and with a move that has no curves yet.
    BackupDialog(QWidget* parent, Device& device, const ParameterSet& suggestion, ParameterSetHandler agreed);

private:
    Result<> apply() override;
    /// The move as typed, and how far and long it goes.
    Result<std::pair<ReferenceMove, std::string>> typedMove() const;
    void refresh();

    Device& device_;
    ParameterSet heading_;
    QLineEdit* machine_;
    QLineEdit* axis_;
    QCheckBox* withMove_;
    UnitEdit* turns_;
    UnitEdit* speed_;
    Remark* plan_;
    Subscription deviceChanged_;
};

}  // namespace servodesk::ui
