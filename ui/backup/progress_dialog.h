#pragma once

#include <QDialog>

#include "app/backup/backup.h"

class QProgressBar;

namespace servodesk::ui {

/// Shows long work. Closing it in any way cancels that work.
class ProgressDialog : public QDialog {
public:
    ProgressDialog(QWidget* parent, const QString& title);
    ~ProgressDialog() override;

    /// Safe to use after the dialog is gone.
    Progress progress();
    void reject() override;

private:
    QProgressBar* bar_;
    Cancellation cancellation_;
};

}  // namespace servodesk::ui
