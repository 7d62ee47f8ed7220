#include "ui/widgets/form_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

#include "ui/qt_text.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

FormDialog::FormDialog(const QString& title, const QString& actionLabel, QWidget* parent)
    : QDialog(parent), form_(new QFormLayout), problem_(wrappedLabel({}, Look::Error)) {
    setWindowTitle(title);
    form_->setVerticalSpacing(kGap);
    form_->setHorizontalSpacing(2 * kGap);
    problem_->setObjectName("problem");

    auto* buttons = new QDialogButtonBox(this);
    buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole)->setObjectName("cancel");
    QPushButton* action = buttons->addButton(actionLabel, QDialogButtonBox::AcceptRole);
    action->setObjectName("confirm");
    action->setDefault(true);
    setLook(action, Look::Primary);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * kGap, 2 * kGap, 2 * kGap, 2 * kGap);
    column->setSpacing(kGap + kGap / 2);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addStrut(460);
    column->addWidget(plainLabel(title, Look::Title));
    column->addLayout(form_);
    column->addWidget(problem_);
    column->addWidget(buttons);
    problem_->hide();
}

void FormDialog::accept() {
    if (const Result<> applied = apply(); !applied) {
        problem_->setText(qt(applied.error().message));
        problem_->show();
        return;
    }
    QDialog::accept();
}

}  // namespace servodesk::ui
