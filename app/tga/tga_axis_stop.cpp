// TgaAxis's Stop: delivering it, holding it, and letting go of the axis.
#include <cmath>

#include "app/tga/motion_plan.h"
#include "app/tga/tga_axis.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

constexpr std::chrono::milliseconds kStopWatchPause{100};
constexpr std::chrono::milliseconds kIdlePollPause{10};
constexpr std::chrono::seconds kLongestWindDown{10};
/// More than a soft speed loop swings back after braking.
constexpr double kRestartRpm = 60;
constexpr double kRestartInc = kIncrementsPerTurn / 4;

}  // namespace

void TgaAxis::stop() {
    if (device_.isControlled()) {
        tasks_.keep(holdStop(closeLatch()));
        device_.changed.notify();
    }
}

Task<Done> TgaAxis::holdStop(Cancellation latch) {
    Braking braking;
    bool wasBreached = false;
    while (!latch.isCancelled()) {
        if (!device_.isControlled()) {
            // Another drive has taken this one's place.
            latch_.reset();
            stopUnconfirmed_ = false;
            device_.changed.notify();
            break;
        }
        if (stopUnconfirmed_) {
            const Result<> delivered = co_await deliverStop();
            if (delivered && !latch.isCancelled()) {
                braking = {};
                stopUnconfirmed_ = false;
                hasSetInMotion_ = false;
                device_.changed.notify();
            }
        } else {
            const Result<bool> hasLeft = co_await hasLeftStop(braking);
            if (hasLeft.value_or(false) && !latch.isCancelled()) {
                stopUnconfirmed_ = true;
                if (!std::exchange(wasBreached, true)) {
                    device_.notice.notify(
                        Severity::Warning,
                        Text::tr("The axis is moving although Stop is latched, and is being stopped "
                                 "again. If it goes on, use the hardware stop."));
                }
                continue;
            }
        }
        // Over a dead link it was tried once; the next try waits until the drive is identified again.
        do {
            co_await sleepFor(device_.scheduler(), kStopWatchPause);
        } while (!device_.isReady() && !latch.isCancelled());
    }
    co_return Done{};
}

Task<Result<>> TgaAxis::deliverStop() {
    const Sequences drive(device_, {.priority = Priority::Stop});
    CO_TRY(drive.halt());
    // A test's gentle ramp must not make Stop slower than the user's own.
    const std::optional<double> ownRevS2 = ownNumber(device_, "deceleration");
    if (ownRevS2 && *ownRevS2 > toNumber(device_.reading("deceleration").value).value_or(0)) {
        CO_TRY(drive.write("deceleration", *ownRevS2));
    }
    CO_TRY(drive.write("desired_current", 0.0));
    // At the usual priority, so that the Stop of another axis on this port need not wait for it.
    const Sequences afterwards(device_, {});
    CO_TRY(afterwards.stopOwnProgram());
    co_return Result<>{};
}

Task<Result<bool>> TgaAxis::hasLeftStop(Braking& braking) {
    if (!status().enabled) {
        braking = {};
        co_return false;
    }
    const Sequences drive(device_, {.priority = Priority::Polling});
    CO_TRY_VALUE(mode, drive.read("mode"));
    CO_TRY_VALUE(desiredRpm, drive.readNumber("desired_speed"));
    // A task may move the axis without touching either word.
    CO_TRY_VALUE(actualRpm, drive.readNumber("actual_speed"));
    CO_TRY_VALUE(positionInc, drive.readNumber("actual_position"));
    const double rpm = std::abs(actualRpm);
    braking.lowestRpm = std::min(rpm, braking.lowestRpm.value_or(rpm));
    if (!braking.restingInc && status().standing) {
        braking.restingInc = positionInc;
    }
    braking.restDueAt = braking.restDueAt.value_or(drive.restDueAt(rpm));
    const bool runsOn = !braking.restingInc && rpm > 1 && device_.scheduler().now() > *braking.restDueAt;
    const bool hasMoved = runsOn || rpm > *braking.lowestRpm + kRestartRpm ||
                          std::abs(positionInc - braking.restingInc.value_or(positionInc)) > kRestartInc;
    co_return status().enabled && (!sameValue(mode, kSpeedMode) || desiredRpm != 0 || hasMoved);
}

void TgaAxis::endMotion() {
    isEndRequested_ = true;
    if (hasSetInMotion_ && !isBusy_) {
        tasks_.run(exclusively([this](Sequences drive) { return bringToRest(std::move(drive)); }),
                   [this](const Result<>& result) {
                       if (!result && result.error().cause != Cause::Cancelled && hasSetInMotion_) {
                           stop();
                       }
                   });
    }
}

Task<Result<>> TgaAxis::bringToRest(Sequences drive) {
    CO_TRY(drive.read("mode"));
    CO_TRY(drive.halt());
    CO_TRY(drive.stopOwnProgram());
    CO_TRY(drive.awaitRest());
    hasSetInMotion_ = false;
    CO_TRY(putBack(drive));
    co_return Result<>{};
}

Task<Result<>> TgaAxis::awaitIdle() {
    const Nanoseconds giveUpAt = device_.scheduler().now() + kLongestWindDown;
    while (isBusy_) {
        if (device_.scheduler().now() > giveUpAt) {
            co_return fail(Cause::Refused, Text::tr("The axis is still busy."));
        }
        co_await sleepFor(device_.scheduler(), kIdlePollPause);
    }
    co_return Result<>{};
}

Task<Result<>> TgaAxis::releaseStop() {
    if (!latch_) {
        co_return Result<>{};
    }
    const Cancellation latch = *latch_;
    const Nanoseconds giveUpAt = device_.scheduler().now() + std::chrono::seconds(2);
    while (stopUnconfirmed_ && device_.isReady() && device_.scheduler().now() < giveUpAt) {
        co_await sleepFor(device_.scheduler(), kIdlePollPause);
    }
    CO_TRY(awaitIdle());
    CO_CHECK(openLatch(latch));
    if (device_.isReady() || !device_.displacedSettings().empty()) {
        CO_TRY(putBackSettings());
    }
    co_return Result<>{};
}

Task<Result<>> TgaAxis::handBack() {
    if (isBusy_ || hasSetInMotion_) {
        stop();
    }
    const bool hasWork = latch_ || !device_.displacedSettings().empty();
    Result<> result;
    if (hasWork) {
        const Task<Result<>> lettingGo = latch_ ? releaseStop() : putBackSettings();
        result = co_await lettingGo;
    }
    dropLatch();
    std::vector<std::string> left;
    for (const auto& [name, own] : device_.displacedSettings()) {
        const ParameterRef parameter = device_.dictionary().find(name);
        left.push_back(parameter->fullLabel() + " = " + parameter->displayWithUnit(own));
    }
    if (!result && !left.empty()) {
        result.error().message +=
            " " + Text::tr("Not put back: %1. Do not save to EEPROM before it is.").arg(join(left, ", "));
    }
    co_return result;
}

}  // namespace servodesk::tga
