#include "ui/widgets/dialogs.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>

#include "ui/theme/theme.h"
#include "ui/widgets/dialog_shield.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::ui {
namespace {

class StopStrip : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StopStrip)

public:
    explicit StopStrip(QWidget* dialog) : QWidget(dialog) {
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(2 * kGap, kGap, 2 * kGap, 0);
        row->addWidget(plainLabel(tr("An axis is under control."), Look::Muted), 1);
        row->addWidget(new StopButton);
        setVisible(StopLine::instance().isArmed());
    }

private:
    Subscription armedChanged_ =
        StopLine::instance().armedChanged.connect([this] { setVisible(StopLine::instance().isArmed()); });
};

class MessageDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(MessageDialog)

public:
    MessageDialog(QWidget* parent, const QString& title, const QString& text, const QIcon& symbol)
        : QDialog(parent) {
        setWindowTitle(title);
        auto* body = wrappedLabel(text);
        body->setObjectName("message");
        body->setTextInteractionFlags(Qt::TextSelectableByMouse);
        body->setFixedWidth(420);
        body->setMinimumHeight(body->heightForWidth(420));

        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(2 * kGap, 2 * kGap, 2 * kGap, 2 * kGap);
        grid->setSpacing(kGap + kGap / 2);
        grid->setSizeConstraint(QLayout::SetFixedSize);
        grid->addWidget(new IconLabel(symbol, 28), 0, 0);
        grid->addWidget(plainLabel(title, Look::Title), 0, 1);
        grid->addWidget(body, 1, 1);
        grid->addWidget(buttons_, 2, 0, 1, 2);
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    void offerClose() { addWayOut(tr("Close")); }

    void offerAction(const QString& label) {
        QPushButton* action = buttons_->addButton(label, QDialogButtonBox::AcceptRole);
        action->setObjectName("confirm");
        setLook(action, Look::Primary);
        addWayOut(tr("Cancel"));
    }

private:
    void addWayOut(const QString& label) {
        QPushButton* button = buttons_->addButton(label, QDialogButtonBox::RejectRole);
        button->setObjectName("cancel");
        button->setDefault(true);
        button->setFocus();
    }

    QDialogButtonBox* buttons_ = new QDialogButtonBox(this);
};

}  // namespace

void showDialog(QDialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (QLayout* layout = dialog->layout()) {
        layout->setMenuBar(new StopStrip(dialog));
    }
    shieldBehind(dialog);
    dialog->show();
    dialog->activateWindow();
}

void askConfirmation(QWidget* parent, const QString& title, const QString& text, const QString& actionLabel,
                     std::function<void()> confirmed) {
    auto* dialog = new MessageDialog(parent, title, text, icon("warning", &Colors::warning));
    dialog->setObjectName("confirmation");
    dialog->offerAction(actionLabel);
    QObject::connect(dialog, &QDialog::accepted, dialog, std::move(confirmed));
    showDialog(dialog);
}

void showError(QWidget* parent, const QString& title, const QString& text) {
    auto* dialog = new MessageDialog(parent, title, text, icon("error", &Colors::danger));
    dialog->setObjectName("error");
    dialog->offerClose();
    showDialog(dialog);
}

void showInformation(QWidget* parent, const QString& title, const QString& text) {
    auto* dialog = new MessageDialog(parent, title, text, icon("information", &Colors::accent));
    dialog->setObjectName("information");
    dialog->offerClose();
    showDialog(dialog);
}

}  // namespace servodesk::ui
