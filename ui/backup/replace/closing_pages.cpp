// The last pages: the release of what was held back, and the service record.
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

#include "app/backup/commissioning.h"
#include "app/backup/restore_words.h"
#include "app/backup/service_record.h"
#include "ui/backup/backup_parts.h"
#include "ui/backup/replace/pages.h"
#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

class ReleasePage : public ReplacePage {
    Q_DECLARE_TR_FUNCTIONS(ReleasePage)

public:
    explicit ReleasePage(ReplaceSession& session)
        : ReplacePage(
              session, "page_release", tr("Release"),
              tr("With these settings the machine can move by itself once it is enabled. They are written, "
                 "stored and verified, with whatever you set during the checks. If that takes a restart, "
                 "the machine must home again.")) {
        isOff_->setObjectName("hardware_enable_off");
        state_->setObjectName("release_state");
        setLook(release_, Look::Primary);
        connect(isOff_, &QCheckBox::toggled, this, [this] { refresh(); });
        column_->addWidget(table_, 1);
        column_->addWidget(state_);
        column_->addWidget(makePowerRow(session, false));
        column_->addLayout(rowOf({isOff_, release_, nullptr}));
    }

    void enter() override {
        const RecordRef record = session_.record();
        const Dictionary& dictionary = session_.device()->dictionary();
        std::vector<QStringList> rows;
        std::vector<std::string> names;
        for (const auto& [name, value] : record ? record->held : Values()) {
            if (const ParameterRef parameter = dictionary.find(name)) {
                const RestoreRow row{.name = name, .outcome = RestoreRow::Outcome::HeldBack, .value = value};
                rows.push_back({qt(parameter->fullLabel()), qt(parameter->displayWithUnit(value)),
                                noteOn(row, *session_.device())});
                names.push_back(name);
            }
        }
        fillRows(table_, rows);
        for (int row = 0; const std::string& name : names) {
            makeTickable(table_, row++, name, !dictionary.find(name)->mayBeCommand);
        }
        fitColumns(table_);
        isOff_->setChecked(false);
    }

    void refresh() override {
        const RecordRef record = session_.record();
        if (!record) {
            return;
        }
        const Device& device = *session_.device();
        const bool isAnyHeld = table_->rowCount() > 0;
        isOff_->setVisible(isAnyHeld);
        release_->setText(isAnyHeld ? tr("&Release the ticked, store and verify")
                                    : tr("Sto&re and verify again"));
        release_->setEnabled((isOff_->isChecked() || !isAnyHeld) && !session_.isBusy() && device.isReady() &&
                             !isAnyAxisEnabled(device));
        state_->say(session_.isBusy() || isAnyHeld ? QString()
                    : record->isReleasing          ? qt(stateOf(*record))
                                                   : tr("Nothing was held back."),
                    Look::Plain);
    }

    QString obstacle() const override {
        const RecordRef record = session_.record();
        return record && record->held.empty() ? QString()
                                              : tr("Release the settings, with or without ticks.");
    }

private:
    void release() {
        if (session_.takeControl()) {
            Device& device = *session_.device();
            session_.run(
                device,
                [&](Progress progress) {
                    return releaseHeldBack(device, tickedNames(table_), std::move(progress));
                },
                [this](const RestoreReport& report) {
                    session_.problem = report.problem;
                    enter();
                });
        }
    }

    QTableWidget* table_ = makeTable("held", {tr("Setting"), tr("Value"), tr("Note")});
    Remark* state_ = new Remark;
    QCheckBox* isOff_ = new QCheckBox(tr("The &hardware enable is off"));
    QPushButton* release_ = makeStepButton("release", {}, [this] { release(); });
};

class ServiceRecordPage : public ReplacePage {
    Q_DECLARE_TR_FUNCTIONS(ServiceRecordPage)

public:
    explicit ServiceRecordPage(ReplaceSession& session)
        : ReplacePage(session, "page_record", tr("Service record"),
                      tr("Save a backup of the new drive. The record of this replacement goes beside it.")) {
        technician_->setObjectName("technician");
        note_->setObjectName("note");
        text_->setObjectName("service_text");
        text_->setReadOnly(true);
        text_->setTabChangesFocus(true);
        saved_->setTextInteractionFlags(Qt::TextSelectableByMouse);
        setLook(save_, Look::Primary);
        auto* form = new QFormLayout;
        form->addRow(tr("&Technician"), technician_);
        form->addRow(tr("N&ote"), note_);
        column_->addLayout(form);
        column_->addLayout(rowOf({save_, nullptr}));
        column_->addWidget(saved_);
        column_->addWidget(text_, 1);
    }

    void refresh() override {
        const bool isOpen = session_.record() && !session_.isBusy();
        for (QWidget* widget : std::initializer_list<QWidget*>{technician_, note_, save_}) {
            widget->setEnabled(isOpen);
        }
    }

private:
    void askForPath() {
        const RecordRef record = session_.record();
        const std::string name = record->backup.axis.empty() ? session_.spare()->name() : record->backup.axis;
        askSaveFile(this, tr("Save the new backup"), parameterFileFilter(), suggestedBackupName(name),
                    [this](const std::string& path) { save(path); });
    }

    void save(const std::string& path) {
        Device& device = *session_.device();
        const ServiceDetails details{path, technician_->text().trimmed().toStdString(),
                                     note_->text().trimmed().toStdString(), session_.repeatedMove};
        session_.run(
            device,
            [&](Progress progress) { return finishReplacement(device, details, std::move(progress)); },
            [this](const ServiceRecord& service) {
                text_->setPlainText(qt(service.text));
                saved_->say(tr("The replacement is finished. Its record is in %1").arg(qt(service.path)),
                            Look::Good);
                session_.spare()->compareWith(tr("the one last saved").toStdString(), service.backup);
            });
    }

    QLineEdit* technician_ = new QLineEdit;
    QLineEdit* note_ = new QLineEdit;
    QPushButton* save_ = makeStepButton("finish", tr("&Save the new backup…"), [this] { askForPath(); });
    Remark* saved_ = new Remark;
    QPlainTextEdit* text_ = new QPlainTextEdit;
};

}  // namespace

ReplacePage* makeReleasePage(ReplaceSession& session) {
    return new ReleasePage(session);
}

ReplacePage* makeServiceRecordPage(ReplaceSession& session) {
    return new ServiceRecordPage(session);
}

}  // namespace servodesk::ui
