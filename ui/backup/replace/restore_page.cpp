#include <QPushButton>
#include <QTableWidget>

#include "app/backup/drive_traits.h"
#include "app/backup/recovery.h"
#include "app/backup/restore_words.h"
#include "ui/backup/backup_parts.h"
#include "ui/backup/replace/drive_picker.h"
#include "ui/backup/replace/pages.h"
#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

class RestorePage : public ReplacePage {
    Q_DECLARE_TR_FUNCTIONS(RestorePage)

public:
    explicit RestorePage(ReplaceSession& session)
        : ReplacePage(
              session, "page_restore", tr("Restore"),
              tr("The settings are written and read back, stored, and compared once more after a restart. "
                 "Until then the drive cannot be enabled.")) {
        state_->setObjectName("state");
        manual_->setObjectName("manual_step");
        address_->setObjectName("new_address");
        address_->setAccessibleName(tr("The drive's new address"));
        for (QPushButton* button : {start_, stored_, verify_}) {
            setLook(button, Look::Primary);
        }
        column_->addWidget(state_);
        column_->addWidget(manual_);
        column_->addLayout(rowOf({address_, follow_}));
        column_->addLayout(rowOf({start_, stored_, verify_, resume_, accept_, rollBack_, nullptr, discard_}));
        column_->addWidget(table_, 1);
        column_->addWidget(makePowerRow(session, false));
    }

    void enter() override {
        ending_.clear();
        table_->setRowCount(0);
        const RecordRef record = session_.record();
        if (record && record->damage.empty() && session_.device()->isReady()) {
            inspect([this, record](const RecoveryView& view) { showRows(view.rows, *record); });
        } else if (record) {
            std::vector<QStringList> rows;
            for (const std::string& name : record->touched) {
                rows.push_back({qt(labelOf(session_.device()->dictionary(), name)), QString(),
                                record->written.contains(name) ? tr("Written") : tr("Not known"), QString()});
            }
            fillRows(table_, rows);
        }
    }

    void refresh() override {
        const Device* device = session_.device();
        const RecordRef record = session_.record();
        const bool isOpen = record && record->damage.empty() && record->blocksEnabling();
        const auto isAt = [&](RestoreStage stage) {
            return isOpen && !record->isRollingBack && record->stage == stage;
        };
        const std::string manual =
            isOpen && !session_.isBusy() ? manualStepOf(*record, *device) : std::string();
        const bool mayStart = !record && session_.present && ending_.isEmpty();
        if (session_.isBusy() || !record) {
            state_->say(session_.isBusy() ? QString()
                        : mayStart        ? tr("Nothing has been written yet.")
                                          : ending_,
                        Look::Plain);
        } else {
            state_->say(qt(stateOf(*record)),
                        record->blocksEnabling() || !record->gaps.empty() ? Look::Warning : Look::Good);
        }
        manual_->say(qt(manual), Look::Note);

        const bool isFree =
            !session_.isBusy() && device != nullptr && device->isReady() && !isAnyAxisEnabled(*device);
        const auto offer = [isFree](QPushButton* button, bool isOffered) {
            button->setVisible(isOffered);
            button->setEnabled(isFree);
        };
        offer(start_, mayStart);
        offer(stored_, isAt(RestoreStage::Written) && !manual.empty());
        offer(verify_, isAt(RestoreStage::Stored));
        offer(resume_, isOpen && !record->isRollingBack);
        offer(accept_, isAt(RestoreStage::Refused) || isAt(RestoreStage::Forgotten));
        offer(rollBack_, record && record->damage.empty());
        discard_->setVisible(record != nullptr);
        discard_->setEnabled(!session_.isBusy());

        const bool isAway =
            isOpen && !session_.isBusy() && !device->isReady() && record->stage >= RestoreStage::Written;
        if (isAway && address_->isHidden()) {
            address_->setText(qt(addressAfterRestart(*device, record->target).text()));
        }
        address_->setVisible(isAway);
        follow_->setVisible(isAway);
    }

    QString obstacle() const override {
        const RecordRef record = session_.record();
        return record && !record->blocksEnabling() ? QString()
               : ending_.isEmpty()                 ? tr("The checks follow once the drive is restored.")
                                                   : tr("Nothing is left to do.");
    }

private:
    using Step = std::function<Task<Result<RestoreReport>>(Device&, Progress)>;

    void showRows(const std::vector<RestoreRow>& rows, const RestoreRecord& record) {
        std::vector<QStringList> lines;
        std::map<std::string, std::string> gaps = record.isRollingBack ? decltype(gaps)() : record.gaps;
        for (const RestoreRow& row : rows) {
            // On a resumed restore, what was written earlier is already right.
            if (row.outcome != RestoreRow::Outcome::Unchanged || record.touched.contains(row.name)) {
                lines.push_back({qt(row.label), qt(row.valueText), outcomeText(row.outcome), qt(row.reason)});
                gaps.erase(row.name);
            }
        }
        for (const auto& [name, reason] : gaps) {
            lines.push_back({qt(labelOf(session_.device()->dictionary(), name)), QString(),
                             tr("Not restored"), qt(reason)});
        }
        fillRows(table_, lines);
    }

    void take(const Step& step) {
        if (!session_.takeControl()) {
            return;
        }
        Device& device = *session_.device();
        session_.run(
            device, [&](Progress progress) { return step(device, std::move(progress)); },
            [this](const RestoreReport& report) {
                showRows(report.rows, *report.record);
                session_.problem = report.problem;
                if (!session_.record()) {
                    ending_ = (report.record->isRollingBack              ? tr("The restore was rolled back.")
                               : report.record->goal == RestoreGoal::Ram ? tr("The settings are in RAM only.")
                                                                         : qt(stateOf(*report.record))) +
                              " " + qt(report.summary());
                }
            });
    }

    void inspect(std::function<void(const RecoveryView&)> done) {
        Device& device = *session_.device();
        session_.run(
            device, [&](Progress progress) { return inspectRestore(device, std::move(progress)); },
            std::move(done));
    }

    void takeUnlessInDoubt(Task<Result<RestoreReport>> (*step)(Device&, Progress, bool)) {
        inspect([this, step](const RecoveryView& view) {
            const auto go = [this, step] {
                take([step](Device& device, Progress progress) {
                    return step(device, std::move(progress), true);
                });
            };
            if (view.doubt.empty()) {
                go();
            } else {
                askConfirmation(this, tr("Is this the same drive?"), qt(view.doubt), tr("It is the same"),
                                go);
            }
        });
    }

    void start() {
        take([this](Device& device, Progress progress) {
            return restore(device, *session_.backup,
                           {.progress = std::move(progress),
                            .goal = RestoreGoal::Replacement,
                            .isNewMotor = session_.isNewMotor.value_or(false),
                            .notes = session_.notes});
        });
    }

    void askToAccept() {
        askConfirmation(
            this, tr("Go on without them?"),
            tr("%1 settings stay as the drive has them, and the service record lists them as not restored.")
                .arg(session_.record()->differing.size()),
            tr("Go on"), [this] { take(acceptDifferences); });
    }

    void askToRollBack() {
        askConfirmation(this, tr("Roll back?"),
                        tr("The drive gets back the settings that it had before the restore."),
                        tr("Roll back"), [this] { takeUnlessInDoubt(rollBackRestore); });
    }

    void discard() {
        askToDiscard(this, session_.record(), [this](const Result<>& result) {
            ending_ = tr("The record was discarded.");
            session_.device()->changed.notify();
            session_.report(result);
        });
    }

    void follow() {
        const Result<DeviceAddress> address = DeviceAddress::parse(address_->text().trimmed().toStdString());
        if (!address) {
            session_.report(fail(address.error()));
            return;
        }
        Device& device = *session_.device();
        runTask(this, device, device.moveTo(*address),
                [this, &device, record = session_.record()](const Result<>& moved) {
                    session_.report(moved.and_then([&] { return claimRecord(device, *record); }));
                });
    }

    /// How it ended, if no record is left.
    QString ending_;
    Remark* state_ = new Remark;
    Remark* manual_ = new Remark;
    QLineEdit* address_ = new QLineEdit;
    QPushButton* follow_ = makeStepButton("follow", tr("&Look for it there"), [this] { follow(); });
    QPushButton* start_ = makeStepButton("start", tr("&Take control and restore"), [this] { start(); });
    QPushButton* stored_ =
        makeStepButton("stored", tr("I have &stored them"), [this] { take(noteStoredByHand); });
    QPushButton* verify_ = makeStepButton("verify", tr("&Verify"), [this] { take(verifyRestore); });
    QPushButton* resume_ =
        makeStepButton("resume", tr("&Resume"), [this] { takeUnlessInDoubt(resumeRestore); });
    QPushButton* accept_ = makeStepButton("accept", tr("&Go on without them…"), [this] { askToAccept(); });
    QPushButton* rollBack_ = makeStepButton("roll_back", tr("R&oll back…"), [this] { askToRollBack(); });
    QPushButton* discard_ = makeStepButton("discard", tr("&Discard the record…"), [this] { discard(); });
    QTableWidget* table_ = makeTable("outcomes", {tr("Setting"), tr("Value"), tr("Outcome"), tr("Reason")});
};

}  // namespace

ReplacePage* makeRestorePage(ReplaceSession& session) {
    return new RestorePage(session);
}

}  // namespace servodesk::ui
