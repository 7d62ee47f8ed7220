#include "ui/backup/progress_dialog.h"

#include <QDialogButtonBox>
#include <QPointer>
#include <QProgressBar>
#include <QVBoxLayout>

#include "ui/fields/controls.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

ProgressDialog::ProgressDialog(QWidget* parent, const QString& title)
    : QDialog(parent), doing_(plainLabel(title)), bar_(new QProgressBar) {
    setObjectName("progress_dialog");
    setWindowTitle(title);
    setMinimumWidth(45 * kGap);
    bar_->setValue(0);
    bar_->setTextVisible(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(kGap);
    layout->addWidget(doing_);
    layout->addWidget(bar_);
    layout->addWidget(buttons);
}

ProgressDialog::~ProgressDialog() {
    cancellation_.cancel();
}

Progress progressOn(QProgressBar* bar, QLabel* doing, Cancellation cancellation) {
    const auto report = [bar = QPointer(bar)](int done, int total) {
        if (bar) {
            bar->setMaximum(total);
            bar->setValue(done);
        }
    };
    const auto announce = [doing = QPointer(doing), report](const std::string& text) {
        if (doing) {
            doing->setText(qt(text));
            report(0, 1);
        }
    };
    return {.report = report, .cancellation = std::move(cancellation), .announce = announce};
}

Progress ProgressDialog::progress() {
    return progressOn(bar_, doing_, cancellation_);
}

void ProgressDialog::reject() {
    cancellation_.cancel();
    QDialog::reject();
}

}  // namespace servodesk::ui
