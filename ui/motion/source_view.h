#pragma once

#include <QCoreApplication>

#include "protocols/base/scheduler.h"
#include "protocols/base/signal.h"
#include "ui/motion/code_editor.h"
#include "ui/motion/highlighter.h"

class QTableWidget;

namespace servodesk::ui {

/// An editor above the list of what is wrong with its text. A click on a finding goes to its line.
/// The two are named `name` plus "Editor" and "Findings".
class SourceView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SourceView)

public:
    SourceView(const QString& name, Notation notation, Scheduler& scheduler);

    CodeEditor& editor() const { return *editor_; }
    const std::string& text() const { return text_; }
    /// Another text altogether, with no way back by Undo.
    void setText(const std::string& text);
    /// One step for Undo.
    void changeText(const std::string& text);
    void setFindings(std::vector<LineFinding> findings);

    Signal<> edited;
    /// Time to check the text: the typing has paused, or it was set.
    Signal<> settled;

protected:
    void changeEvent(QEvent* event) override;

private:
    void noteChange();
    void settle();

    CodeEditor* editor_;
    Highlighter* highlighter_;
    QTableWidget* list_;
    std::string text_;
    bool isSetting_ = false;
    Timer pause_;
};

}  // namespace servodesk::ui
