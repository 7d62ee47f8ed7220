#include "ui/enabling.h"

#include <QWidget>

#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

bool takeControlOrReport(const MachineAxis& axis) {
    const Result<> taken = axis.isControlled() ? Result<>() : axis.device()->takeControl();
    if (!taken) {
        axis.device()->notice.notify(Severity::Error, taken.error().message);
    }
    return taken.has_value();
}

void enableAfterWarning(QWidget* parent, const MachineAxis& axis, std::function<bool()> isStillWanted) {
    const auto switchOn = [&axis, isStillWanted = std::move(isStillWanted)] {
        if (isStillWanted()) {
            runAndReport(*axis.device(), axis.controls()->enable());
        }
    };
    runTask(parent, *axis.device(), axis.controls()->enableWarning(),
            [parent, &axis, switchOn](const Result<std::string>& warning) {
                if (!warning) {
                    axis.device()->notice.notify(Severity::Error, warning.error().message);
                } else if (warning->empty()) {
                    switchOn();
                } else {
                    askConfirmation(parent, qt(Text::tr("%1 may move once enabled").arg(axis.name())),
                                    qt(*warning), qt(Text::tr("Enable")), switchOn);
                }
            });
}

}  // namespace servodesk::ui
