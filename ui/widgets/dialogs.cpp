#include "ui/widgets/dialogs.h"

#include <map>

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFileIconProvider>
#include <QHeaderView>
#include <QLabel>
#include <QRegularExpression>
#include <QToolButton>
#include <QTreeView>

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

class FileIcons : public QFileIconProvider {
public:
    QIcon icon(IconType type) const override { return type == File ? file_ : folder_; }
    QIcon icon(const QFileInfo& entry) const override { return entry.isDir() ? folder_ : file_; }

private:
    // Qt asks from another thread, so they are made beforehand.
    QIcon file_ = ui::icon("file", &Colors::muted);
    QIcon folder_ = ui::icon("folder", &Colors::accent);
};

/// Replaces Qt's own pictures, and gives the file names the spare width.
void restyleFileDialog(QFileDialog& dialog) {
    static FileIcons icons;
    dialog.setIconProvider(&icons);
    const std::map<QString, QString> iconByButton{{"backButton", "arrow-left"},
                                                  {"forwardButton", "arrow-right"},
                                                  {"toParentButton", "arrow-up"},
                                                  {"newFolderButton", "add"}};
    for (QToolButton* button : dialog.findChildren<QToolButton*>(Qt::FindDirectChildrenOnly)) {
        if (const auto found = iconByButton.find(button->objectName()); found != iconByButton.end()) {
            button->setIcon(icon(found->second));
        } else {
            button->hide();
        }
    }
    dialog.setViewMode(QFileDialog::Detail);
    if (const auto* files = dialog.findChild<QTreeView*>("treeView")) {
        files->header()->setStretchLastSection(false);
        files->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        files->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    }
}

/// "csv" for "Table (*.csv)"; empty for "All files (*)".
QString extensionOfFilter(const QString& filter) {
    return QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1);
}

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, const QString& filter,
                            PathHandler chosen) {
    static QString lastFolder;
    auto* dialog = new QFileDialog(parent, title);
    dialog->setOption(QFileDialog::DontUseNativeDialog);
    dialog->setNameFilter(filter);
    dialog->setDirectory(lastFolder.isEmpty() ? QDir::currentPath() : lastFolder);
    dialog->resize(760, 480);
    restyleFileDialog(*dialog);
    QObject::connect(dialog, &QDialog::accepted, dialog, [dialog, chosen = std::move(chosen)] {
        const QString path = dialog->selectedFiles().value(0);
        lastFolder = QFileInfo(path).absolutePath();
        chosen(path.toStdString());
    });
    return dialog;
}

/// QFileDialog's own question would nest an event loop and hide the Stop button.
void confirmReplacing(QWidget* parent, const std::string& path, const PathHandler& chosen) {
    const QFileInfo file(QString::fromStdString(path));
    if (!file.exists()) {
        chosen(path);
        return;
    }
    askConfirmation(parent, MessageDialog::tr("Replace the file?"),
                    MessageDialog::tr("%1 already exists.").arg(file.fileName()),
                    MessageDialog::tr("Replace"), [path, chosen] { chosen(path); });
}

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

void askOpenFile(QWidget* parent, const QString& title, const QString& filter, PathHandler chosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, filter, std::move(chosen));
    dialog->setFileMode(QFileDialog::ExistingFile);
    showDialog(dialog);
}

void askSaveFile(QWidget* parent, const QString& title, const QString& filter, const QString& suggestedName,
                 PathHandler chosen) {
    QFileDialog* dialog =
        makeFileDialog(parent, title, filter, [parent, chosen = std::move(chosen)](const std::string& path) {
            confirmReplacing(parent, path, chosen);
        });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontConfirmOverwrite);
    dialog->setDefaultSuffix(extensionOfFilter(dialog->selectedNameFilter()));
    dialog->selectFile(suggestedName);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& selected) {
        dialog->setDefaultSuffix(extensionOfFilter(selected));
    });
    showDialog(dialog);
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
