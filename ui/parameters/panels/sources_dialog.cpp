#include "ui/parameters/panels/sources_dialog.h"

#include <algorithm>

#include <QFileInfo>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>

#include "app/dictionaries/export.h"
#include "app/files/file_io.h"
#include "app/tgz/registers/user_registers.h"
#include "protocols/base/text.h"
#include "ui/backup/backup_parts.h"
#include "ui/backup/progress_dialog.h"
#include "ui/device_task.h"
#include "ui/fields/controls.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

SourcesDialog::SourcesDialog(MachineAxis& axis, QWidget* parent)
    : QDialog(parent),
      axis_(axis),
      device_(*axis.device()),
      summary_(wrappedLabel()),
      outcome_(new Remark),
      warnings_(new QPlainTextEdit),
      dictionaryChanged_(device_.dictionaryChanged.connect([this] { refresh(); })) {
    setObjectName("dictionaryDialog");
    setWindowTitle(tr("Dictionary of %1").arg(qt(axis.name())));
    summary_->setObjectName("dictionarySummary");
    outcome_->setObjectName("dictionaryOutcome");
    warnings_->setObjectName("dictionaryWarnings");
    warnings_->setAccessibleName(tr("Warnings"));
    warnings_->setReadOnly(true);
    warnings_->setTabChangesFocus(true);
    warnings_->setPlaceholderText(tr("No warnings."));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * kGap, 2 * kGap, 2 * kGap, 2 * kGap);
    column->setSpacing(kGap + kGap / 2);
    column->addWidget(plainLabel(windowTitle(), Look::Title));
    column->addWidget(summary_);
    column->addWidget(warnings_, 1);
    column->addWidget(outcome_);
    column->addLayout(makeButtons());
    resize(720, 440);
    refresh();
}

void SourcesDialog::listSources() {
    std::vector<std::string> keys = device_.link().changeableOptions();
    // A file that the drive has no use for can still be removed.
    for (const char* key : {"eds", "esi", "registers"}) {
        if (device_.address().options.contains(key) && std::ranges::count(keys, key) == 0) {
            keys.emplace_back(key);
        }
    }
    if (std::exchange(options_, keys) == keys && sources_ != nullptr) {
        return;
    }
    if (sources_ != nullptr) {
        sources_->hide();
        sources_->deleteLater();
    }
    files_.clear();
    firmware_ = nullptr;
    sources_ = new QWidget;
    qobject_cast<QBoxLayout*>(layout())->insertWidget(2, sources_);
    QFormLayout& form = *new QFormLayout(sources_);
    form.setContentsMargins({});
    form.setHorizontalSpacing(2 * kGap);
    if (axis_.isDrive() && device_.dictionary().family() == "tga") {
        addFileRow(form, "map", tr("Address map"), tr("Address maps (*.csv)"));
    }
    for (const std::string& key : keys) {
        if (key == "eds") {
            addFileRow(form, key, tr("EDS or DCF"), tr("Device descriptions (*.eds *.dcf)"));
        } else if (key == "esi") {
            addFileRow(form, key, tr("ESI"), tr("Slave descriptions (*.xml)"));
        } else if (key == "registers") {
            addFileRow(form, key, tr("Register list"), tr("Register lists (*.csv)"));
            addTemplateRow(form);
        } else if (key == "variables") {
            addFileRow(form, key, tr("Variable list"), tr("Variable lists (*.csv)"));
        }
    }
    if (std::ranges::count(keys, "firmware") > 0) {
        addFirmwareRow(form);
    }
}

void SourcesDialog::addFileRow(QFormLayout& form, const std::string& key, const QString& label,
                               const QString& filter) {
    const FileRow file{key, new QLineEdit,
                       makeStepButton("remove_" + qt(key), tr("Remove"), [this, key] { use(key, {}); })};
    file.path->setObjectName("path_" + qt(key));
    file.path->setAccessibleName(label);
    file.path->setReadOnly(true);
    file.path->setPlaceholderText(tr("none"));
    auto* row = new QHBoxLayout;
    row->setSpacing(kGap);
    row->addWidget(file.path, 1);
    row->addWidget(makeStepButton("load_" + qt(key), tr("Load…"), [this, key, label, filter] {
        askOpenFile(this, label, filter + ";;" + tr("All files (*)"),
                    [this, key](const std::string& path) { use(key, path); });
    }));
    row->addWidget(file.remove);
    form.addRow(label, row);
    files_.push_back(file);
}

void SourcesDialog::addTemplateRow(QFormLayout& form) {
    auto* blank = new LinkButton(tr("Save a list to fill in…"));
    blank->setObjectName("saveRegisterTemplate");
    connect(blank, &LinkButton::clicked, this, [this] {
        askSaveFile(this, tr("Save a register list to fill in"), tr("Register lists (*.csv)"),
                    tr("registers") + ".csv", [this](const std::string& path) {
                        const Result<> saved = writeFile(path, tgz::registerListTemplate());
                        outcome_->say(saved ? tr("Saved %1").arg(qt(path)) : reasonOf(saved),
                                      saved ? Look::Good : Look::Error);
                    });
    });
    form.addRow(" ", blank);
}

void SourcesDialog::addFirmwareRow(QFormLayout& form) {
    firmware_ = new DeliberateCombo;
    firmware_->setObjectName("firmwareGeneration");
    firmware_->addItem(tr("Newer: torque 1000 = M-Inull; D-Mode 9 and 10 for torque and speed"), "newer");
    firmware_->addItem(tr("Older: torque 32767 = M-Ipeak; D-Mode 1 and 2 for torque and speed"), "older");
    connect(firmware_, &QComboBox::activated, this,
            [this] { chooseFirmware(firmware_->currentData().toString().toStdString()); });
    form.addRow(tr("&Firmware"), firmware_);
}

QLayout* SourcesDialog::makeButtons() {
    QPushButton* dcf = makeStepButton("exportDcf", tr("Export as DCF…"),
                                      [this] { askToExport("dcf", tr("Device configurations (*.dcf)")); });
    if (!canExportDcf(device_.dictionary())) {
        dcf->setEnabled(false);
        dcf->setToolTip(tr("A DCF holds CANopen objects, and this device has none."));
    }
    QPushButton* close = makeStepButton("cancel", tr("Close"), [this] { reject(); });
    close->setDefault(true);
    auto* row = new QHBoxLayout;
    row->addWidget(dcf);
    row->addWidget(makeStepButton("exportCsv", tr("Export as CSV…"),
                                  [this] { askToExport("csv", tr("Tables (*.csv)")); }));
    row->addStretch();
    row->addWidget(close);
    return row;
}

void SourcesDialog::chooseFirmware(const std::string& generation) {
    // The list shows what is in force, whatever becomes of the question.
    refresh();
    if (generation == device_.address().option("firmware", "newer")) {
        return;
    }
    if (generation == "newer") {
        use("firmware", {});
        return;
    }
    askConfirmation(this, tr("Is this the older firmware?"),
                    tr("A drive with the newer firmware takes a torque on the older scale for many times as "
                       "much: 16 times if M-Ipeak is twice M-Inull. Choose it only if the drive's maker has "
                       "confirmed it."),
                    tr("Use the older scale"), [this, generation] { use("firmware", generation); });
}

void SourcesDialog::use(const std::string& key, const std::string& value) {
    const auto report = [this](const Result<>& used) { outcome_->say(reasonOf(used), Look::Error); };
    if (key == "map") {
        report(device_.useAddressMap(value));
        return;
    }
    outcome_->say(tr("Reading…"), Look::Muted);
    runTask(this, device_, device_.useOption(key, value), report);
}

void SourcesDialog::askToExport(const QString& extension, const QString& filter) {
    askSaveFile(this, tr("Export the dictionary"), filter, qt(axis_.name()) + u'.' + extension,
                [this](const std::string& path) { exportTo(path); });
}

void SourcesDialog::exportTo(const std::string& path) {
    const auto start = [&](const Progress& progress) {
        const auto advance = [report = progress.report](std::size_t done, std::size_t total) {
            report(static_cast<int>(done), static_cast<int>(total));
        };
        return exportDictionary(device_, path, advance, progress.cancellation);
    };
    runWithProgress(
        this, device_, tr("Reading the values"), start, [this, path](const Result<ExportReport>& report) {
            if (!report) {
                outcome_->say(reasonOf(report),
                              report.error().cause == Cause::Cancelled ? Look::Muted : Look::Error);
                return;
            }
            refresh();
            QString text =
                tr("Saved %1 with %2 values.").arg(QFileInfo(qt(path)).fileName()).arg(report->valueCount);
            // A description has no values to miss.
            const bool isPartial = !report->unread.empty() && axis_.isDrive();
            if (isPartial) {
                text += " " + tr("It lacks the %1 that could not be read, which are listed above.")
                                  .arg(report->unread.size());
                warnings_->appendPlainText(qt(join(report->unread, "\n")));
            }
            outcome_->say(text, isPartial ? Look::Warning : Look::Good);
        });
}

void SourcesDialog::refresh() {
    listSources();
    const std::vector<ParameterRef>& all = device_.dictionary().parameters();
    const auto hidden = std::ranges::count_if(
        all, [](const ParameterRef& each) { return !each->address && each->isSimulatorOnly; });
    const auto unknown =
        std::ranges::count_if(all, [](const ParameterRef& each) { return !each->address; }) - hidden;
    QString summary = tr("%1 parameters.").arg(std::ssize(all) - hidden);
    if (unknown > 0 && axis_.isDrive()) {
        summary += " " + tr("The addresses of %1 are not public, so they stay disabled until you load the "
                            "drive's own list.")
                             .arg(unknown);
    }
    summary_->setText(summary);
    for (const FileRow& file : files_) {
        file.path->setText(qt(device_.address().option(file.key)));
        file.remove->setEnabled(!file.path->text().isEmpty());
    }
    if (firmware_ != nullptr) {
        firmware_->setCurrentIndex(
            firmware_->findData(qt(lowered(device_.address().option("firmware", "newer")))));
    }
    warnings_->setPlainText(qt(join(device_.link().dictionaryWarnings(), "\n")));
}

}  // namespace servodesk::ui
