#include "ui/parameters/parameters_workspace.h"

#include <algorithm>

#include <QBoxLayout>
#include <QCheckBox>
#include <QEvent>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QTableView>

#include "ui/parameters/parameter_model.h"
#include "ui/parameters/ram_editor.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {

class ParameterFilter : public QSortFilterProxyModel {
public:
    explicit ParameterFilter(ParameterModel* model) : QSortFilterProxyModel(model), model_(model) {
        setSourceModel(model);
    }

    void setCriteria(const QString& words, bool onlyDifferences) {
        words_ = words.split(u' ', Qt::SkipEmptyParts);
        onlyDifferences_ = onlyDifferences;
        invalidateRowsFilter();
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex& /*parent*/) const override {
        const Parameter& parameter = *model_->parameter(row);
        const auto mentions = [&](const QString& word) {
            const QString text = qt(parameter.name + " " + parameter.fullLabel() + " " + parameter.group) +
                                 " " + model_->index(row, ParameterModel::Address).data().toString();
            return text.contains(word, Qt::CaseInsensitive);
        };
        return std::ranges::all_of(words_, mentions) && (!onlyDifferences_ || model_->mayDiffer(parameter));
    }

private:
    ParameterModel* model_;
    QStringList words_;
    bool onlyDifferences_ = false;
};

ParametersWorkspace::ParametersWorkspace(MachineAxis& axis, QWidget* parent)
    : QWidget(parent),
      axis_(axis),
      model_(new ParameterModel(axis, this)),
      filter_(new ParameterFilter(model_)),
      table_(makeTableView(filter_, {25, 16, 17, 21, 17, 8, 21, 14})),
      comparisonName_(plainLabel({}, Look::Muted)),
      details_(wrappedLabel({}, Look::Muted)) {
    table_->setObjectName("parameterTable");
    table_->setColumnHidden(ParameterModel::Eeprom, axis.isOffline() || !model_->hasSettings());
    if (!model_->hasSettings()) {
        table_->hideColumn(ParameterModel::File);
        const int spare = fontMetrics().horizontalAdvance(QString(9, u'0'));
        for (const int column : {ParameterModel::Label, ParameterModel::Range, ParameterModel::Address}) {
            table_->setColumnWidth(column, table_->columnWidth(column) + spare);
        }
    }
    details_->setObjectName("parameterDetails");
    details_->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    details_->setAlignment(Qt::AlignTop);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(kGap, kGap, kGap, 0);
    column->setSpacing(kGap);
    column->addLayout(makeControls());
    column->addWidget(table_, 1);
    column->addWidget(details_);

    setUpEditing();
    table_->viewport()->installEventFilter(this);
    connect(table_->verticalScrollBar(), &QScrollBar::valueChanged, this, [this] { watchSoon(); });
    connect(filter_, &QAbstractItemModel::rowsInserted, this, [this] { watchSoon(); });
    connect(filter_, &QAbstractItemModel::rowsRemoved, this, [this] { watchSoon(); });
    connect(filter_, &QAbstractItemModel::modelReset, this, [this] { watchSoon(); });
    connect(table_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this] { describeCurrentRow(); });
    subscriptions_.push_back(axis.changed.connect([this] {
        nameComparison();
        describeCurrentRow();
    }));
    nameComparison();
    describeCurrentRow();
}

QLayout* ParametersWorkspace::makeControls() {
    QLineEdit* search = makeSearchField(tr("Search parameters"));
    search->setObjectName("parameterSearch");
    setFocusProxy(search);
    auto* onlyDifferences = new QCheckBox(tr("Only differences"));
    onlyDifferences->setObjectName("onlyDifferences");
    const auto applyFilter = [this, search, onlyDifferences] {
        filter_->setCriteria(search->text(), onlyDifferences->isChecked());
    };
    connect(search, &QLineEdit::textChanged, this, applyFilter);
    connect(onlyDifferences, &QCheckBox::toggled, this, applyFilter);

    auto* compare = new QPushButton(icon("file"), tr("Compare with a file…"));
    compare->setObjectName("compareWithFile");
    connect(compare, &QPushButton::clicked, this, [this] { chooseComparison(); });
    comparisonName_->setObjectName("comparisonName");
    comparisonName_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    comparisonName_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* row = new QHBoxLayout;
    row->addWidget(search, 1);
    row->addWidget(onlyDifferences);
    row->addWidget(comparisonName_, 2);
    row->addWidget(compare);
    if (!model_->hasSettings()) {
        onlyDifferences->hide();
        compare->hide();
    }
    if (axis_.device()->acceptsMoreParameters()) {
        addRegisterControls(*row, search);
    }
    return row;
}

void ParametersWorkspace::addRegisterControls(QBoxLayout& row, QLineEdit* search) {
    auto* name = new QLineEdit;
    name->setObjectName("registerName");
    name->setAccessibleName(tr("Register to add"));
    name->setPlaceholderText(tr("Any register, such as Servo[0].Position or Data.i32[16]"));
    auto* add = new QPushButton(icon("add"), tr("Add"));
    add->setObjectName("addRegister");
    row.addWidget(name, 2);
    row.addWidget(add);
    connect(name, &QLineEdit::returnPressed, add, &QPushButton::click);
    connect(add, &QPushButton::clicked, this, [this, name, search] {
        const Result<ParameterRef> added = axis_.device()->addParameter(name->text().trimmed().toStdString());
        setLook(name, added ? Look::Plain : Look::Error);
        if (!added) {
            showRefusal(reasonOf(added));
            return;
        }
        name->clear();
        search->clear();
        for (int each = 0; each < filter_->rowCount(); ++each) {
            if (const QModelIndex index = filter_->index(each, ParameterModel::Ram);
                parameterAt(index)->name == (*added)->name) {
                table_->setCurrentIndex(index);
                table_->scrollTo(index);
            }
        }
    });
}

void ParametersWorkspace::showRefusal(const QString& reason) {
    details_->setText(reason);
    setLook(details_, Look::Error);
}

void ParametersWorkspace::setUpEditing() {
    auto* editor = new RamEditor(
        *axis_.device(), [this](const QModelIndex& index) { return parameterAt(index); }, table_);
    table_->setItemDelegateForColumn(ParameterModel::Ram, editor);
    table_->setEditTriggers(QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    connect(table_, &QTableView::activated, this, [this](const QModelIndex& index) {
        const QModelIndex ram = index.siblingAtColumn(ParameterModel::Ram);
        table_->setCurrentIndex(ram);
        if (ram.flags().testFlag(Qt::ItemIsEditable)) {
            table_->edit(ram);
        }
    });
    connect(editor, &RamEditor::closeEditor, this, [this] { describeCurrentRow(); });
    subscriptions_.push_back(editor->refused.connect([this](const QString& reason) { showRefusal(reason); }));
}

ParameterRef ParametersWorkspace::parameterAt(const QModelIndex& index) const {
    return model_->parameter(filter_->mapToSource(index).row());
}

bool ParametersWorkspace::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide || event->type() == QEvent::Resize) {
        watchSoon();
    }
    return false;
}

void ParametersWorkspace::watchSoon() {
    if (!std::exchange(watchIsDue_, true)) {
        QMetaObject::invokeMethod(this, [this] { watchRowsInSight(); }, Qt::QueuedConnection);
    }
}

void ParametersWorkspace::watchRowsInSight() {
    watchIsDue_ = false;
    Device& device = *axis_.device();
    std::vector<std::string> names;
    const int height = isVisible() ? table_->viewport()->height() : 0;
    for (int row = std::max(0, table_->rowAt(0));
         row < filter_->rowCount() && table_->rowViewportPosition(row) < height; ++row) {
        const ParameterRef parameter = parameterAt(filter_->index(row, 0));
        if (parameter->kind != ParameterKind::Command && device.checkAvailable(parameter->name)) {
            names.push_back(parameter->name);
        }
    }
    if (names != watchedNames_) {
        watchedNames_ = names;
        watch_ = device.watch(std::move(names));
    }
}

void ParametersWorkspace::describeCurrentRow() {
    setLook(details_, Look::Muted);
    QString howToEdit = tr("Double-click or press Enter to edit. Only Enter sends the new value.");
    if (axis_.device()->acceptsMoreParameters()) {
        howToEdit += " " + tr("A register acts at once, and can move the axis.");
    }
    if (!table_->currentIndex().isValid()) {
        details_->setText(howToEdit);
        return;
    }
    const ParameterRef parameter = parameterAt(table_->currentIndex());
    const QString obstacle = model_->whyReadOnly(*parameter);
    details_->setText(qt(parameter->name + ": " + parameter->help) + "\n" +
                      (obstacle.isEmpty() ? howToEdit : obstacle));
}

void ParametersWorkspace::nameComparison() {
    const std::optional<NamedParameterSet>& comparison = axis_.comparison();
    if (!comparison) {
        comparisonName_->clear();
        return;
    }
    const QString text =
        comparison->parameters.simulated ? tr("File: %1 (from a simulator)") : tr("File: %1");
    comparisonName_->setText(text.arg(qt(comparison->name)));
}

void ParametersWorkspace::chooseComparison() {
    const QString filter = tr("Parameter files (*.%1)").arg(ParameterSet::kExtension);
    askOpenFile(this, tr("Compare with a parameter file"), filter, [this](const std::string& path) {
        if (const Result<ParameterSet> set = loadParameterSet(path)) {
            axis_.compareWith(QFileInfo(qt(path)).fileName().toStdString(), *set);
        } else {
            showError(this, tr("The file cannot be used"), qt(set.error().message));
        }
    });
}

}  // namespace servodesk::ui
