#pragma once

#include <QPlainTextEdit>

namespace servodesk::ui {

/// What is wrong with a line of a text.
struct LineFinding {
    int line = 0;  ///< from 1
    bool isError = true;
    QString message;

    bool operator==(const LineFinding&) const = default;
};

/// A plain text with line numbers, whose lines can be marked.
class CodeEditor : public QPlainTextEdit {
public:
    CodeEditor();

    const std::vector<LineFinding>& findings() const { return findings_; }
    void setFindings(std::vector<LineFinding> findings);
    /// The line that is being run, which is kept in sight; 0 for none.
    int activeLine() const { return activeLine_; }
    void setActiveLine(int line);
    void goToLine(int line);
    /// Marks them anew, as after lines that have a mark were added.
    void markLines();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void placeGutter();
    void paintGutter();
    /// Invalid for a line without a mark.
    QColor markOf(int line) const;

    QWidget* gutter_;
    std::vector<LineFinding> findings_;
    int activeLine_ = 0;
};

}  // namespace servodesk::ui
