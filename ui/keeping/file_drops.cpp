#include "ui/keeping/file_drops.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDropEvent>
#include <QMimeData>
#include <QUrl>

#include "ui/widgets/dialog_shield.h"

namespace servodesk::ui {

FileDrops::FileDrops(QWidget* window, std::function<bool()> isAccepting, Handler dropped)
    : QObject(window), isAccepting_(std::move(isAccepting)), dropped_(std::move(dropped)) {
    window->setAcceptDrops(true);
    QCoreApplication::instance()->installEventFilter(this);
}

bool FileDrops::covers(const QObject* receiver) const {
    while (receiver != nullptr && receiver != parent() && qobject_cast<const QDialog*>(receiver) == nullptr) {
        receiver = receiver->parent();
    }
    return receiver == parent();
}

bool FileDrops::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if ((type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop) || !covers(watched)) {
        return false;
    }
    auto* drop = static_cast<QDropEvent*>(event);
    std::vector<std::string> paths;
    for (const QUrl& url : drop->mimeData()->urls()) {
        if (url.isLocalFile()) {
            paths.push_back(url.toLocalFile().toStdString());
        }
    }
    if (paths.empty()) {
        return false;
    }
    // Never a move, after which the file manager would delete the file.
    drop->setDropAction(Qt::CopyAction);
    drop->setAccepted(topDialog() == nullptr && isAccepting_());
    if (type == QEvent::Drop && drop->isAccepted()) {
        dropped_(paths);
    }
    return true;
}

}  // namespace servodesk::ui
