#include "ui/shell/conditions.h"

#include <algorithm>

#include "app/backup/restore_guard.h"
#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/motion/core_axes.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

QString faultInWords(const Fault& fault) {
    return qt(fault.label + ". " + fault.cause + " " + fault.remedy);
}

/// For a fault of the drive behind the axis, the cause is a whole account. It comes a little after the fault.
QString coreFaultInWords(const Fault& fault) {
    if (fault.label != std::string(Text::tr("Drive"))) {
        return faultInWords(fault);
    }
    const std::string unexplained = Text::tr("The drive has a fault.");
    return qt((fault.cause.empty() ? unexplained : fault.cause) + " " + fault.remedy);
}

class AxisConditions {
    Q_DECLARE_TR_FUNCTIONS(AxisConditions)

public:
    AxisConditions(MachineAxis& axis, std::vector<Banner>& banners) : axis_(axis), banners_(banners) {}

    void collect(const std::function<void()>& showTraffic,
                 const std::function<void(MachineAxis&)>& continueRestore,
                 const std::function<bool(const Device&)>& isBeingTuned) {
        if (axis_.device() == nullptr) {
            add({"notOpened", Severity::Error,
                 tr("The connection could not be opened. %1").arg(qt(axis_.failure()))});
            return;
        }
        Device& device = *axis_.device();
        const bool isLost = device.state() == Device::State::Lost;
        if (isLost && axis_.isDescription()) {
            add({"notOpened", Severity::Error,
                 tr("The file could not be opened. %1").arg(qt(device.problem()))});
        }
        if (!axis_.isDrive()) {
            return;
        }
        addStop();
        if (coreOf(&axis_) != nullptr) {
            return;
        }
        if (isLost) {
            add({"linkLost", Severity::Error, tr("No contact, still trying. %1").arg(qt(device.problem())),
                 tr("Traffic log"), showTraffic});
        }
        addFaults();
        if (const std::string notice = device.restoreGuard().notice(); !notice.empty() && continueRestore) {
            add({"unfinishedRestore", Severity::Warning, qt(notice), tr("Continue…"),
                 [&axis = axis_, continueRestore] { continueRestore(axis); }});
        }
        // Gains on trial are the tuner's to put back.
        if (!isBeingTuned(device)) {
            addDisplaced(device);
        }
    }

    static Banner breakBanner(const Machine::Axes& axes, const std::string& breakText,
                              const std::function<void()>& showBus) {
        const QString affected =
            axes.empty() ? QString() : " " + tr("No contact with %1.").arg(namesOf(axes));
        return {"busBroken", Severity::Error, qt(breakText) + affected, tr("Show the bus"), showBus};
    }

    static Banner noMasterBanner(const Machine::Axes& axes, const std::function<void()>& showBus) {
        return {"notMaster", Severity::Error,
                namesOf(axes) + ": " + tr("No contact. %1").arg(qt(axes.front()->device()->problem())),
                tr("Show the bus"), showBus};
    }

    static Banner latchBanner(const Machine::Axes& axes) {
        return {"stopLatched", Severity::Warning,
                namesOf(axes) + ": " + tr("Stop is latched. No motion can be started from here."),
                tr("Release"), [axes] {
                    for (const MachineAxis* axis : axes) {
                        for (Axis* each : axis->allControls()) {
                            if (each->status().stopLatched) {
                                runAndReport(*axis->device(), each->releaseStop());
                            }
                        }
                    }
                }};
    }

private:
    /// `number` is 0 for the whole device.
    void add(Banner banner, std::size_t number = 0) {
        banner.text = qt(number == 0 ? axis_.name() : axis_.nameOfAxis(number)) + ": " + banner.text;
        banners_.push_back(std::move(banner));
    }

    void addStop() {
        bool isLatched = false;
        for (std::size_t number = 0; const Axis* each : axis_.allControls()) {
            ++number;
            const AxisStatus status = each->status();
            isLatched = isLatched || (status.stopLatched && !status.stopUnconfirmed);
            if (status.stopUnconfirmed) {
                add({"stopUnconfirmed", Severity::Error,
                     tr("The drive has not confirmed Stop. If the axis is moving, use the hardware stop.")},
                    number);
            }
        }
        if (isLatched && coreOf(&axis_) == nullptr) {
            banners_.push_back(latchBanner({&axis_}));
        }
    }

    void addFaults() {
        for (std::size_t number = 0; const Axis* each : axis_.allControls()) {
            ++number;
            const AxisStatus status = each->status();
            for (const Fault& fault : status.known ? each->faults() : std::vector<Fault>()) {
                add({"fault", status.fault ? Severity::Error : Severity::Warning, faultInWords(fault)},
                    number);
            }
        }
    }

    void addDisplaced(Device& device) {
        const std::vector<Axis*> axes = device.axes();
        std::map<Axis*, std::vector<std::string>> settings;
        for (const auto& [name, own] : device.displacedSettings()) {
            if (const ParameterRef parameter = device.dictionary().find(name); parameter && !axes.empty()) {
                // As for a write, the first axis answers for what is the whole drive's.
                const bool hasOwnAxis = parameter->axis >= 1 && parameter->axis <= axes.size();
                settings[axes[hasOwnAxis ? parameter->axis - 1 : 0]].push_back(
                    parameter->fullLabel() + " (" + parameter->displayWithUnit(own) + ")");
            }
        }
        for (std::size_t number = 0; Axis * each : axes) {
            ++number;
            if (settings.contains(each) && !each->status().testing && !each->status().stopLatched) {
                add({"displaced", Severity::Warning,
                     tr("Stop or a test has replaced your own %1.").arg(qt(join(settings[each], ", "))),
                     tr("Put back"), [&device, each] { runAndReport(device, each->putBackSettings()); }},
                    number);
            }
        }
    }

    MachineAxis& axis_;
    std::vector<Banner>& banners_;
};

}  // namespace

std::vector<Banner> conditionsOf(const Machine& machine, const BusService& bus,
                                 const std::function<void()>& showTraffic,
                                 const std::function<void()>& showBus,
                                 const std::function<void(MachineAxis&)>& continueRestore,
                                 const std::function<bool(const Device&)>& isBeingTuned) {
    const std::string breakText = bus.master() != nullptr ? bus.master()->breakText() : std::string();
    // One banner of each kind serves the core, which may have dozens of axes.
    const auto coreAxesThat = [&machine](const auto& holds) {
        Machine::Axes axes = coreAxesOf(machine);
        std::erase_if(axes, [&holds](const MachineAxis* axis) { return !holds(*coreOf(axis)); });
        return axes;
    };
    Machine::Axes cutOff;
    std::map<QString, Machine::Axes> byFault;
    for (MachineAxis* axis : coreAxesThat([](const motion::CoreAxis& core) { return core.status().known; })) {
        for (const Fault& fault : axis->controls()->faults()) {
            (!breakText.empty() && fault.cause == breakText ? cutOff : byFault[coreFaultInWords(fault)])
                .push_back(axis);
        }
    }
    const Machine::Axes lost = coreAxesThat(
        [](const motion::CoreAxis& core) { return core.device().state() == Device::State::Lost; });
    const Machine::Axes latched = coreAxesThat([](const motion::CoreAxis& core) {
        return core.status().stopLatched && !core.status().stopUnconfirmed;
    });

    std::vector<Banner> banners;
    if (!breakText.empty()) {
        banners.push_back(AxisConditions::breakBanner(cutOff, breakText, showBus));
    }
    if (!lost.empty() && bus.state() < BusService::State::Starting) {
        banners.push_back(AxisConditions::noMasterBanner(lost, showBus));
    }
    for (const auto& [words, axes] : byFault) {
        banners.push_back({"fault", Severity::Error, namesOf(axes) + ": " + words});
    }
    for (MachineAxis* axis : machine.axes()) {
        AxisConditions(*axis, banners).collect(showTraffic, continueRestore, isBeingTuned);
    }
    if (!latched.empty()) {
        banners.push_back(AxisConditions::latchBanner(latched));
    }
    std::ranges::stable_sort(banners, std::greater(), &Banner::severity);
    return banners;
}

}  // namespace servodesk::ui
