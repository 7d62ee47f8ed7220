#include "ui/tuning/report/report_page.h"

#include <QDir>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QTableWidget>

#include "app/project/machine_axis.h"
#include "ui/fields/table.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/tuning/report/commissioning_report.h"
#include "ui/tuning/report/settings_table.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

ReportPage::ReportPage(TuningHost& host)
    : TuningPage(host),
      machine_(new QLineEdit),
      author_(new QLineEdit),
      notes_(new QPlainTextEdit),
      save_(makePushButton({"saveReport", tr("Save the report…"), "export", tr("As a PDF file.")},
                           [this] { askToSave(); })),
      settings_(makeTable("reportSettings", settingsHeadings())) {
    machine_->setObjectName("reportMachine");
    author_->setObjectName("reportAuthor");
    notes_->setObjectName("reportNotes");
    notes_->setAccessibleName(tr("Notes"));
    notes_->setPlaceholderText(tr("Notes"));
    notes_->setTabChangesFocus(true);
    machine_->setMaxLength(200);
    author_->setMaxLength(200);
    setLook(save_, Look::Primary);
    keepWordsInProject();

    auto* words = new Card(tr("Commissioning report"));
    words->add(wrappedLabel(tr("It holds the machine, the checklist, the parameters before and after, the "
                               "margins, the plots and the trials. The project keeps what you type here."),
                            Look::Muted));
    words->add(makeCaptioned(tr("Machine"), machine_, 32));
    words->add(makeCaptioned(tr("Commissioned by"), author_, 32));
    words->add(notes_, 1);
    words->add(rowOf({save_, nullptr}));
    auto* settings = new Card(tr("Parameters before and after"));
    settings->add(settings_, 1);
    settings->add(wrappedLabel(settingsFootnote(), Look::Muted));
    layOutSideBySide(this, {{words, 2}, {settings, 3}});
}

void ReportPage::keepWordsInProject() {
    MachineAxis& axis = host().axis();
    for (const auto& [field, key] :
         {std::pair(machine_, "report.machine"), std::pair(author_, "report.author")}) {
        field->setText(qt(axis.text(key)));
        connect(field, &QLineEdit::textChanged, this,
                [&axis, key = key](const QString& text) { axis.keepText(key, text.toStdString()); });
        // The device's other axis has a page of its own.
        sharedWords_.push_back(axis.entryChanged.connect([&axis, field = field, key = key](bool /*typed*/) {
            if (field->text() != qt(axis.text(key))) {
                field->setText(qt(axis.text(key)));
            }
        }));
    }
    const std::string key = "report.notes." + std::to_string(axis.device()->chosenAxis());
    notes_->setPlainText(qt(axis.text(key)));
    connect(notes_, &QPlainTextEdit::textChanged, this,
            [this, &axis, key] { axis.keepText(key, notes_->toPlainText().toStdString()); });
}

void ReportPage::showEvent(QShowEvent* event) {
    Device& drive = tuner().drive();
    const std::vector<std::string> names = reportedSettings(tuner(), host().driveAxis());
    whileShown_ = {drive.watch(names), drive.readingChanged.connect([this, names](const std::string& name) {
                       if (std::ranges::count(names, name) > 0) {
                           host().refreshSoon();
                       }
                   })};
    TuningPage::showEvent(event);
}

void ReportPage::hideEvent(QHideEvent* event) {
    whileShown_.clear();
    TuningPage::hideEvent(event);
}

void ReportPage::refresh() {
    setObstacle(save_, whyGainsUnsettled());
    std::vector<QStringList> rows = settingsRows(tuner(), host().driveAxis());
    if (rows == rows_) {
        return;
    }
    rows_ = std::move(rows);
    settings_->setRowCount(static_cast<int>(rows_.size()));
    for (int row = 0; row < settings_->rowCount(); ++row) {
        for (int column = 0; column < settings_->columnCount(); ++column) {
            setCell(settings_, row, column, rows_[static_cast<std::size_t>(row)].value(column));
        }
    }
    fitColumns(settings_);
}

void ReportPage::askToSave() {
    static const QRegularExpression kUnfitForFiles(R"([\\/:*?"<>|])");
    askSaveFile(
        this, tr("Save the commissioning report"), tr("PDF document (*.pdf)"),
        tr("%1 commissioning").arg(nameOfTunedAxis(host().axis()).replace(kUnfitForFiles, "_")) + ".pdf",
        [this](const std::string& path) { save(path); });
}

void ReportPage::save(const std::string& path) {
    const QString problem =
        !whyGainsUnsettled().isEmpty()
            ? whyGainsUnsettled()
            : reasonOf(commissioningReport(
                           tuner(), host().axis(), host().driveAxis(),
                           {machine_->text().trimmed(), author_->text().trimmed(), notes_->toPlainText()})
                           .savePdf(path));
    if (problem.isEmpty()) {
        host().report(tr("Saved %1.").arg(QDir::toNativeSeparators(qt(path))).toStdString());
    } else {
        showError(this, tr("The report was not saved"), problem);
    }
}

}  // namespace servodesk::ui
