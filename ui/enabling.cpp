#include "ui/enabling.h"

#include <QWidget>

#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/motion/axis_dialogs.h"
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

void enableAfterWarning(QWidget* parent, const MachineAxis& axis, std::function<bool()> isStillWanted,
                        std::function<void()> next) {
    if (const motion::CoreAxis* core = coreOf(&axis); core != nullptr && core->needsLimits()) {
        auto* dialog = new LimitsDialog(axis, parent, LimitsDialog::Occasion::FirstEnabling);
        QObject::connect(dialog, &QDialog::accepted, dialog, [parent, &axis, isStillWanted, next] {
            enableAfterWarning(parent, axis, isStillWanted, next);
        });
        showDialog(dialog);
        return;
    }
    // By the time of an answer, another of the device's axes may be the chosen one.
    Axis* const asked = axis.controls();
    const std::string name = axis.nameOfAxis(axis.device()->chosenAxis());
    const auto switchOn = [&axis, asked, isStillWanted = std::move(isStillWanted), next = std::move(next)] {
        if (isStillWanted() && asked == axis.controls()) {
            runAndReport(*axis.device(), asked->enable());
        }
        if (next) {
            next();
        }
    };
    runTask(parent, *axis.device(), axis.controls()->enableWarning(),
            [parent, &axis, name, switchOn](const Result<std::string>& warning) {
                if (!warning) {
                    axis.device()->notice.notify(Severity::Error, warning.error().message);
                } else if (warning->empty()) {
                    switchOn();
                } else {
                    // The core starts no motion by itself: it warns of its timing.
                    const Text title = coreOf(&axis) != nullptr ? Text::tr("Enable %1 at this cycle time?")
                                                                : Text::tr("%1 may move once enabled");
                    askConfirmation(parent, qt(title.arg(name)), qt(*warning), qt(Text::tr("Enable")),
                                    switchOn);
                }
            });
}

}  // namespace servodesk::ui
