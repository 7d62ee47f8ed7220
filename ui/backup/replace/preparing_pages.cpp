// The pages before the first write: the backup, the old drive, the spare and the differences.
#include <QHeaderView>
#include <QPushButton>
#include <QRadioButton>
#include <QTableWidget>

#include "app/backup/commissioning.h"
#include "app/backup/compare.h"
#include "app/backup/recovery.h"
#include "app/backup/restore_words.h"
#include "app/device/journal.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "ui/backup/backup_parts.h"
#include "ui/backup/replace/drive_picker.h"
#include "ui/backup/replace/pages.h"
#include "ui/fields/controls.h"
#include "ui/fields/field.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

struct DriveAsFound {
    ParameterSet settings;
    std::string snapshotPath;
    std::vector<SpareFinding> findings;
};

Task<Result<DriveAsFound>> readAndKeep(Device& device, ParameterSet backup, bool isSpare, Progress progress) {
    CO_CHECK(device.checkReady());
    CO_CHECK(checkFamily(backup, device));
    progress.begin(Text::tr("Reading the settings"));
    CO_TRY_VALUE(settings, backUpWithHistory(device, progress));
    const Result<std::string> path = saveSnapshot(settings);
    CO_CHECK(path);
    DriveAsFound reading{settings, *path};
    if (isSpare) {
        reading.findings = co_await checkSpare(device, backup, settings);
    }
    co_return reading;
}

class BackupFilePage : public ReplacePage {
    Q_DECLARE_TR_FUNCTIONS(BackupFilePage)

public:
    explicit BackupFilePage(ReplaceSession& session)
        : ReplacePage(session, "page_backup", tr("Backup"),
                      tr("Open the backup of the drive that has failed. This needs no drive.")) {
        facts_->horizontalHeader()->hide();
        QPushButton* open = makeStepButton("open_backup", tr("&Open the backup…"), [this] { askForFile(); });
        setLook(open, Look::Primary);
        column_->addLayout(rowOf({open, fileName_, nullptr}));
        column_->addWidget(facts_, 2);
        auto* unfinished = new QVBoxLayout(unfinished_);
        unfinished->setContentsMargins(0, 0, 0, 0);
        unfinished->addWidget(plainLabel(tr("Unfinished restores"), Look::Heading));
        unfinished->addWidget(records_);
        unfinished->addLayout(rowOf({claim_, discard_, nullptr}));
        column_->addWidget(unfinished_, 2);
        connect(records_, &QTableWidget::itemSelectionChanged, this, [this] { refresh(); });
    }

    void enter() override {
        Journal none;
        listed_ = listAllRecords(session_.device() != nullptr ? session_.device()->journal() : none);
        std::vector<QStringList> rows;
        rows.reserve(listed_.size());
        for (const RecordRef& record : listed_) {
            rows.push_back({qt(record->before.device), qt(record->before.model), qt(stateOf(*record))});
        }
        fillRows(records_, rows);
        records_->selectRow(0);
        unfinished_->setVisible(!listed_.empty());
    }

    void refresh() override {
        const MachineAxis* axis = session_.spare();
        claim_->setText(axis != nullptr
                            ? tr("It is of %1: &continue…").arg(qt(axis->name()).replace(u'&', "&&"))
                            : tr("Connect its drive to continue"));
        claim_->setEnabled(axis != nullptr && chosen() && axis->device()->isReady());
        discard_->setEnabled(chosen() != nullptr);
    }

    QString obstacle() const override { return session_.backup ? QString() : tr("Open a backup first."); }

private:
    RecordRef chosen() const {
        const auto row = static_cast<std::size_t>(records_->currentRow());
        return row < listed_.size() ? listed_[row] : nullptr;
    }

    void askForFile() {
        askForParameterFile(this, tr("Open the backup"),
                            [this](const ParameterSet& set, const QString& name) {
                                std::vector<QStringList> rows;
                                for (const auto& [caption, fact] : factsOf(set)) {
                                    rows.push_back({qt(caption), qt(fact)});
                                }
                                fillRows(facts_, rows);
                                fileName_->setText(name);
                                session_.backup = set;
                                session_.present.reset();
                                session_.notes.clear();
                                session_.report({});
                            });
    }

    void claim() {
        askConfirmation(this, tr("Is this the same drive?"),
                        tr("The restore was begun at %1. It goes on with the drive at %2.")
                            .arg(qt(chosen()->before.device), qt(session_.spare()->address())),
                        tr("It is the same"), [this, record = chosen()] {
                            session_.backup.reset();
                            session_.report(claimRecord(*session_.device(), *record));
                        });
    }

    void discard() {
        askToDiscard(this, chosen(), [this](const Result<>& result) {
            enter();
            session_.report(result);
        });
    }

    QLabel* fileName_ = plainLabel();
    QTableWidget* facts_ = makeTable("facts", {QString(), QString()});
    QWidget* unfinished_ = new QWidget;
    QTableWidget* records_ = makeTable("records", {tr("Drive"), tr("Model"), tr("State")});
    QPushButton* claim_ = makeStepButton("claim", {}, [this] { claim(); });
    QPushButton* discard_ = makeStepButton("discard_record", tr("&Discard…"), [this] { discard(); });
    std::vector<RecordRef> listed_;
};

class OldDrivePage : public ReplacePage {
    Q_DECLARE_TR_FUNCTIONS(OldDrivePage)

public:
    explicit OldDrivePage(ReplaceSession& session)
        : ReplacePage(
              session, "page_old_drive", tr("Old drive"),
              tr("If the old drive still answers, keep its faults and its settings, and see whether they "
                 "have drifted from the backup. If it is dead, go on.")) {
        picker_->choose(session.spare());
        column_->addWidget(picker_);
        column_->addLayout(rowOf({read_, nullptr}));
        column_->addWidget(findings_);
        column_->addWidget(drift_, 1);
        picker_->chosen = [this] { refresh(); };
    }

    void refresh() override {
        picker_->refresh();
        read_->setEnabled(!session_.isBusy() && picker_->isReady());
    }

private:
    void read() {
        Device& device = *picker_->axis()->device();
        session_.run(
            device,
            [&](Progress progress) {
                return readAndKeep(device, *session_.backup, false, std::move(progress));
            },
            [this, &device](const DriveAsFound& old) {
                session_.notes = notesOnOldDrive(device.dictionary(), *session_.backup, old.settings);
                const QString kept = tr("Its faults and settings are in %1").arg(qt(old.snapshotPath));
                std::vector<QStringList> rows;
                for (const Difference& drift : compare(device.dictionary(), *session_.backup, old.settings)) {
                    rows.push_back({qt(drift.label), shownOrUnknown(drift.left, drift.leftText),
                                    shownOrUnknown(drift.right, drift.rightText), qt(drift.note)});
                }
                fillRows(drift_, rows);
                findings_->say(
                    QStringList{qt(session_.notes.front()),
                                rows.empty()
                                    ? tr("It holds what the backup holds.")
                                    : tr("Settings that differ from the backup: %1.").arg(rows.size()),
                                kept}
                        .join(u'\n'),
                    Look::Plain);
                session_.notes.push_back(kept.toStdString());
            });
    }

    DrivePicker* picker_ = new DrivePicker(session_, false);
    QPushButton* read_ = makeStepButton("read_old", tr("&Read the old drive"), [this] { read(); });
    Remark* findings_ = new Remark;
    QTableWidget* drift_ = makeTable("drift", {tr("Setting"), tr("Backup"), tr("Old drive"), tr("Note")});
};

class SparePage : public ReplacePage {
    Q_DECLARE_TR_FUNCTIONS(SparePage)

public:
    explicit SparePage(ReplaceSession& session)
        : ReplacePage(
              session, "page_spare", tr("Spare"),
              tr("Fit the spare, with its hardware enable off. A new one answers at its factory address, "
                 "which no other drive on its bus or network may have.")) {
        findings_->horizontalHeader()->hide();
        accept_->setObjectName("accept_doubts");
        setLook(check_, Look::Primary);
        column_->addWidget(picker_);
        column_->addLayout(rowOf({check_, nullptr}));
        column_->addWidget(findings_, 1);
        column_->addWidget(accept_);
        picker_->chosen = [this] { session_.chooseSpare(picker_->axis()); };
        connect(accept_, &QCheckBox::toggled, this, [this] { session_.changed.notify(); });
    }

    void enter() override {
        picker_->choose(session_.spare());
        picker_->suggest(factoryAddressLike(*session_.backup));
    }

    void refresh() override {
        picker_->refresh();
        check_->setEnabled(!session_.isBusy() && picker_->isReady() && !session_.record());
        if (!session_.present) {
            findings_->setRowCount(0);
            weight_ = SpareFinding::Weight::Note;
        }
        accept_->setVisible(weight_ == SpareFinding::Weight::Doubt);
    }

    QString obstacle() const override {
        if (session_.record()) {
            return {};
        }
        if (!session_.present) {
            return tr("Check the spare first.");
        }
        if (weight_ == SpareFinding::Weight::Obstacle) {
            return tr("Remove the obstacle, and check again.");
        }
        return weight_ == SpareFinding::Weight::Doubt && !accept_->isChecked()
                   ? tr("Accept the warnings to go on.")
                   : QString();
    }

private:
    void check() {
        Device& device = *session_.device();
        session_.present.reset();
        accept_->setChecked(false);
        session_.run(
            device,
            [&](Progress progress) {
                return readAndKeep(device, *session_.backup, true, std::move(progress));
            },
            [this](const DriveAsFound& spare) {
                session_.present = spare.settings;
                std::vector<SpareFinding> findings = spare.findings;
                addProjectClash(findings);
                findings.push_back(
                    {SpareFinding::Weight::Note,
                     tr("The spare as it was found is in %1").arg(qt(spare.snapshotPath)).toStdString()});
                const QStringList words{tr("Note"), "⚠ " + tr("Warning"), "⚠ " + tr("Obstacle")};
                std::vector<QStringList> rows;
                rows.reserve(findings.size());
                for (const SpareFinding& finding : findings) {
                    rows.push_back({words.at(static_cast<int>(finding.weight)), qt(finding.text)});
                }
                fillRows(findings_, rows);
                weight_ = findings.front().weight;
            });
    }

    /// An axis of the project that waits for the old drive would take the spare for its own.
    void addProjectClash(std::vector<SpareFinding>& findings) const {
        const Device& spare = *session_.device();
        const std::string next = endpointOf(addressOfRestored(spare, *session_.backup));
        for (const MachineAxis* axis : session_.machine.axes()) {
            if (axis != session_.spare() && axis->device() != nullptr && spare.address().port != "sim" &&
                endpointOf(axis->device()->address()) == next) {
                findings.insert(
                    findings.begin(),
                    {SpareFinding::Weight::Obstacle,
                     tr("%1 of this project has the address that the spare is to take. Close one of the "
                        "two, and give the other the spare's present address.")
                         .arg(qt(axis->name()))
                         .toStdString()});
            }
        }
    }

    DrivePicker* picker_ = new DrivePicker(session_, true);
    QPushButton* check_ = makeStepButton("check_spare", tr("Chec&k the spare"), [this] { check(); });
    QTableWidget* findings_ = makeTable("findings", {QString(), QString()});
    QCheckBox* accept_ = new QCheckBox(tr("I have read the &warnings, and this spare will do"));
    SpareFinding::Weight weight_ = SpareFinding::Weight::Note;
};

class DifferencesPage : public ReplacePage {
    Q_DECLARE_TR_FUNCTIONS(DifferencesPage)

public:
    explicit DifferencesPage(ReplaceSession& session)
        : ReplacePage(
              session, "page_differences", tr("Differences"),
              tr("Machine data moves to the spare, and so does motor data if the motor stays. The spare "
                 "keeps its calibration. What can start motion is held back until the axis is checked.")) {
        auto* same = new QRadioButton(tr("The motor is the &same"));
        auto* changed = new QRadioButton(tr("The &motor was changed too, and needs a new alignment"));
        same->setObjectName("same_motor");
        changed->setObjectName("new_motor");
        for (QRadioButton* answer : {same, changed}) {
            connect(answer, &QRadioButton::clicked, this, [this, isNew = answer == changed] {
                session_.isNewMotor = isNew;
                enter();
                session_.changed.notify();
            });
        }
        column_->addLayout(rowOf({same, changed, nullptr}));
        column_->addWidget(table_, 1);
        column_->addWidget(counts_);
    }

    void enter() override {
        const Device& spare = *session_.device();
        const RestorePlan plan = planRestore(
            spare, *session_.backup, *session_.present,
            {.goal = RestoreGoal::Replacement, .isNewMotor = session_.isNewMotor.value_or(false)});
        std::map<std::string, Difference> differences;
        for (Difference& difference : compare(spare.dictionary(), *session_.present, *session_.backup)) {
            differences[difference.name] = std::move(difference);
        }
        std::vector<QStringList> rows;
        for (const RestoreRow& row : plan.rows) {
            const auto found = differences.extract(row.name);
            if (row.outcome != RestoreRow::Outcome::Unchanged) {
                const Difference same{.left = row.value,
                                      .right = row.value,
                                      .leftText = row.valueText,
                                      .rightText = row.valueText};
                const Difference& difference = found ? found.mapped() : same;
                rows.push_back({qt(row.label), shownOrUnknown(difference.left, difference.leftText),
                                shownOrUnknown(difference.right, difference.rightText),
                                found ? qt(describe(difference.kind)) : tr("same"), belongingOf(row.name),
                                (outcomeText(row.outcome) + ". " + qt(row.reason)).trimmed()});
            }
        }
        for (const auto& [name, difference] : differences) {
            rows.push_back({qt(difference.label), qt(difference.leftText), unknownValueText(),
                            qt(describe(difference.kind)), belongingOf(name),
                            (tr("It stays as it is.") + " " + qt(difference.note)).trimmed()});
        }
        fillRows(table_, rows);
        const RestoreReport counted{plan.rows};
        using Outcome = RestoreRow::Outcome;
        counts_->setText(
            tr("To write: %1. Already right: %2. Held back: %3. Kept: %4. Cannot be written: %5. Not in "
               "the backup: %6.")
                .arg(counted.count(Outcome::Planned))
                .arg(counted.count(Outcome::Unchanged))
                .arg(counted.count(Outcome::HeldBack))
                .arg(counted.count(Outcome::Kept))
                .arg(counted.count(Outcome::NotWritten))
                .arg(session_.backup->missing.size()));
    }

    QString obstacle() const override {
        return session_.isNewMotor ? QString() : tr("Say whether the motor is the same.");
    }

private:
    QString belongingOf(const std::string& name) const {
        const ParameterRef parameter = session_.device()->dictionary().find(name);
        const QStringList words{tr("machine"), tr("motor"), tr("calibration")};
        return parameter ? words.at(static_cast<int>(parameter->belonging)) : QString();
    }

    QTableWidget* table_ = makeTable("differences", {tr("Setting"), tr("Spare"), tr("Backup"),
                                                     tr("Difference"), tr("Data of"), tr("Plan")});
    QLabel* counts_ = wrappedLabel();
};

}  // namespace

ReplacePage* makeBackupFilePage(ReplaceSession& session) {
    return new BackupFilePage(session);
}

ReplacePage* makeOldDrivePage(ReplaceSession& session) {
    return new OldDrivePage(session);
}

ReplacePage* makeSparePage(ReplaceSession& session) {
    return new SparePage(session);
}

ReplacePage* makeDifferencesPage(ReplaceSession& session) {
    return new DifferencesPage(session);
}

}  // namespace servodesk::ui
