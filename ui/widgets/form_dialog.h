#pragma once

#include <QCoreApplication>
#include <QDialog>

#include "protocols/base/result.h"

class QFormLayout;
class QLabel;

namespace servodesk::ui {

/// A title, a form, a line for what is wrong with it, Cancel, and a default button named "confirm".
class FormDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(FormDialog)

public:
    FormDialog(const QString& title, const QString& actionLabel, QWidget* parent);

    void accept() override;

protected:
    QFormLayout& form() const { return *form_; }
    /// Does the dialog's job. An error is shown, and keeps the dialog open.
    virtual Result<> apply() = 0;

private:
    QFormLayout* form_;
    QLabel* problem_;
};

}  // namespace servodesk::ui
