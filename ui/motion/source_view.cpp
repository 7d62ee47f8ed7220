#include "ui/motion/source_view.h"

#include <algorithm>

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QTableWidget>
#include <QTextBlock>

#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {
namespace {

constexpr std::chrono::milliseconds kTypingPause{300};
/// A file of another kind has a finding on every line.
constexpr std::size_t kMostFindings = 200;
constexpr int kFindingsInSight = 4;

// Qt takes half a second for 2 MiB at once, and motion ramps down if the window is held up for that long.
constexpr int kLinesInASlice = 1000;
constexpr std::size_t kBytesInASlice = 32768;
constexpr std::chrono::milliseconds kPauseBetweenSlices{1};

}  // namespace

SourceView::SourceView(const QString& name, Notation notation, Scheduler& scheduler)
    : editor_(new CodeEditor),
      highlighter_(new Highlighter(notation, editor_->document())),
      list_(makeList(name + "Findings")),
      pause_(scheduler),
      filling_(scheduler),
      recolouring_(scheduler) {
    editor_->setObjectName(name + "Editor");
    list_->setAccessibleName(tr("Findings"));
    list_->setIconSize({14, 14});
    list_->hide();
    setLayout(columnOf({editor_, list_}));
    connect(editor_, &QPlainTextEdit::textChanged, this, [this] { noteChange(); });
    for (const auto signal : {&QTableWidget::cellClicked, &QTableWidget::cellActivated}) {
        connect(list_, signal, this, [this](int row) {
            editor_->goToLine(editor_->findings().at(static_cast<std::size_t>(row)).line);
            editor_->setFocus();
        });
    }
}

void SourceView::setText(const std::string& text) {
    text_ = text;
    filledBytes_ = 0;
    {
        const QScopedValueRollback setting(isSetting_, true);
        editor_->setUndoRedoEnabled(false);
        editor_->setPlainText(takeSlice());
    }
    goOnFilling();
    edited.notify();
    settle();
}

/// Whole lines, since Qt lays a line out afresh for each addition to it.
QString SourceView::takeSlice() {
    const std::size_t start = filledBytes_;
    for (int line = 0; line < kLinesInASlice && filledBytes_ < std::min(text_.size(), start + kBytesInASlice);
         ++line) {
        filledBytes_ = std::min(text_.find('\n', filledBytes_), text_.size() - 1) + 1;
    }
    return qt(text_.substr(start, filledBytes_ - start));
}

void SourceView::goOnFilling() {
    if (filledBytes_ < text_.size()) {
        filling_.start(kPauseBetweenSlices, [this] {
            const QScopedValueRollback setting(isSetting_, true);
            QTextCursor end(editor_->document());
            end.movePosition(QTextCursor::End);
            end.insertText(takeSlice());
            goOnFilling();
        });
    } else {
        filling_.stop();
        editor_->setUndoRedoEnabled(true);
        editor_->markLines();
    }
    showLock();
}

void SourceView::setLocked(const QString& reason) {
    whyLocked_ = reason;
    showLock();
}

void SourceView::showLock() {
    if (const bool isLocked = !whyLocked_.isEmpty() || filling_.isActive();
        editor_->isReadOnly() != isLocked) {
        editor_->setReadOnly(isLocked);
    }
}

void SourceView::changeText(const std::string& text) {
    if (filling_.isActive()) {
        setText(text);
        return;
    }
    QTextCursor all(editor_->document());
    all.select(QTextCursor::Document);
    all.insertText(qt(text));
    settle();
}

void SourceView::noteChange() {
    // New colours count as a change, too.
    if (isSetting_ || filling_.isActive()) {
        return;
    }
    if (std::string present = editor_->toPlainText().toStdString(); present != text_) {
        text_ = std::move(present);
        pause_.start(kTypingPause, [this] { settle(); });
        edited.notify();
    }
}

void SourceView::settle() {
    pause_.stop();
    settled.notify();
}

void SourceView::setFindings(std::vector<LineFinding> findings) {
    findings.resize(std::min(findings.size(), kMostFindings));
    list_->setRowCount(static_cast<int>(findings.size()));
    int row = 0;
    for (const LineFinding& finding : findings) {
        const QString text =
            finding.line > 0 ? tr("Line %1: %2").arg(finding.line).arg(finding.message) : finding.message;
        setCell(list_, row++, 0, text)
            ->setIcon(finding.isError ? icon("error", &Colors::danger) : icon("warning", &Colors::warning));
    }
    list_->setFixedHeight(std::min(row, kFindingsInSight) * list_->verticalHeader()->defaultSectionSize() +
                          4);
    list_->setVisible(row > 0);
    editor_->setFindings(std::move(findings));
}

void SourceView::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if ((event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) &&
        std::exchange(theme_, currentTheme()) != currentTheme()) {
        recolourFrom(0);
    }
}

void SourceView::recolourFrom(int line) {
    const QScopedValueRollback setting(isSetting_, true);
    QTextBlock block = editor_->document()->findBlockByNumber(line);
    for (int count = 0; count < kLinesInASlice && block.isValid(); ++count, block = block.next()) {
        highlighter_->rehighlightBlock(block);
    }
    if (block.isValid()) {
        recolouring_.start(kPauseBetweenSlices, [this, line] { recolourFrom(line + kLinesInASlice); });
    }
}

}  // namespace servodesk::ui
