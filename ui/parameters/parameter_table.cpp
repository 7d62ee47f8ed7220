#include "ui/parameters/parameter_table.h"

#include <algorithm>

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QMouseEvent>
#include <QScrollBar>

#include "app/files/spreadsheet_text.h"
#include "ui/parameters/ram_editor.h"
#include "ui/qt_text.h"
#include "ui/scope/panel/signal_drag.h"
#include "ui/shell/actions.h"
#include "ui/theme/theme.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {

ParameterTable::ParameterTable(ParameterModel& model, bool offersWatching)
    : model_(model), editor_(new RamEditor(*this)) {
    setObjectName("parameterTable");
    setAccessibleName(tr("Parameters"));
    setModel(&model);
    makeCompact(this);
    setItemDelegate(editor_);
    setSelectionMode(ExtendedSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(EditKeyPressed | AnyKeyPressed);
    horizontalHeader()->setContextMenuPolicy(Qt::CustomContextMenu);
    addRowActions(offersWatching);
    keepPlaceOverResets();

    connect(horizontalHeader(), &QWidget::customContextMenuRequested, this, &ParameterTable::offerColumns);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, [this](int column) {
        isDescriptionSized_ = isDescriptionSized_ ||
                              (column == ParameterModel::Description && horizontalHeader()->underMouse() &&
                               QGuiApplication::mouseButtons() != Qt::NoButton);
    });
    connect(this, &QTableView::doubleClicked, this, &ParameterTable::activate);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, [this] { watchSoon(); });
    subscriptions_ = {model.axis().changed.connect([this] { showColumns(); }),
                      model.relisted.connect([this] { sizeColumns(); })};
    sizeColumns();
}

void ParameterTable::addRowActions(bool offersWatching) {
    const auto add = [this](const ActionSpec& spec, std::function<void()> run) {
        QAction* action = makeAction(this, spec, std::move(run));
        action->setShortcutContext(Qt::WidgetShortcut);
        addAction(action);
    };
    add({"toggleFavourite", tr("Add to or remove from the &favourites"), "star", {tr("Ctrl+Shift+F")}},
        [this] { toggleListed(ParameterMemory::List::Favourites); });
    if (offersWatching) {
        add({"toggleWatched", tr("Add to or remove from the &watch list"), "watch", {tr("Ctrl+Shift+W")}},
            [this] { toggleListed(ParameterMemory::List::Watched); });
    }
    if (model_.axis().isDrive()) {
        new SignalDrag(*this, *model_.axis().device(), [this] {
            std::vector<ParameterRef> selected;
            for (const int line : selectedLines()) {
                if (ParameterRef parameter =
                        model_.parameterAt(valueCellOf(model_.index(line, currentIndex().column())))) {
                    selected.push_back(std::move(parameter));
                }
            }
            return selected;
        });
    }
    add({"copyRows", tr("&Copy the rows"), "copy", QKeySequence::Copy}, [this] { copySelection(); });
    add({"chooseColumns", tr("C&olumns…"), "table"}, [this] { offerColumns({}); });
}

void ParameterTable::keepPlaceOverResets() {
    connect(&model_, &QAbstractItemModel::modelReset, this, [this] {
        // The selection model forgets the current row without a word.
        if (const QModelIndex index = model_.indexOf(currentName_); index.isValid()) {
            setAutoScroll(false);
            setCurrentIndex(index);
            setAutoScroll(true);
        }
        watchSoon();
    });
}

void ParameterTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    if (const ParameterRef parameter = model_.parameterAt(valueCellOf(current))) {
        currentName_ = parameter->name;
    }
    viewport()->update();
}

void ParameterTable::sizeColumns() {
    const Device& device = *model_.axis().device();
    const std::string& family = device.dictionary().family();
    const bool isByIndex = family == "canopen" || family == "ethercat";
    const bool hasAxes = model_.rows().axisCount() > 1;
    const std::map<int, int> digitsByKind{{ParameterModel::Label, family == "tgz"                 ? 22
                                                                  : model_.axis().isDescription() ? 42
                                                                                                  : 29},
                                          {ParameterModel::File, 14},
                                          {ParameterModel::Ram, hasAxes ? 15 : 18},
                                          {ParameterModel::Eeprom, 12},
                                          {ParameterModel::Unit, 7},
                                          {ParameterModel::Range, model_.hasSettings() ? 12 : 20},
                                          {ParameterModel::Default, 12},
                                          {ParameterModel::Description, 30},
                                          {ParameterModel::Address, hasAxes     ? 26
                                                                    : isByIndex ? 14
                                                                                : 19},
                                          {ParameterModel::Group, 20},
                                          {ParameterModel::Source, 14}};
    for (int column = 0; column < ParameterModel::ColumnCount; ++column) {
        setColumnWidth(column, fontMetrics().horizontalAdvance(
                                   QString(digitsByKind.at(ParameterModel::kindOf(column)), u'0')));
    }
    std::set<std::string> units;
    for (const ParameterRows::Row& row : model_.rows().rows()) {
        if (!row.first->unit.empty()) {
            units.insert(row.first->unit);
        }
    }
    for (const std::string& unit : units) {
        const int needed = std::min(fontMetrics().horizontalAdvance(qt(unit)) + kGap + 2, 12 * kGap);
        setColumnWidth(ParameterModel::Unit, std::max(needed, columnWidth(ParameterModel::Unit)));
    }
    QHeaderView& header = *horizontalHeader();
    header.moveSection(header.visualIndex(ParameterModel::Address),
                       isByIndex && !hasAxes ? 0 : ParameterModel::Address);
    showColumns();
    fitDescription();
}

bool ParameterTable::isUsuallyShown(int kind) const {
    const MachineAxis& axis = model_.axis();
    switch (kind) {
        case ParameterModel::File: return axis.comparison() && model_.hasSettings();
        case ParameterModel::Eeprom: return axis.isDrive() && axis.device()->dictionary().family() == "tga";
        case ParameterModel::Default: return model_.rows().hasDefaults();
        default: return true;
    }
}

void ParameterTable::showColumns() {
    for (int column = 0; column < ParameterModel::ColumnCount; ++column) {
        const int kind = ParameterModel::kindOf(column);
        const auto chosen = shownColumns_.find(kind);
        const bool isShown = std::cmp_less(column - kind, model_.rows().axisCount()) &&
                             (chosen == shownColumns_.end() ? isUsuallyShown(kind) : chosen->second);
        if (isShown == isColumnHidden(column)) {
            setColumnHidden(column, !isShown);
            fitDescription();
        }
    }
}

/// It takes at least what is left of the view; the columns after it are reached by scrolling.
void ParameterTable::fitDescription() {
    if (!isDescriptionSized_) {
        const int left =
            viewport()->width() - horizontalHeader()->sectionPosition(ParameterModel::Description);
        setColumnWidth(ParameterModel::Description, std::max(left, 48 * kGap));
    }
}

void ParameterTable::offerColumns(const QPoint& point) {
    auto* menu = new QMenu(this);
    menu->setObjectName("columnMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (int kind = ParameterModel::File; kind < ParameterModel::ColumnCount; ++kind) {
        if (ParameterModel::kindOf(kind) != kind || kind == ParameterModel::Ram) {
            continue;
        }
        QAction* action =
            menu->addAction(kind == ParameterModel::File ? tr("File")
                            : kind == ParameterModel::Eeprom
                                ? tr("EEPROM")
                                : model_.headerData(kind, Qt::Horizontal, Qt::DisplayRole).toString());
        action->setCheckable(true);
        action->setChecked(!isColumnHidden(kind));
        connect(action, &QAction::toggled, this, [this, kind](bool isShown) {
            shownColumns_[kind] = isShown;
            showColumns();
        });
    }
    menu->popup(horizontalHeader()->mapToGlobal(point));
}

QRect ParameterTable::spanOf(const QModelIndex& index) const {
    const ParameterRows::Row* row = model_.rowAt(index.row());
    const int kind = ParameterModel::kindOf(index.column());
    if (row == nullptr || !row->twins.empty() || kind < ParameterModel::File ||
        kind >= ParameterModel::Unit) {
        return visualRect(index);
    }
    const int last = kind + static_cast<int>(model_.rows().axisCount()) - 1;
    return visualRect(index.siblingAtColumn(kind)).united(visualRect(index.siblingAtColumn(last)));
}

QModelIndex ParameterTable::valueCellOf(const QModelIndex& index) const {
    const ParameterRows::Row* row = model_.rowAt(index.row());
    if (row == nullptr) {
        return {};
    }
    const int kind = ParameterModel::kindOf(index.column());
    if (kind >= ParameterModel::File && kind < ParameterModel::Unit) {
        return index.siblingAtColumn(ParameterModel::Ram + index.column() - kind);
    }
    const ParameterRef chosen = row->on(model_.axis().device()->chosenAxis());
    const std::size_t axis = row->twins.empty() ? 1 : (chosen ? chosen : row->first)->axis;
    return index.siblingAtColumn(ParameterModel::Ram + static_cast<int>(axis) - 1);
}

void ParameterTable::showParameter(const std::string& name) {
    if (const QModelIndex index = model_.indexOf(name); index.isValid()) {
        setCurrentIndex(index);
        scrollTo(index);
    }
}

void ParameterTable::activate(const QModelIndex& index) {
    const QModelIndex value = valueCellOf(index);
    const ParameterRef parameter = model_.parameterAt(value);
    if (!parameter) {
        return;
    }
    setCurrentIndex(value);
    if (parameter->isBitSet && !parameter->choices.empty()) {
        editor_->showBits(parameter);
    } else if (value.flags().testFlag(Qt::ItemIsEditable)) {
        edit(value);
    }
}

void ParameterTable::keyboardSearch(const QString& search) {
    if (typedAhead && search.front().isPrint()) {
        typedAhead(search);
    }
}

bool ParameterTable::viewportEvent(QEvent* event) {
    const bool isHandled = QTableView::viewportEvent(event);
    if (event->type() == QEvent::Resize) {
        fitDescription();
    }
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide || event->type() == QEvent::Resize) {
        watchSoon();
    }
    return isHandled;
}

bool ParameterTable::isOnStar(const QPoint& point) const {
    const QModelIndex index = indexAt(point);
    return index.column() == ParameterModel::Label && model_.rowAt(index.row()) != nullptr &&
           point.x() < visualRect(index).left() + CellPainter::kStarWidth;
}

void ParameterTable::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && isOnStar(event->pos())) {
        selectionModel()->setCurrentIndex(indexAt(event->pos()),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        toggleListed(ParameterMemory::List::Favourites);
        return;
    }
    QTableView::mousePressEvent(event);
}

void ParameterTable::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!isOnStar(event->pos())) {
        QTableView::mouseDoubleClickEvent(event);
    }
}

void ParameterTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copySelection();
    } else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QTableView::keyPressEvent(event);
    } else if (state() != EditingState && !event->isAutoRepeat()) {
        activate(currentIndex());
    }
}

void ParameterTable::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(actions());
    menu->popup(event->globalPos());
}

std::vector<int> ParameterTable::selectedLines() const {
    std::set<int> lines;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int line = range.top(); line <= range.bottom(); ++line) {
            if (model_.rowAt(line) != nullptr) {
                lines.insert(line);
            }
        }
    }
    return {lines.begin(), lines.end()};
}

QStringList ParameterTable::selectedNames() const {
    QStringList names;
    for (const int line : selectedLines()) {
        names << qt(model_.parameter(line)->nameWithoutAxis());
    }
    return names;
}

void ParameterTable::toggleListed(ParameterMemory::List list) {
    constexpr qsizetype kMostWatchedAtOnce = 32;
    const Device& device = *model_.axis().device();
    ParameterMemory& memory = ParameterMemory::instance();
    const bool isWatchList = list == ParameterMemory::List::Watched;
    const QStringList names = selectedNames().mid(0, isWatchList ? kMostWatchedAtOnce : -1);
    if (names.isEmpty()) {
        return;
    }
    const bool adds = !memory.names(device, list).contains(names.front());
    memory.setListed(device, list, names, adds);
    if (isWatchList && adds) {
        memory.setShown(ParameterMemory::Pane::Axes, true);
    }
}

void ParameterTable::copySelection() const {
    const auto lineOf = [this](const auto& textOf) {
        QStringList cells;
        for (int place = 0; place < ParameterModel::ColumnCount; ++place) {
            if (const int column = horizontalHeader()->logicalIndex(place); !isColumnHidden(column)) {
                cells << qt(clipboardCell(textOf(column).simplified().toStdString()));
            }
        }
        return cells.join(u'\t') + u'\n';
    };
    QString text = lineOf(
        [this](int column) { return model_.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString(); });
    for (const int line : selectedLines()) {
        text += lineOf([this, line](int column) { return model_.cell(model_.index(line, column)).text; });
    }
    QGuiApplication::clipboard()->setText(text);
}

void ParameterTable::watchSoon() {
    if (!std::exchange(watchIsDue_, true)) {
        QMetaObject::invokeMethod(this, [this] { watchRowsInSight(); }, Qt::QueuedConnection);
    }
}

void ParameterTable::watchRowsInSight() {
    watchIsDue_ = false;
    Device& device = *model_.axis().device();
    std::vector<std::string> names;
    const int height = isVisible() ? viewport()->height() : 0;
    for (int line = std::max(0, rowAt(0)); line < model_.rowCount() && rowViewportPosition(line) < height;
         ++line) {
        if (const ParameterRows::Row* row = model_.rowAt(line)) {
            for (const ParameterRef& parameter : row->parameters()) {
                names.push_back(parameter->name);
            }
        }
    }
    if (names != watchedNames_) {
        watchedNames_ = names;
        watch_ = device.watch(std::move(names));
    }
}

}  // namespace servodesk::ui
