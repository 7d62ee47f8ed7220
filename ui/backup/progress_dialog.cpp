#include "ui/backup/progress_dialog.h"

#include <QDialogButtonBox>
#include <QPointer>
#include <QProgressBar>
#include <QVBoxLayout>

#include "ui/fields/controls.h"

namespace servodesk::ui {

ProgressDialog::ProgressDialog(QWidget* parent, const QString& title)
    : QDialog(parent), bar_(new QProgressBar) {
    setObjectName("progress_dialog");
    setWindowTitle(title);
    setMinimumWidth(45 * kGap);
    bar_->setValue(0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(kGap);
    layout->addWidget(plainLabel(title));
    layout->addWidget(bar_);
    layout->addWidget(buttons);
}

ProgressDialog::~ProgressDialog() {
    cancellation_.cancel();
}

Progress ProgressDialog::progress() {
    const auto report = [bar = QPointer<QProgressBar>(bar_)](int done, int total) {
        if (bar) {
            bar->setMaximum(total);
            bar->setValue(done);
        }
    };
    return {.report = report, .cancellation = cancellation_};
}

void ProgressDialog::reject() {
    cancellation_.cancel();
    QDialog::reject();
}

}  // namespace servodesk::ui
