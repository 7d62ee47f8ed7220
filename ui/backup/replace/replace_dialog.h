#pragma once

#include <QDialog>

#include "ui/backup/replace/replace_session.h"

class QLabel;
class QProgressBar;
class QPushButton;
class QStackedWidget;

namespace servodesk::ui {

class Remark;

/// Guides through the replacement of a drive. If the current axis has an unfinished restore, it opens there.
class ReplaceDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ReplaceDialog)

public:
    ReplaceDialog(QWidget* parent, Machine& machine);

    /// Cancels the work under way, whose record lets it be taken up again.
    void done(int result) override;

protected:
    /// Esc is Stop, which must not also take the user's place away.
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The page that the spare's record calls for, or none if it has no record.
    std::optional<int> pageOfRecord() const;
    void turnTo(int page);
    void refresh();

    ReplaceSession* session_;
    std::vector<ReplacePage*> pages_;
    std::vector<QLabel*> steps_;
    QStackedWidget* stack_;
    Remark* problem_;
    QLabel* doing_;
    QProgressBar* bar_;
    QLabel* obstacle_;
    QPushButton* cancel_;
    QPushButton* back_;
    QPushButton* next_;
    Subscription sessionChanged_;
};

}  // namespace servodesk::ui
