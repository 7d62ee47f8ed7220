#include "ui/backup/backup_parts.h"

#include <algorithm>

#include <QCoreApplication>
#include <QDateTime>
#include <QFileInfo>
#include <QHeaderView>
#include <QPushButton>
#include <QRegularExpression>
#include <QTableWidget>

#include "ui/fields/field.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

struct BackupParts {
    Q_DECLARE_TR_FUNCTIONS(BackupParts)
};

}  // namespace

QString parameterFileFilter() {
    return BackupParts::tr("Parameter files (*.%1)").arg(ParameterSet::kExtension);
}

QString suggestedBackupName(const std::string& name) {
    static const QRegularExpression unfit("[^\\w-]+", QRegularExpression::UseUnicodePropertiesOption);
    // With the time, since a day's job makes a backup before it and one after.
    return qt(name).replace(unfit, "-") + QDateTime::currentDateTime().toString("-yyyy-MM-dd-HHmm") + u'.' +
           ParameterSet::kExtension;
}

void askForParameterFile(QWidget* parent, const QString& title,
                         std::function<void(const ParameterSet&, const QString& name)> chosen) {
    askOpenFile(
        parent, title, parameterFileFilter(), [parent, chosen = std::move(chosen)](const std::string& path) {
            if (const Result<ParameterSet> set = loadParameterSet(path)) {
                chosen(*set, QFileInfo(qt(path)).fileName());
            } else {
                showError(parent, BackupParts::tr("The file cannot be used"), qt(set.error().message));
            }
        });
}

bool isAnyAxisEnabled(const Device& device) {
    return std::ranges::any_of(device.axes(), [](const Axis* axis) { return axis->status().enabled; });
}

QString obstacleToRestore(const Device& device) {
    return firstReason({device.isReady() ? QString() : BackupParts::tr("There is no contact with the drive."),
                        reasonOf(device.checkControlled()),
                        isAnyAxisEnabled(device)
                            ? BackupParts::tr("The power stage is on. Switch it off first.")
                            : QString()});
}

QString shownOrUnknown(const std::optional<Value>& value, const std::string& text) {
    return value ? qt(text) : unknownValueText();
}

QString outcomeText(RestoreRow::Outcome outcome) {
    switch (outcome) {
        case RestoreRow::Outcome::Written: return BackupParts::tr("Written");
        case RestoreRow::Outcome::Unchanged: return BackupParts::tr("Already right");
        case RestoreRow::Outcome::HeldBack: return BackupParts::tr("Held back");
        case RestoreRow::Outcome::NotWritten: return BackupParts::tr("Not written");
        case RestoreRow::Outcome::Kept: return BackupParts::tr("Kept");
        case RestoreRow::Outcome::Planned: return BackupParts::tr("To write");
    }
    return {};
}

QString noteOn(const RestoreRow& row, const Device& device) {
    const ParameterRef parameter = device.dictionary().find(row.name);
    if (row.outcome == RestoreRow::Outcome::NotWritten || row.outcome == RestoreRow::Outcome::Kept) {
        return BackupParts::tr("Left out: %1").arg(qt(row.reason));
    }
    if (parameter->mayBeCommand) {
        return "⚠ " + BackupParts::tr("May be a command or a set-point");
    }
    const QString caution = parameter->startsMotion(row.value) ? "⚠ " + BackupParts::tr("Can start motion")
                                                               : qt(parameter->cautionFor(row.value));
    return row.outcome == RestoreRow::Outcome::HeldBack ? caution
                                                        : (caution + " " + qt(row.reason)).trimmed();
}

QPushButton* makeStepButton(const QString& name, const QString& text, std::function<void()> pressed) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, std::move(pressed));
    return button;
}

void fillRows(QTableWidget* table, const std::vector<QStringList>& rows) {
    // Fitting each row to its text is slow for a whole dictionary.
    constexpr std::size_t mostWrappedRows = 500;
    table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table->setRowCount(0);
    for (const QStringList& row : rows) {
        appendRow(table, row);
    }
    fitColumns(table);
    table->setWordWrap(rows.size() <= mostWrappedRows);
    if (table->wordWrap()) {
        table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    }
}

void makeTickable(QTableWidget* table, int row, const std::string& name, bool isTicked) {
    QTableWidgetItem* item = table->item(row, 0);
    item->setData(Qt::UserRole, qt(name));
    item->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
    if (!table->property("ticksRows").toBool()) {
        table->setProperty("ticksRows", true);
        QObject::connect(table, &QTableWidget::currentCellChanged, table, [table](int current, int column) {
            if (column > 0) {
                table->setCurrentCell(current, 0);
            }
        });
    }
}

std::set<std::string> tickedNames(const QTableWidget* table) {
    std::set<std::string> names;
    for (int row = 0; row < table->rowCount(); ++row) {
        if (const QTableWidgetItem* item = table->item(row, 0);
            item != nullptr && item->checkState() == Qt::Checked) {
            names.insert(item->data(Qt::UserRole).toString().toStdString());
        }
    }
    return names;
}

}  // namespace servodesk::ui
