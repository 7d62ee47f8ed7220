// The dialogs of dialogs.h that ask for a path.
#include <map>

#include <QCoreApplication>
#include <QFileDialog>
#include <QFileIconProvider>
#include <QHeaderView>
#include <QRegularExpression>
#include <QToolButton>
#include <QTreeView>

#include "ui/theme/theme.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

struct FileDialogText {
    Q_DECLARE_TR_FUNCTIONS(FileDialogText)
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

/// Qt takes the ".5 m" of "Cut 1.5 m" for an extension, and the extension chooses the format.
QString chosenPathOf(const QFileDialog& dialog) {
    static const QRegularExpression kEndsInExtension(R"(\.[A-Za-z]+$)");
    const QString path = dialog.selectedFiles().value(0);
    const bool lacksExtension =
        !dialog.defaultSuffix().isEmpty() && !path.contains(kEndsInExtension) && !QFileInfo::exists(path);
    return lacksExtension ? path + u'.' + dialog.defaultSuffix() : path;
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
        const QString path = chosenPathOf(*dialog);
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
    askConfirmation(parent, FileDialogText::tr("Replace the file?"),
                    FileDialogText::tr("%1 already exists.").arg(file.fileName()),
                    FileDialogText::tr("Replace"), [path, chosen] { chosen(path); });
}

}  // namespace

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

}  // namespace servodesk::ui
