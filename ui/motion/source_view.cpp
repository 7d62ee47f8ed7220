#include "ui/motion/source_view.h"

#include <algorithm>

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QTableWidget>

#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {
namespace {

constexpr std::chrono::milliseconds kTypingPause{300};
/// A file of another kind has a finding on every line.
constexpr std::size_t kMostFindings = 200;
constexpr int kFindingsInSight = 4;

}  // namespace

SourceView::SourceView(const QString& name, Notation notation, Scheduler& scheduler)
    : editor_(new CodeEditor),
      highlighter_(new Highlighter(notation, editor_->document())),
      list_(makeList(name + "Findings")),
      pause_(scheduler) {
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
    {
        const QScopedValueRollback setting(isSetting_, true);
        editor_->setPlainText(qt(text));
    }
    text_ = text;
    edited.notify();
    settle();
}

void SourceView::changeText(const std::string& text) {
    QTextCursor all(editor_->document());
    all.select(QTextCursor::Document);
    all.insertText(qt(text));
    settle();
}

void SourceView::noteChange() {
    // New colours count as a change, too.
    if (std::string present = editor_->toPlainText().toStdString(); !isSetting_ && present != text_) {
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
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) {
        const QScopedValueRollback setting(isSetting_, true);
        highlighter_->followTheme();
    }
}

}  // namespace servodesk::ui
