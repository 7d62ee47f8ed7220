#include "app/axes/latching_axis.h"

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {

AxisStatus LatchingAxis::ownStatus() const {
    return {.stopLatched = latch_.has_value(), .stopUnconfirmed = stopUnconfirmed_, .testing = isTesting_};
}

Result<> LatchingAxis::checkCommandable() const {
    return device_.checkReady().and_then([this] { return device_.checkControlled(); });
}

Result<> LatchingAxis::checkIdle() const {
    if (!isBusy_) {
        return {};
    }
    return fail(Cause::Refused,
                isTesting_ ? Text::tr("A test is still running.") : Text::tr("The axis is still busy."));
}

Result<> LatchingAxis::checkNotLatched() const {
    return latch_ ? fail(Cause::Refused, Text::tr("Stop is latched. Release it first.")) : Result<>();
}

Task<Result<>> LatchingAxis::runAlone(std::function<Task<Result<>>()> procedure) {
    CO_CHECK(checkCommandable());
    CO_CHECK(checkIdle());
    isBusy_ = true;
    const Task<Result<>> running = procedure();
    const Result<> result = co_await running;
    isBusy_ = false;
    isTesting_ = false;
    device_.changed.notify();
    co_return result;
}

void LatchingAxis::cancelProcedures() {
    std::exchange(untilStop_, {}).cancel();
}

Cancellation LatchingAxis::closeLatch() {
    cancelProcedures();
    dropLatch();
    stopUnconfirmed_ = true;
    return latch_.emplace();
}

Result<> LatchingAxis::openLatch(const Cancellation& latch) {
    if (latch.isCancelled()) {
        return fail(Cause::Cancelled, Text::tr("Stopped."));
    }
    if (stopUnconfirmed_) {
        return fail(
            Cause::Refused,
            Text::tr("Stop has not reached the drive, which may still be moving. Use the hardware stop."));
    }
    dropLatch();
    device_.changed.notify();
    return {};
}

void LatchingAxis::dropLatch() {
    if (latch_) {
        latch_->cancel();
    }
    latch_.reset();
    stopUnconfirmed_ = false;
}

Task<Done> LatchingAxis::putBackGains(std::function<bool(const Parameter&)> isGain) {
    const std::map<std::string, Value> displaced = device_.displacedSettings();
    for (const auto& entry : displaced) {
        if (const Result<ParameterRef> gain = device_.resolve(entry.first); gain && isGain(**gain)) {
            const Task<Result<>> writing = device_.writeParameter(*gain, entry.second, {});
            std::ignore = co_await writing;
        }
    }
    co_return Done{};
}

}  // namespace servodesk
