#include "ui/keeping/further_answer.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>

#include "ui/widgets/dialog_shield.h"

namespace servodesk::ui {

void addAnswer(const char* name, const QString& label, std::function<void()> chosen) {
    QDialog* dialog = topDialog();
    QPushButton* button =
        dialog->findChild<QDialogButtonBox*>()->addButton(label, QDialogButtonBox::ActionRole);
    button->setObjectName(name);
    button->show();
    QObject::connect(button, &QPushButton::clicked, dialog, [dialog, chosen = std::move(chosen)] {
        dialog->reject();
        chosen();
    });
}

void renameCancel(const QString& label, std::function<void()> chosen) {
    auto* button = topDialog()->findChild<QPushButton*>("cancel");
    button->setText(label);
    QObject::connect(button, &QPushButton::clicked, button, std::move(chosen));
}

}  // namespace servodesk::ui
