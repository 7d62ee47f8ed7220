#include "ui/modbus/variables_page.h"

#include <set>

#include <QFileInfo>
#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTableWidget>

#include "app/files/file_io.h"
#include "app/modbus/modbus_device.h"
#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

using modbus::VariableRow;

/// Offers a list in the columns that have choices.
class VariableCells final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const std::vector<std::string> choices =
            modbus::choicesOf(static_cast<VariableRow::Column>(index.column()));
        if (choices.empty()) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        auto* list = new QComboBox(parent);
        list->addItem({});
        for (const std::string& choice : choices) {
            list->addItem(qt(choice));
        }
        return list;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (auto* list = qobject_cast<QComboBox*>(editor)) {
            list->setCurrentText(index.data().toString().toLower());
        } else {
            QStyledItemDelegate::setEditorData(editor, index);
        }
    }
};

}  // namespace

ModbusVariablesPage::ModbusVariablesPage(Device& device)
    : DeviceView(device, {}),
      table_(makeTable("modbusVariables",
                       {tr("Name"), tr("Register"), tr("Or byte"), tr("Table"), tr("Type"), tr("Word order"),
                        tr("Counts per unit"), tr("Unit"), tr("Access"), tr("Note")})),
      file_(plainLabel({}, Look::Muted)),
      outcome_(new Remark),
      warnings_(new Remark) {
    setObjectName("modbusVariablesPage");
    setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
    outcome_->setObjectName("variablesOutcome");
    warnings_->setObjectName("variablesWarnings");
    file_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    table_->setAccessibleName(tr("Variables"));
    table_->setItemDelegate(new VariableCells(table_));
    table_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                            QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    table_->setSelectionBehavior(QAbstractItemView::SelectItems);
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    table_->setTabKeyNavigation(true);
    table_->horizontalHeaderItem(VariableRow::Register)
        ->setToolTip(tr("From 0, as on the wire. What some tools call 40001 is holding register 0."));
    table_->horizontalHeaderItem(VariableRow::Offset)
        ->setToolTip(tr("The offset in TGM_Data, in place of a register."));
    int column = 0;
    for (const int digits : {22, 10, 10, 11, 8, 13, 16, 8, 8}) {
        table_->setColumnWidth(column, std::max(fontMetrics().horizontalAdvance(QString(digits, u'0')),
                                                table_->horizontalHeader()->sectionSizeHint(column)));
        ++column;
    }

    QVBoxLayout* page = columnOf({});
    page->addLayout(makeToolbar());
    page->addWidget(table_, 1);
    page->addLayout(makeLayoutRow());
    page->addWidget(outcome_);
    page->addWidget(warnings_);
    setLayout(page);
    connect(table_, &QTableWidget::itemChanged, this, [this] { noteEdit(); });
    connect(table_, &QTableWidget::itemSelectionChanged, this, [this] { refresh(); });
}

QLayout* ModbusVariablesPage::makeToolbar() {
    remove_ = makePushButton({"variablesRemove", tr("Remove"), "delete"}, [this] { removeRows(); });
    save_ = makePushButton({"variablesSave", tr("Save and use"), "save"}, [this] { save(false); });
    setLook(save_, Look::Primary);
    revert_ = makePushButton({"variablesRevert", tr("Revert"), "undo"}, [this] {
        afterAskingToDrop([this] {
            showRows();
            refresh();
        });
    });
    QHBoxLayout* row = rowOf({makePushButton({"variablesAdd", tr("Add"), "add"}, [this] { addRow(); }),
                              remove_, save_, revert_, file_,
                              makePushButton({"variablesLoad", tr("Load…"), "open"},
                                             [this] { afterAskingToDrop([this] { askToLoad(); }); }),
                              makePushButton({"variablesSaveAs", tr("Save as…")}, [this] { save(true); })});
    row->setStretchFactor(file_, 1);
    return row;
}

QLayout* ModbusVariablesPage::makeLayoutRow() {
    QHBoxLayout* row = rowOf({plainLabel(tr("The server's layout"), Look::Heading)});
    const auto place = [row](const QString& caption, QWidget* editor, int digits) {
        setEditorSize(editor, digits);
        row->addSpacing(kGap);
        editor->setAccessibleName(caption);
        row->addWidget(plainLabel(caption));
        row->addWidget(editor);
    };
    const auto add = [&](const std::string& key, const QString& caption, const QString& usual,
                         const QString& tip) {
        auto* entry = new QLineEdit;
        entry->setObjectName(qt("variables_" + key));
        entry->setPlaceholderText(usual);
        entry->setToolTip(tip);
        connect(entry, &QLineEdit::editingFinished, this, [this, key, entry] {
            if (entry->isModified()) {
                entry->setModified(false);
                use(key, entry->text().trimmed().toStdString());
            }
        });
        place(caption, entry, 11);
        entries_.emplace_back(key, entry);
    };
    add("offset", tr("Offset"), "0", tr("As in the controller's TGM.INI."));
    add("multiplier", tr("Multiplier"), device().address().port == "sim" ? "2" : "4",
        tr("As in the controller's TGM.INI. 2 for a server that is no TG Motion."));
    add("stride", tr("Stride"), tr("unknown"),
        tr("Bytes from one register of a request to its next. Give it only if you know it."));
    words_ = new DeliberateCombo;
    words_->setObjectName("variables_words");
    words_->addItem(tr("Low word first"), QString());
    words_->addItem(tr("High word first"), "high-first");
    connect(words_, &QComboBox::activated, this,
            [this] { use("words", words_->currentData().toString().toStdString()); });
    place(tr("Word order"), words_, 19);
    row->addStretch();
    return row;
}

void ModbusVariablesPage::refresh() {
    if (!reminder_ && shownList_ != modbus::formatVariableRows(*modbus::variableRowsOf(device()))) {
        showRows();
    }
    const DeviceAddress& address = device().address();
    const QString path = qt(address.option("variables"));
    file_->setText(!path.isEmpty()          ? QFileInfo(path).fileName()
                   : table_->rowCount() > 0 ? QString()
                                            : tr("Add the variables that you want to see, or load a list."));
    file_->setToolTip(plainToolTip(path));
    const QString whyNoEdits = reminder_ ? QString() : tr("The list has not been edited.");
    setObstacle(save_, whyNoEdits);
    setObstacle(revert_, whyNoEdits);
    setObstacle(remove_, table_->selectedItems().isEmpty() ? tr("Select a row first.") : QString());
    for (const auto& [key, entry] : entries_) {
        if (!entry->isModified()) {
            entry->setText(qt(address.option(key)));
        }
    }
    words_->setCurrentIndex(lowered(address.option("words")) == "high-first" ? 1 : 0);
    const std::vector<std::string> warnings = device().link().dictionaryWarnings();
    warnings_->say(
        warnings.size() > 1
            ? tr("%1 variables are out of reach. The first: %2").arg(warnings.size()).arg(qt(warnings[0]))
            : qt(join(warnings, {})),
        Look::Warning);
}

void ModbusVariablesPage::showRows() {
    const std::vector<VariableRow>& rows = *modbus::variableRowsOf(device());
    shownList_ = modbus::formatVariableRows(rows);
    reminder_.reset();
    outcome_->say({}, Look::Error);
    const QSignalBlocker quiet(table_);
    table_->setRowCount(0);
    table_->setRowCount(static_cast<int>(rows.size()));
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < VariableRow::ColumnCount; ++column) {
            table_->setItem(static_cast<int>(row), static_cast<int>(column),
                            new QTableWidgetItem(qt(rows[row].cells[column])));
        }
    }
}

std::vector<VariableRow> ModbusVariablesPage::typedRows() const {
    std::vector<VariableRow> rows;
    for (int row = 0; row < table_->rowCount(); ++row) {
        VariableRow& typed = rows.emplace_back(VariableRow{row + 1});
        for (std::size_t column = 0; column < VariableRow::ColumnCount; ++column) {
            typed.cells[column] = table_->item(row, static_cast<int>(column))->text().trimmed().toStdString();
        }
    }
    return rows;
}

void ModbusVariablesPage::noteEdit() {
    reminder_ = device().remind(Device::Reminder::UnsavedEdits,
                                Text::tr("The variable list has edits that are not saved."));
    outcome_->say(tr("Not saved yet."), Look::Warning);
    refresh();
}

void ModbusVariablesPage::addRow() {
    const int row = table_->rowCount();
    {
        const QSignalBlocker quiet(table_);
        table_->insertRow(row);
        const QStringList usual{"", "", "", "holding", "i16", "", "", "", "r", ""};
        for (int column = 0; column < usual.size(); ++column) {
            table_->setItem(row, column, new QTableWidgetItem(usual[column]));
        }
    }
    noteEdit();
    table_->setCurrentCell(row, VariableRow::Name);
    table_->editItem(table_->currentItem());
}

void ModbusVariablesPage::removeRows() {
    std::set<int, std::greater<>> rows;
    for (const QTableWidgetItem* cell : table_->selectedItems()) {
        rows.insert(cell->row());
    }
    noteEdit();
    for (const int row : rows) {
        table_->removeRow(row);
    }
    refresh();
}

void ModbusVariablesPage::afterAskingToDrop(std::function<void()> proceed) {
    if (reminder_) {
        askConfirmation(this, tr("Drop the edits?"), tr("They are not saved to a file."), tr("Drop them"),
                        std::move(proceed));
    } else {
        proceed();
    }
}

void ModbusVariablesPage::askToLoad() {
    askOpenFile(this, tr("Load a variable list"), tr("Variable lists (*.csv);;All files (*)"),
                [this](const std::string& path) { use("variables", path); });
}

void ModbusVariablesPage::save(bool asksForName) {
    const std::string path = device().address().option("variables");
    const std::vector<VariableRow> rows = typedRows();
    if (const QString problem = reasonOf(modbus::variablesOf(rows)); !problem.isEmpty()) {
        outcome_->say(problem, Look::Error);
        const auto firstBad = std::ranges::partition_point(rows, [&rows](const VariableRow& row) {
            return modbus::variablesOf({rows.begin(), rows.begin() + row.line}).has_value();
        });
        table_->setCurrentCell(firstBad->line - 1, VariableRow::Name);
    } else if (asksForName || path.empty()) {
        askSaveFile(this, tr("Save the variable list"), tr("Variable lists (*.csv)"),
                    path.empty() ? tr("variables") + ".csv" : qt(path),
                    [this](const std::string& chosen) { saveTo(chosen); });
    } else {
        saveTo(path);
    }
}

void ModbusVariablesPage::saveTo(const std::string& path) {
    if (const Result<> saved = writeFile(path, modbus::formatVariableRows(typedRows()))) {
        use("variables", path);
    } else {
        outcome_->say(reasonOf(saved), Look::Error);
    }
}

void ModbusVariablesPage::use(const std::string& key, const std::string& value) {
    runTask(this, device(), device().useOption(key, value), [this, key](const Result<>& used) {
        if (used && key == "variables") {
            showRows();
        }
        outcome_->say(reasonOf(used), Look::Error);
        refresh();
    });
}

}  // namespace servodesk::ui
