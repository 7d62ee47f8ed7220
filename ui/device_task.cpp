#include "ui/device_task.h"

namespace servodesk::ui {

void runAndReport(Device& device, Task<Result<>> task, const QString& successText) {
    device.run(std::move(task), [&device, successText](const Result<>& result) {
        if (!result) {
            const bool cancelled = result.error().cause == Cause::Cancelled;
            device.notice.notify(cancelled ? Severity::Information : Severity::Error, result.error().message);
        } else if (!successText.isEmpty()) {
            device.notice.notify(Severity::Information, successText.toStdString());
        }
    });
}

Task<Result<>> writeAndReadBack(Device& device, ParameterRef parameter, Value value) {
    auto written = co_await device.write(parameter->name, value);
    if (!written || parameter->kind != ParameterKind::Setpoint || parameter->isWriteOnly) {
        co_return written;
    }
    auto read = co_await device.read(parameter->name);
    co_return read ? written : fail(read.error());
}

}  // namespace servodesk::ui
