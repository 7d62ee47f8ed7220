#include "ui/backup/backup_dialog.h"

#include <QFormLayout>

#include "app/backup/reference_move.h"
#include "app/backup/restore_guard.h"
#include "app/files/numbers.h"
#include "ui/fields/controls.h"
#include "ui/fields/obstacles.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

BackupDialog::BackupDialog(QWidget* parent, Device& device, const ParameterSet& suggestion,
                           ParameterSetHandler agreed)
    : FormDialog(tr("Back up the drive"), tr("Choose the file…"), parent),
      device_(device),
      machine_(new QLineEdit(qt(suggestion.machine))),
      axis_(new QLineEdit(qt(suggestion.axis))),
      withMove_(new QCheckBox(tr("&Move the axis out and back, and keep the curves"))),
      turns_(new UnitEdit),
      speed_(new UnitEdit),
      plan_(new Remark),
      deviceChanged_(device.changed.connect([this] { refresh(); })) {
    setObjectName("backup_dialog");
    machine_->setObjectName("machine");
    axis_->setObjectName("axis");
    withMove_->setObjectName("with_move");
    turns_->setObjectName("turns");
    turns_->setUnit(tr("rev"));
    turns_->setText("1");
    speed_->setObjectName("speed");
    speed_->setUnit(tr("rpm"));
    speed_->setText("60");
    if (const std::string notice = device.restoreGuard().notice(); !notice.empty()) {
        form().addRow(new Remark(qt(notice), Look::Warning));
    }
    form().addRow(tr("Ma&chine"), machine_);
    form().addRow(tr("&Axis"), axis_);
    form().addRow(tr("Reference move"), withMove_);
    form().addRow(tr("&Distance"), turns_);
    form().addRow(tr("&Speed"), speed_);
    form().addRow(plan_);
    connect(withMove_, &QCheckBox::toggled, this, [this] { refresh(); });
    for (const QLineEdit* entry : {turns_, speed_}) {
        connect(entry, &QLineEdit::textChanged, this, [this] { refresh(); });
    }
    connect(this, &QDialog::accepted, this, [this, agreed = std::move(agreed)] { agreed(heading_); });
    refresh();
}

Result<std::pair<ReferenceMove, std::string>> BackupDialog::typedMove() const {
    if (const QString obstacle = Obstacles::toMotion(device_); !obstacle.isEmpty()) {
        return fail(Cause::Refused, obstacle.toStdString());
    }
    const Result<double> turns = parseNumber(turns_->text().toStdString());
    const Result<double> speedRpm = parseNumber(speed_->text().toStdString());
    if (!turns || !speedRpm) {
        return fail(turns ? speedRpm.error() : turns.error());
    }
    const ReferenceMove move{device_.chosenAxis(), *turns, *speedRpm};
    return describeMove(device_, move).map([&move](const std::string& plan) {
        return std::pair(move, plan);
    });
}

void BackupDialog::refresh() {
    const bool isWanted = withMove_->isChecked();
    turns_->setEnabled(isWanted);
    speed_->setEnabled(isWanted);
    if (!isWanted) {
        plan_->say(tr("After a replacement, the same move shows whether the spare behaves like this drive."),
                   Look::Muted);
    } else if (const auto typed = typedMove()) {
        plan_->say(tr("The axis moves as soon as the file is chosen. %1").arg(qt(typed->second)),
                   Look::Warning);
    } else {
        plan_->say(qt(typed.error().message), Look::Error);
    }
}

Result<> BackupDialog::apply() {
    heading_ = {.machine = machine_->text().trimmed().toStdString(),
                .axis = axis_->text().trimmed().toStdString()};
    return withMove_->isChecked()
               ? typedMove().map([this](const auto& typed) { heading_.referenceMove = typed.first; })
               : Result<>();
}

}  // namespace servodesk::ui
