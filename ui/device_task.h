#pragma once

#include <QObject>
#include <QPointer>

#include "app/device/device.h"

namespace servodesk::ui {

/// Lets the device finish `task` whatever becomes of the widget, and calls `done` if `context` still lives.
template <class T, class Callback>
void runTask(QObject* context, Device& device, Task<T> task, Callback done) {
    device.run(std::move(task),
               [alive = QPointer<QObject>(context), done = std::move(done)](const T& result) mutable {
                   if (alive) {
                       done(result);
                   }
               });
}

/// Runs `task`, and has the window show its error, or `successText` if there is one.
void runAndReport(Device& device, Task<Result<>> task, const QString& successText = {});

/// Device::write(), which reads settings back by itself, and a read of a set-point.
Task<Result<>> writeAndReadBack(Device& device, ParameterRef parameter, Value value);

}  // namespace servodesk::ui
