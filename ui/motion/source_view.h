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
    /// Another text altogether, with no way back by Undo. text() has it at once. The editor gets a long one
    /// in slices, and is read-only until it has all.
    void setText(const std::string& text);
    /// One step for Undo.
    void changeText(const std::string& text);
    void setFindings(std::vector<LineFinding> findings);
    /// No edit is taken while there is a reason.
    void setLocked(const QString& reason);
    const QString& whyLocked() const { return whyLocked_; }

    Signal<> edited;
    /// Time to check the text: the typing has paused, or it was set.
    Signal<> settled;

protected:
    void changeEvent(QEvent* event) override;

private:
    QString takeSlice();
    void goOnFilling();
    void recolourFrom(int line);
    void showLock();
    void noteChange();
    void settle();

    CodeEditor* editor_;
    Highlighter* highlighter_;
    QTableWidget* list_;
    std::string text_;
    std::size_t filledBytes_ = 0;  ///< of text_, while the editor is being filled
    bool isSetting_ = false;
    QString whyLocked_;
    Theme theme_ = currentTheme();  ///< that the text was coloured in
    Timer pause_;
    Timer filling_;
    Timer recolouring_;
};

}  // namespace servodesk::ui
