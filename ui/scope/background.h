#pragma once

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

namespace servodesk::ui {

/// Runs `work` on another thread, then hands its result to `done` on the window's thread if `context` still
/// lives. The application waits for the work before it ends.
template <class Work, class Callback>
void runInBackground(QObject* context, const Work& work, const Callback& done) {
    // The context may be deleted while the work runs, so the result is sent to an object of its own.
    auto* courier = new QObject;
    QThreadPool::globalInstance()->start([courier, alive = QPointer<QObject>(context), work, done] {
        QMetaObject::invokeMethod(
            courier,
            [courier, alive, done, result = work()] {
                courier->deleteLater();
                if (alive) {
                    done(result);
                }
            },
            Qt::QueuedConnection);
    });
}

}  // namespace servodesk::ui
