#pragma once

#include <QDialog>

#include "app/backup/backup.h"
#include "ui/device_task.h"
#include "ui/widgets/dialogs.h"

class QLabel;
class QProgressBar;

namespace servodesk::ui {

/// Safe to use after the widgets are gone.
Progress progressOn(QProgressBar* bar, QLabel* doing, Cancellation cancellation);

/// Shows long work. Closing it in any way cancels that work.
class ProgressDialog : public QDialog {
public:
    ProgressDialog(QWidget* parent, const QString& title);
    ~ProgressDialog() override;

    /// Safe to use after the dialog is gone.
    Progress progress();
    void reject() override;

private:
    QLabel* doing_;
    QProgressBar* bar_;
    Cancellation cancellation_;
};

/// Runs what `start` makes under a progress dialog, which is closed by the time `done` has the result.
template <class Start, class Callback>
void runWithProgress(QWidget* parent, Device& device, const QString& title, Start start, Callback done) {
    const QPointer<ProgressDialog> dialog = new ProgressDialog(parent, title);
    showDialog(dialog);
    runTask(parent, device, start(dialog->progress()), [dialog, done = std::move(done)](const auto& result) {
        if (dialog) {
            dialog->accept();
        }
        done(result);
    });
}

}  // namespace servodesk::ui
