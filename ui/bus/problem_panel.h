#pragma once

#include <QCoreApplication>
#include <QFrame>

class QLabel;
class QLineEdit;

namespace servodesk::ui {

/// Why the bus could not be used. A command that cures it is set apart, to be copied.
class ProblemPanel : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(ProblemPanel)

public:
    ProblemPanel();

    /// An empty one hides the panel.
    void showProblem(const QString& problem);

private:
    QLabel* text_;
    QLineEdit* command_;
    QWidget* commandRow_;
};

}  // namespace servodesk::ui
