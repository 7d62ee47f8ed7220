#include "ui/shell/conditions.h"

#include <algorithm>

#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/motion/core_axes.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

class AxisConditions {
    Q_DECLARE_TR_FUNCTIONS(AxisConditions)

public:
    AxisConditions(const MachineAxis& axis, std::vector<Banner>& banners) : axis_(axis), banners_(banners) {}

    void collect(const std::function<void()>& showTraffic) {
        if (axis_.device() == nullptr) {
            add({"notOpened", Severity::Error,
                 tr("The connection could not be opened. %1").arg(qt(axis_.failure()))});
        }
        if (axis_.controls() == nullptr) {
            return;
        }
        Device& device = *axis_.device();
        const AxisStatus status = device.axis()->status();
        addStop(status);
        if (device.state() == Device::State::Lost) {
            add({"linkLost", Severity::Error, tr("No contact, still trying. %1").arg(qt(device.problem())),
                 tr("Traffic log"), showTraffic});
        }
        if (status.known) {
            addFaults(device);
        }
        if (!status.testing && !status.stopLatched) {
            addDisplaced(device);
        }
    }

    static Banner latchBanner(const std::vector<const MachineAxis*>& axes) {
        QStringList names;
        for (const MachineAxis* axis : axes) {
            names << qt(axis->name());
        }
        return {"stopLatched", Severity::Warning,
                names.join(", ") + ": " + tr("Stop is latched. No motion can be started from here."),
                tr("Release"), [axes] {
                    for (const MachineAxis* axis : axes) {
                        runAndReport(*axis->device(), axis->controls()->releaseStop());
                    }
                }};
    }

private:
    void add(Banner banner) {
        banner.text = qt(axis_.name()) + ": " + banner.text;
        banners_.push_back(std::move(banner));
    }

    void addStop(const AxisStatus& status) {
        if (status.stopUnconfirmed) {
            add({"stopUnconfirmed", Severity::Error,
                 tr("The drive has not confirmed Stop. If the axis is moving, use the hardware stop.")});
        } else if (status.stopLatched && coreOf(&axis_) == nullptr) {
            banners_.push_back(latchBanner({&axis_}));
        }
    }

    void addFaults(const Device& device) {
        for (const Fault& fault : device.axis()->faults()) {
            add({"fault", Severity::Error, qt(fault.label + ". " + fault.cause + " " + fault.remedy)});
        }
    }

    void addDisplaced(Device& device) {
        std::vector<std::string> settings;
        for (const auto& [name, own] : device.displacedSettings()) {
            if (const ParameterRef parameter = device.dictionary().find(name)) {
                settings.push_back(parameter->fullLabel() + " (" + parameter->displayWithUnit(own) + ")");
            }
        }
        if (!settings.empty()) {
            add({"displaced", Severity::Warning,
                 tr("Stop or a test has replaced your own %1.").arg(qt(join(settings, ", "))), tr("Put back"),
                 [&device] { runAndReport(device, device.axis()->putBackSettings()); }});
        }
    }

    const MachineAxis& axis_;
    std::vector<Banner>& banners_;
};

}  // namespace

std::vector<Banner> conditionsOf(const Machine& machine, const std::function<void()>& showTraffic) {
    std::vector<Banner> banners;
    // One banner serves the core, which may have dozens of axes.
    std::vector<const MachineAxis*> latchedInCore;
    for (const MachineAxis* axis : machine.axes()) {
        AxisConditions(*axis, banners).collect(showTraffic);
        if (coreOf(axis) != nullptr && axis->controls()->status().stopLatched &&
            !axis->controls()->status().stopUnconfirmed) {
            latchedInCore.push_back(axis);
        }
    }
    if (!latchedInCore.empty()) {
        banners.push_back(AxisConditions::latchBanner(latchedInCore));
    }
    std::ranges::stable_sort(banners, std::greater(), &Banner::severity);
    return banners;
}

}  // namespace servodesk::ui
