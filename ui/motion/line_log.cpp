#include "ui/motion/line_log.h"

namespace servodesk::ui {

LineLog::LineLog(const char* name, const QString& placeholder) {
    setObjectName(name);
    setProperty("log", true);
    setReadOnly(true);
    setPlaceholderText(placeholder);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    document()->setDocumentMargin(0);
}

void LineLog::showLines(const QStringList& lines) {
    if (lines != lines_) {
        lines_ = lines;
        setPlainText(lines.join(u'\n'));
        moveCursor(QTextCursor::End);
    }
}

}  // namespace servodesk::ui
