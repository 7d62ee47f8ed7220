#include "ui/motion/code_editor.h"

#include <algorithm>

#include <QFontDatabase>
#include <QPainter>
#include <QTextBlock>

#include "ui/theme/theme.h"

namespace servodesk::ui {

CodeEditor::CodeEditor() : gutter_(new QWidget(this)) {
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(font().pointSizeF());
    setFont(fixed);
    setLineWrapMode(NoWrap);
    setTabChangesFocus(true);
    gutter_->installEventFilter(this);
    connect(this, &QPlainTextEdit::blockCountChanged, this, [this] { placeGutter(); });
    connect(this, &QPlainTextEdit::updateRequest, this, [this] { gutter_->update(); });
    placeGutter();
}

void CodeEditor::setFindings(std::vector<LineFinding> findings) {
    findings_ = std::move(findings);
    markLines();
}

void CodeEditor::setActiveLine(int line) {
    if (std::exchange(activeLine_, line) != line) {
        markLines();
        goToLine(line);
    }
}

void CodeEditor::goToLine(int line) {
    if (const QTextBlock block = document()->findBlockByNumber(line - 1); line > 0 && block.isValid()) {
        setTextCursor(QTextCursor(block));
    }
}

QColor CodeEditor::markOf(int line) const {
    QColor color = line == activeLine_ ? colors().accent : QColor();
    for (const LineFinding& finding : findings_) {
        if (finding.line == line && color != colors().danger) {
            color = finding.isError ? colors().danger : colors().warning;
        }
    }
    return color;
}

void CodeEditor::markLines() {
    QList<QTextEdit::ExtraSelection> marks;
    const auto mark = [&](int line) {
        if (const QTextBlock block = document()->findBlockByNumber(line - 1); line > 0 && block.isValid()) {
            QTextCharFormat format;
            format.setBackground(tint(markOf(line)));
            format.setProperty(QTextFormat::FullWidthSelection, true);
            marks.push_back({QTextCursor(block), format});
        }
    };
    for (const LineFinding& finding : findings_) {
        mark(finding.line);
    }
    mark(activeLine_);
    setExtraSelections(marks);
    gutter_->update();
}

void CodeEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void CodeEditor::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) {
        markLines();
    }
}

bool CodeEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == gutter_ && event->type() == QEvent::Paint) {
        paintGutter();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEditor::placeGutter() {
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(99, blockCount()))) + 2 * kGap;
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

void CodeEditor::paintGutter() {
    QPainter painter(gutter_);
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const double top = blockBoundingGeometry(block).translated(contentOffset()).top();
        if (top > gutter_->height()) {
            break;
        }
        const QRectF row(0, top, gutter_->width() - kGap, fontMetrics().height());
        const QColor mark = markOf(block.blockNumber() + 1);
        if (mark.isValid()) {
            painter.fillRect(QRectF(2, top, 3, row.height()), mark);
        }
        painter.setPen(mark.isValid() ? mark : colors().muted);
        painter.drawText(row, Qt::AlignRight, QString::number(block.blockNumber() + 1));
    }
}

}  // namespace servodesk::ui
