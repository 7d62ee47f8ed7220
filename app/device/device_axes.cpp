// What Device does with all of its axes.
#include <algorithm>

#include "app/backup/restore_guard.h"
#include "app/device/device.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {

void Device::makeAxes() {
    while (axes_.size() < link_->axisCount()) {
        std::unique_ptr<Axis> next =
            axes_.empty() ? link_->makeAxis(*this) : link_->makeFurtherAxis(*this, axes_.size() + 1);
        if (!next) {
            return;
        }
        axes_.push_back(std::move(next));
    }
}

Axis* Device::axis() const {
    const std::size_t count = std::min(axes_.size(), link_->axisCount());
    return chosenAxis_ >= 1 && chosenAxis_ <= count ? axes_[chosenAxis_ - 1].get() : nullptr;
}

std::vector<Axis*> Device::axes() const {
    std::vector<Axis*> present;
    for (std::size_t index = 0; index < std::min(axes_.size(), link_->axisCount()); ++index) {
        present.push_back(axes_[index].get());
    }
    return present;
}

void Device::chooseAxis(std::size_t number) {
    if (std::exchange(chosenAxis_, number) != number) {
        changed.notify();
    }
}

bool Device::isTesting() const {
    return std::any_of(axes_.begin(), axes_.end(), [](const auto& each) { return each->status().testing; });
}

void Device::stop() {
    for (Axis* each : axes()) {
        each->stop();
    }
}

Task<Result<>> Device::requirePowerOff(std::string action) {
    const std::vector<Axis*> all = axes();
    if (all.empty()) {
        CO_TRY(link_->requirePowerOff(action));
    }
    for (Axis* each : all) {
        CO_TRY(each->requirePowerOff(action));
    }
    co_return Result<>{};
}

Result<> Device::checkFitToEnable() const {
    return reminder(Reminder::HalfWritten).empty()
               ? restoreGuard_->checkFitToEnable()
               : fail(Cause::Refused, Text::tr("The drive cannot be enabled while it is being restored."));
}

}  // namespace servodesk
