#include "ui/backup/restore_dialogs.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QPushButton>

#include "app/backup/compare.h"
#include "ui/fields/controls.h"
#include "ui/fields/field.h"
#include "ui/fields/obstacles.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

RestoreOffer::RestoreOffer(QWidget* parent, Device& device, const ParameterSet& present,
                           const ParameterSet& set, std::function<void(bool)> agreed)
    : ReportDialog(parent, tr("Load parameters"), set.title.empty() ? tr("Parameter file") : qt(set.title),
                   Look::Heading),
      device_(device) {
    setObjectName("restore_dialog");
    addOriginRemarks(set);

    std::vector<QStringList> rows;
    bool anyStartsMotion = false;
    for (const Difference& difference : compare(device.dictionary(), present, set)) {
        if (!difference.right) {
            continue;
        }
        const Result<> restorable = checkRestorable(device, set, difference.name);
        QString note = restorable ? QString() : tr("Left out: %1").arg(qt(restorable.error().message));
        if (restorable) {
            const ParameterRef parameter = device.dictionary().find(difference.name);
            const bool startsMotion = parameter->startsMotion(*difference.right);
            anyStartsMotion = anyStartsMotion || startsMotion;
            note =
                startsMotion ? "⚠ " + tr("Can start motion") : qt(parameter->cautionFor(*difference.right));
        }
        rows.push_back({qt(difference.label), difference.left ? qt(difference.leftText) : unknownValueText(),
                        qt(difference.rightText), note});
    }
    if (rows.empty()) {
        addRemark(tr("Nothing differs, so there is nothing to write."), Look::Good);
        buttons()->addButton(QDialogButtonBox::Close);
        return;
    }
    addTable({tr("Setting"), tr("Now"), tr("New"), tr("Note")}, rows);
    if (anyStartsMotion && device.axis() != nullptr) {
        release_ = new QCheckBox(tr("Also write the values that can start motion (else they are held back)"));
        release_->setObjectName("release_held_back");
        add(release_);
    }
    addWriteButton(std::move(agreed));
}

void RestoreOffer::addOriginRemarks(const ParameterSet& set) {
    if (!set.device.empty()) {
        addRemark(tr("Read from %1, %2.").arg(qt(set.device), qt(set.created)));
    }
    if (set.generic) {
        addRemark(tr("These values are generic and describe no real motor. Check them against your motor's "
                     "data sheet: wrong poles or a wrong alignment can make it run away."),
                  Look::Warning);
    }
    if (set.isPartial()) {
        addRemark(tr("The set is partial. Settings that it lacks, and that stay as they are: %1.")
                      .arg(set.missing.size()));
    }
    for (const std::string& doubt : doubtsAbout(set, device_)) {
        addRemark(qt(doubt), Look::Warning);
    }
}

void RestoreOffer::addWriteButton(std::function<void(bool)> agreed) {
    const bool isOffline = device_.state() == Device::State::Offline;
    auto* obstacle = new Remark;
    obstacle->setObjectName("obstacle");
    add(obstacle);
    QPushButton* write = buttons()->addButton(isOffline ? tr("Apply") : tr("Write to the drive"),
                                              QDialogButtonBox::AcceptRole);
    write->setObjectName("write");
    write->setAutoDefault(false);
    setLook(write, Look::Primary);
    QPushButton* cancel = buttons()->addButton(QDialogButtonBox::Cancel);
    cancel->setDefault(true);
    cancel->setFocus();
    connect(write, &QPushButton::clicked, this, [this, agreed = std::move(agreed)] {
        const bool release = release_ != nullptr && release_->isChecked();
        accept();
        agreed(release);
    });

    const auto follow = [this, obstacle, write, isOffline] {
        const QString reason = isOffline ? QString() : Obstacles::toWorkAtRest(device_);
        obstacle->say(reason, Look::Warning);
        write->setEnabled(reason.isEmpty());
    };
    deviceChanged_ = device_.changed.connect(follow);
    follow();
}

RestoreOutcome::RestoreOutcome(QWidget* parent, const RestoreReport& report, bool isOffline)
    : ReportDialog(parent, tr("Load parameters"), qt(report.summary()),
                   report.isComplete() ? Look::Good : Look::Warning) {
    std::vector<QStringList> rows;
    for (const RestoreRow& row : report.rows) {
        const bool isHeldBack = row.outcome == RestoreRow::Outcome::HeldBack;
        if (isHeldBack || row.outcome == RestoreRow::Outcome::NotWritten) {
            rows.push_back({qt(row.label), qt(row.valueText),
                            isHeldBack ? tr("Held back") : tr("Not written"), qt(row.reason)});
        }
    }
    addTable({tr("Setting"), tr("Value"), tr("Outcome"), tr("Reason")}, rows);
    if (!isOffline && report.count(RestoreRow::Outcome::Written) > 0) {
        addRemark(tr("The new values are in RAM only. Save to EEPROM to keep them."), Look::Plain);
    }
    if (!report.snapshotPath.empty()) {
        addRemark(tr("The settings from before are in %1").arg(qt(report.snapshotPath)));
    }
}

}  // namespace servodesk::ui
