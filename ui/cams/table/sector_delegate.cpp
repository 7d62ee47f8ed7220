#include "ui/cams/table/sector_delegate.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

#include "ui/qt_text.h"
#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

constexpr int kMarkSide = 14;

QColor backgroundOf(const SectorModel::Cell& cell, bool isSelected, bool isInCurrentRow) {
    QColor color = cell.isUnused ? blend(colors().surface, colors().muted, 0.1F) : colors().surface;
    if (cell.concern >= CamConcern::Warning) {
        color = blend(color, colors().*colorOf(cell.concern), 0.16F);
    }
    return blend(color, colors().accent, isSelected ? 0.2F : isInCurrentRow ? 0.08F : 0);
}

void paintCellText(QPainter& painter, QRect room, const SectorModel::Cell& cell) {
    const QFontMetrics metrics = painter.fontMetrics();
    const QColor faint = blend(colors().surface, colors().muted, 0.8F);
    // The unit gives way before a digit does.
    if (const int unitWidth = cell.unit.isEmpty() ? 0 : metrics.horizontalAdvance(cell.unit) + 3;
        unitWidth > 0 && metrics.horizontalAdvance(cell.text) + unitWidth <= room.width()) {
        painter.setPen(faint);
        painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter, cell.unit);
        room.setRight(room.right() - unitWidth);
    }
    painter.setPen(cell.isFaint ? faint : colors().text);
    const bool isCramped = !cell.briefText.isEmpty() && metrics.horizontalAdvance(cell.text) >= room.width();
    painter.drawText(
        room, static_cast<int>(cell.isText ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter,
        metrics.elidedText(isCramped ? cell.briefText : cell.text, Qt::ElideRight, room.width()));
}

}  // namespace

const QIcon& iconOf(CamConcern concern) {
    static const std::array kIcons{QIcon(), icon("information", &Colors::accent),
                                   icon("warning", &Colors::warning), icon("error", &Colors::danger)};
    return kIcons.at(static_cast<std::size_t>(concern));
}

void SectorDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                           const QModelIndex& index) const {
    const SectorModel::Cell cell = model_.cell(index);
    const int row = index.row() + 1;
    const QRect& box = option.rect;
    painter->fillRect(box, backgroundOf(cell, option.state.testFlag(QStyle::State_Selected),
                                        row == model_.document().currentRow()));
    painter->fillRect(box.left(), box.bottom(), box.width(), 1, colors().grid);
    QRect room = box.adjusted(4, 0, -4, 0);
    if (index.column() == SectorModel::Number) {
        if (row == model_.runningRow()) {
            painter->fillRect(box.left(), box.top(), 3, box.height(), traceColor(1));
        }
        iconOf(cell.concern)
            .paint(painter, room.left(), box.center().y() - kMarkSide / 2 + 1, kMarkSide, kMarkSide);
    } else if (index.column() == SectorModel::Code && model_.restsOnOurReading(row)) {
        painter->setPen(colors().accent);
        painter->drawText(room, Qt::AlignRight | Qt::AlignVCenter, "≈");
        room.setRight(room.right() - kGap - 2);
    }
    if (!cell.text.isEmpty()) {
        paintCellText(*painter, room, cell);
    }
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(colors().accent);
        painter->drawRect(box.adjusted(0, 0, -1, -1));
    }
}

QWidget* SectorDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                      const QModelIndex& index) const {
    edited_ = index;
    auto* editor = new QLineEdit(parent);
    editor->setObjectName("sectorEditor");
    editor->setText(index.data(Qt::EditRole).toString());
    if (const QStringList choices = model_.choicesOf(index); choices.isEmpty()) {
        editor->setAlignment(Qt::AlignRight);
    } else {
        // Qt makes editors through a constant delegate, and takes their results by its signals.
        const_cast<SectorDelegate*>(this)->offerChoices(editor, choices);
    }
    connect(editor, &QLineEdit::textEdited, editor, [editor] { setLook(editor, Look::Plain); });
    return editor;
}

void SectorDelegate::offerChoices(QLineEdit* editor, const QStringList& choices) {
    constexpr int kListWidth = 44 * kGap;
    // Not the editor's own completer, which would overwrite what is being typed.
    auto* completer = new QCompleter(choices, editor);
    completer->setWidget(editor);
    completer->setFilterMode(Qt::MatchContains);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setMaxVisibleItems(14);
    const auto list = [editor, completer, choices] {
        const bool isTyped = editor->isModified();
        completer->setCompletionPrefix(isTyped ? editor->text().trimmed() : QString());
        completer->complete(QRect(0, 0, kListWidth, editor->height()));
        const QAbstractItemModel& listed = *completer->completionModel();
        // A number that is typed means the entry that it begins, not one that has it in its name.
        const QModelIndexList own =
            listed.match(listed.index(0, 0), Qt::DisplayRole, editor->text().trimmed());
        completer->popup()->setCurrentIndex(own.value(0, listed.index(0, 0)));
    };
    connect(editor, &QLineEdit::textEdited, editor, list);
    QMetaObject::invokeMethod(editor, list, Qt::QueuedConnection);
    connect(completer, qOverload<const QString&>(&QCompleter::activated), editor,
            [this, editor](const QString& text) {
                editor->setText(text);
                editor->setModified(true);
                Q_EMIT commitData(editor);
                Q_EMIT closeEditor(editor);
            });
}

// The editor got its text when it was made. A new review must not replace what is being typed.
void SectorDelegate::setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const {}

void SectorDelegate::setModelData(QWidget* editor, QAbstractItemModel* model,
                                  const QModelIndex& index) const {
    const auto* line = static_cast<QLineEdit*>(editor);
    if (line->isModified() && !model->setData(index, line->text())) {
        refused(reasonOf(model_.withText(index, line->text())));
    }
}

void SectorDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                          const QModelIndex& /*index*/) const {
    editor->setGeometry(option.rect);
}

bool SectorDelegate::eventFilter(QObject* watched, QEvent* event) {
    auto* editor = qobject_cast<QLineEdit*>(watched);
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    const bool leaves = std::ranges::count(std::array{Qt::Key_Return, Qt::Key_Enter, Qt::Key_Tab,
                                                      Qt::Key_Backtab, Qt::Key_Up, Qt::Key_Down},
                                           key) > 0;
    if (leaves && editor != nullptr && editor->isModified()) {
        if (const Result<camming::Table> table = model_.withText(edited_, editor->text()); !table) {
            setLook(editor, Look::Error);
            refused(reasonOf(table));
            return true;
        }
    }
    return QStyledItemDelegate::eventFilter(watched, event);
}

}  // namespace servodesk::ui
