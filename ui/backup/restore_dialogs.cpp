#include "ui/backup/restore_dialogs.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QPushButton>

#include "app/backup/compare.h"
#include "app/device/eeprom.h"
#include "ui/backup/backup_parts.h"
#include "ui/backup/progress_dialog.h"
#include "ui/fields/controls.h"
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
    const RestorePlan plan = planRestore(device, set, present, {});
    for (const Difference& difference : compare(device.dictionary(), present, set)) {
        const auto row = std::ranges::find(plan.rows, difference.name, &RestoreRow::name);
        if (row == plan.rows.end()) {
            continue;
        }
        anyStartsMotion = anyStartsMotion || row->outcome == RestoreRow::Outcome::HeldBack;
        const QString note = noteOn(*row, device);
        rows.push_back({qt(difference.label), shownOrUnknown(difference.left, difference.leftText),
                        qt(difference.rightText), note});
    }
    if (rows.empty()) {
        addRemark(tr("Nothing differs, so there is nothing to write."), Look::Good);
        buttons()->addButton(QDialogButtonBox::Close);
        return;
    }
    addTable({tr("Setting"), tr("Now"), tr("New"), tr("Note")}, rows);
    if (anyStartsMotion) {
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

    const auto follow = [this, obstacle, write] {
        const QString reason = obstacleToRestore(device_);
        obstacle->say(reason, Look::Warning);
        write->setEnabled(reason.isEmpty());
    };
    deviceChanged_ = device_.changed.connect(follow);
    follow();
}

RestoreOutcome::RestoreOutcome(QWidget* parent, const RestoreReport& report, const Device& device)
    : ReportDialog(parent, tr("Load parameters"), qt(report.summary()),
                   report.isComplete() ? Look::Good : Look::Warning) {
    const bool isCut = report.record && report.record->stage == RestoreStage::Writing;
    std::vector<QStringList> rows;
    for (const RestoreRow& row : report.rows) {
        if (row.outcome != RestoreRow::Outcome::Unchanged &&
            (isCut || row.outcome != RestoreRow::Outcome::Written)) {
            rows.push_back({qt(row.label), qt(row.valueText), outcomeText(row.outcome), qt(row.reason)});
        }
    }
    addTable({tr("Setting"), tr("Value"), tr("Outcome"), tr("Reason")}, rows);
    const bool isOffline = device.state() == Device::State::Offline;
    if (!isOffline && isCut) {
        addRemark(qt(report.problem) + " " +
                      tr("The drive cannot be enabled until you resume the restore or roll it back, under "
                         "\"Replace a drive\"."),
                  Look::Warning);
    } else if (!isOffline && report.count(RestoreRow::Outcome::Written) > 0) {
        addRemark(canSend(device, StorageCommand::Store)
                      ? tr("The new values are in RAM only. Save to EEPROM to keep them.")
                      : tr("The new values are in RAM only, and this link cannot store them. Use the maker's "
                           "program before the power goes off."),
                  Look::Plain);
    }
    if (!report.snapshotPath.empty()) {
        addRemark(tr("The settings from before are in %1").arg(qt(report.snapshotPath)));
    }
}

void restoreAndReport(QWidget* parent, Device& device, const ParameterSet& set, RestoreOptions options,
                      std::function<void()> seen) {
    const auto start = [&](Progress progress) {
        options.progress = std::move(progress);
        return restore(device, set, options);
    };
    const auto report = [parent, &device, seen = std::move(seen)](const Result<RestoreReport>& result) {
        if (!result) {
            showError(parent, RestoreOutcome::tr("Nothing was written"), qt(result.error().message));
            return;
        }
        auto* outcome = new RestoreOutcome(parent, *result, device);
        if (seen) {
            QObject::connect(outcome, &QDialog::finished, parent, seen, Qt::QueuedConnection);
        }
        outcome->present();
    };
    runWithProgress(parent, device, RestoreOutcome::tr("Writing the settings"), start, report);
}

}  // namespace servodesk::ui
