#include "ui/cams/table/sector_table.h"

#include <numeric>

#include <QClipboard>
#include <QContextMenuEvent>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPainter>

#include "app/cams/cells.h"
#include "app/cams/row_edits.h"
#include "motion_core/camming/codes.h"
#include "ui/cams/table/sector_delegate.h"
#include "ui/qt_text.h"
#include "ui/scope/panel/popup_menu.h"
#include "ui/shell/actions.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {
namespace {

/// The device's name of each column, above what it means in the current row.
class SectorHeader : public QHeaderView {
public:
    explicit SectorHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {}

    QSize sizeHint() const override { return {0, 3 * fontMetrics().height() + 4}; }

protected:
    void paintSection(QPainter* painter, const QRect& box, int section) const override {
        const QStringList lines = model()->headerData(section, Qt::Horizontal).toString().split(u'\n');
        const int side = section == SectorModel::Code ? Qt::AlignLeft : Qt::AlignRight;
        const QRect room = box.adjusted(section == SectorModel::Code ? 4 : 0, 2, -4, -4);
        painter->fillRect(box.left(), box.bottom(), box.width(), 1, colors().border);
        painter->setPen(colors().muted);
        painter->drawText(room, side | Qt::AlignTop, lines.front());
        painter->setPen(SectorModel::columnOf(section) ? colors().text : colors().muted);
        painter->drawText(room.adjusted(0, fontMetrics().height(), 0, 4), side | Qt::TextWordWrap,
                          lines.value(1));
    }
};

}  // namespace

SectorTable::SectorTable(CamDocument& document)
    : document_(document), model_(new SectorModel(document, this)) {
    setObjectName("sectorTable");
    setAccessibleName(tr("Sectors"));
    setHorizontalHeader(new SectorHeader(this));
    setModel(model_);
    makeCompact(this);
    horizontalHeader()->setStretchLastSection(false);
    setSelectionBehavior(SelectItems);
    setSelectionMode(ContiguousSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    auto* delegate = new SectorDelegate(*model_, this);
    delegate->refused = [this](const QString& reason) { said(reason, true); };
    setItemDelegate(delegate);
    addRowActions();
    subscriptions_ = {document.rowChanged.connect([this] { followCurrentRow(); }),
                      document.changed.connect([this] {
                          // What is half typed belongs to the cam that was on show.
                          if (std::exchange(shownCam_, document_.shownIndex()) != document_.shownIndex()) {
                              reset();
                          }
                          sayHelp();
                      })};
    followCurrentRow();
}

void SectorTable::addRowActions() {
    const auto add = [this](const ActionSpec& spec, const std::function<void(const Block&)>& run) {
        QAction* action = makeAction(this, spec, [this, run] {
            if (QWidget* editor = indexWidget(currentIndex())) {
                commitData(editor);
                closeEditor(editor, QAbstractItemDelegate::NoHint);
            }
            run(selectedBlock());
        });
        action->setShortcutContext(Qt::WidgetShortcut);
        addAction(action);
        return action;
    };
    const auto table = [this]() -> const camming::Table& { return document_.design().table; };
    rowActions_ = {
        add({"insertSectors", tr("&Insert rows above"), "add", {tr("Ins")}},
            [this, table](const Block& block) {
                if (change(tr("Insert rows"), cams::insertRows(table(), block.first, block.count))) {
                    setCurrentIndex(model_->index(block.first - 1, SectorModel::Code));
                }
            }),
        add({"duplicateSectors", tr("D&uplicate the rows"), "copy", {tr("Shift+Alt+Down")}},
            [this, table](const Block& block) {
                if (change(tr("Duplicate rows"), cams::duplicateRows(table(), block.first, block.count))) {
                    selectRows(block.first + block.count, block.count);
                }
            }),
        add({"removeSectors", tr("&Remove the rows"), "delete", {tr("Ctrl+Del")}},
            [this, table](const Block& block) {
                if (change(tr("Remove rows"), cams::removeRows(table(), block.first, block.count))) {
                    selectRows(block.first, 1);
                }
            }),
        add({"moveSectorsUp", tr("Move the rows u&p"), "arrow-up", {tr("Alt+Up")}},
            [this](const Block&) { moveBlock(-1); }),
        add({"moveSectorsDown", tr("Move the rows dow&n"), "arrow-down", {tr("Alt+Down")}},
            [this](const Block&) { moveBlock(1); }),
        add({"switchRampShape", tr("Switch between &linear and cycloidal ramps"), "cam", {tr("Ctrl+E")}},
            [this](const Block&) { switchShape(); })};
    add({"cutSectors", tr("Cu&t"), {}, QKeySequence::Cut}, [this](const Block&) {
        copy();
        clearCells();
    });
    add({"copySectors", tr("&Copy"), {}, QKeySequence::Copy}, [this](const Block&) { copy(); });
    add({"pasteSectors", tr("P&aste"), {}, QKeySequence::Paste}, [this](const Block&) { paste(); });
    add({"clearSectors", tr("Cl&ear the cells"), {}, {tr("Del")}}, [this](const Block&) { clearCells(); });
}

SectorTable::Block SectorTable::selectedBlock() const {
    QRect cells;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        cells |= QRect(range.left(), range.top(), range.width(), range.height());
    }
    if (cells.isNull()) {
        cells = QRect(currentIndex().column(), document_.currentRow() - 1, 1, 1);
    }
    const auto columnAt = [](int section) {
        return *SectorModel::columnOf(std::clamp<int>(section, SectorModel::Code, SectorModel::CodeM));
    };
    const bool isWhole = cells.left() == SectorModel::Number || cells.left() == SectorModel::Ratio;
    return {cells.top() + 1, cells.height(), columnAt(isWhole ? SectorModel::Code : cells.left()),
            columnAt(isWhole ? SectorModel::CodeM : cells.right())};
}

void SectorTable::selectRows(int first, int count) {
    const int last = std::min(first + count - 1, camming::kRowCount);
    setCurrentIndex(model_->index(std::min(first, last) - 1, currentIndex().column()));
    selectionModel()->select(
        {model_->index(currentIndex().row(), 0), model_->index(last - 1, SectorModel::Ratio)},
        QItemSelectionModel::ClearAndSelect);
}

bool SectorTable::change(const QString& label, const Result<camming::Table>& table) {
    if (!table) {
        said(reasonOf(table), true);
        return false;
    }
    cams::CamDesign next = document_.design();
    next.table = *table;
    document_.edit(label, std::move(next));
    return true;
}

void SectorTable::moveBlock(int by) {
    const Block block = selectedBlock();
    const int to = block.first + by;
    if (camming::isRowNumber(to) && camming::isRowNumber(to + block.count - 1) &&
        change(tr("Move rows"), cams::moveRows(document_.design().table, block.first, block.count, to))) {
        selectRows(to, block.count);
    }
}

void SectorTable::copy() const {
    const Block block = selectedBlock();
    const int last =
        std::max(block.first, std::min(block.first + block.count - 1, document_.design().table.usedRows()));
    QGuiApplication::clipboard()->setText(
        qt(cams::copyCells(document_.design(), block.first, last, block.left, block.right)));
}

void SectorTable::paste() {
    const Block block = selectedBlock();
    change(tr("Paste"),
           cams::pasteCells(document_.design(), QGuiApplication::clipboard()->text().toStdString(),
                            block.first, block.left));
}

void SectorTable::clearCells() {
    const Block block = selectedBlock();
    camming::Table table = document_.design().table;
    for (int row = block.first; row < block.first + block.count; ++row) {
        for (const camming::Column column : camming::kColumns) {
            table.row(row)[column] =
                column >= block.left && column <= block.right ? 0 : table.row(row)[column];
        }
    }
    change(tr("Clear cells"), table);
}

void SectorTable::switchShape() {
    const Block block = selectedBlock();
    camming::Table table = document_.design().table;
    std::optional<camming::Shape> replaced;
    for (int row = block.first; row < block.first + block.count; ++row) {
        std::int32_t& code = table.row(row).code;
        if (const std::optional<std::int32_t> twin = camming::twinOf(code)) {
            // A mixed block ends up of one shape.
            const camming::Shape shape = camming::findCode(code)->shape;
            replaced = replaced.value_or(shape);
            code = shape == replaced ? *twin : code;
        }
    }
    if (replaced) {
        change(tr("Change the ramps' shape"), table);
    } else {
        said(tr("None of the selected rows has a code with both shapes of ramp."), true);
    }
}

void SectorTable::sayHelp() const {
    if (said && currentIndex().isValid()) {
        said(model_->helpOf(currentIndex()), false);
    }
}

void SectorTable::followCurrentRow() {
    if (currentIndex().row() != document_.currentRow() - 1) {
        const int column = currentIndex().isValid() ? currentIndex().column() : SectorModel::Code;
        selectionModel()->setCurrentIndex(model_->index(document_.currentRow() - 1, column),
                                          QItemSelectionModel::ClearAndSelect);
        scrollTo(currentIndex());
    }
}

void SectorTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    document_.setCurrentRow(current.row() + 1);
    viewport()->update();
    sayHelp();
}

QItemSelectionModel::SelectionFlags SectorTable::selectionCommand(const QModelIndex& index,
                                                                  const QEvent* event) const {
    const QItemSelectionModel::SelectionFlags command = QTableView::selectionCommand(index, event);
    return index.column() == SectorModel::Number ? command | QItemSelectionModel::Rows : command;
}

/// Tab in an editor goes to the next cell that takes an entry.
QModelIndex SectorTable::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    if (action != MoveNext && action != MovePrevious) {
        return QTableView::moveCursor(action, modifiers);
    }
    const int step = action == MoveNext ? 1 : -1;
    constexpr int kCells = camming::kRowCount * SectorModel::SectionCount;
    for (int place = currentIndex().row() * SectorModel::SectionCount + currentIndex().column() + step;
         place >= 0 && place < kCells; place += step) {
        const QModelIndex index =
            model_->index(place / SectorModel::SectionCount, place % SectorModel::SectionCount);
        if (index.flags().testFlag(Qt::ItemIsEditable)) {
            return index;
        }
    }
    return currentIndex();
}

void SectorTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QTableView::keyPressEvent(event);
    } else if (state() != EditingState && !event->isAutoRepeat() &&
               currentIndex().flags().testFlag(Qt::ItemIsEditable)) {
        edit(currentIndex());
    }
}

void SectorTable::contextMenuEvent(QContextMenuEvent* event) {
    QMenu& menu = makePopupMenu(this);
    menu.addActions(actions());
    menu.insertSeparator(actions().at(rowActions_.size()));
    menu.popup(event->globalPos());
}

void SectorTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

/// The code's name gets most of the spare width.
void SectorTable::fitColumns() {
    constexpr std::array kLeastDigits{5.4, 16.0, 10.8, 10.4, 10.8, 10.0, 6.6, 7.0};
    constexpr std::array kShares{0.0, 0.8, 0.05, 0.05, 0.05, 0.05, 0.0, 0.0};
    const double digit = QFontMetricsF(font()).horizontalAdvance(u'0');
    const double spare = std::max(
        0.0, viewport()->width() - digit * std::accumulate(kLeastDigits.begin(), kLeastDigits.end(), 0.0));
    for (std::size_t section = 0; section < kLeastDigits.size(); ++section) {
        setColumnWidth(static_cast<int>(section),
                       static_cast<int>(kLeastDigits[section] * digit + kShares[section] * spare));
    }
}

}  // namespace servodesk::ui
