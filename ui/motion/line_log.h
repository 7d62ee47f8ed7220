#pragma once

#include <QPlainTextEdit>

namespace servodesk::ui {

/// Lines to read and copy. The newest is last, and stays in sight.
class LineLog : public QPlainTextEdit {
public:
    LineLog(const char* name, const QString& placeholder);
    /// Keeps the selection and the scroll position unless the lines differ.
    void showLines(const QStringList& lines);

private:
    QStringList lines_;
};

}  // namespace servodesk::ui
