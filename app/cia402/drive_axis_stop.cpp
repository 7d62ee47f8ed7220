// DriveAxis's Stop: delivering it, holding it, and letting go of the axis.
#include "app/cia402/drive_axis.h"
#include "app/dictionaries/known_objects.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

using namespace std::chrono_literals;

/// Other makers keep their gains among their own objects, or in the profile's regulator records.
bool mayBeGain(const Objects& drive, const Parameter& parameter) {
    const std::uint32_t index = parameter.address.value_or(0);
    const bool isMakers = index >= 0x2000 && index < 0x6000;
    const bool isRecord =
        index >= 0x6000 && index % kObjectsPerAxis >= 0xF6 && index % kObjectsPerAxis <= 0xFB;
    return parameter.isTuning || parameter.isRaw || (!drive.isTgz() && (isMakers || isRecord));
}

}  // namespace

void DriveAxis::stop() {
    if (!device_.isControlled()) {
        return;
    }
    // A quick stop ends with the torque off, so an axis that is known to hold its load at rest is spared it.
    const bool mustBrake = isBusy_ || hasSetInMotion_ || stopUnconfirmed_ || !status().standing ||
                           quantityOf(modeOf(objects_)) == Quantity::Torque;
    tasks_.keep(holdStop(closeLatch(), mustBrake));
    device_.changed.notify();
}

Task<Done> DriveAxis::holdStop(Cancellation latch, bool mustBrake) {
    std::optional<std::int64_t> anchor;
    // Control is lost when another drive takes this one's place.
    while (!latch.isCancelled() && device_.isControlled()) {
        // The motion core has its own Stop, and its frames would overwrite ours.
        const bool isOurs = objects_.link().checkFreeToCommand().has_value();
        if (isOurs && !mustBrake) {
            const Result<bool> isNeeded = co_await needsBraking(anchor);
            mustBrake = isNeeded.value_or(stopUnconfirmed_);
        }
        if (isOurs && mustBrake && !latch.isCancelled()) {
            stopUnconfirmed_ = true;
            const Result<> braked = co_await quickStop();
            mustBrake = !braked;
        }
        if (!latch.isCancelled() && stopUnconfirmed_ && (!mustBrake || !isOurs)) {
            stopUnconfirmed_ = false;
            device_.changed.notify();
        }
        // Over a dead link it was tried once; the next try waits until the drive is identified again.
        do {
            co_await sleepFor(device_.scheduler(), 100ms);
        } while (!device_.isReady() && !latch.isCancelled());
    }
    if (!latch.isCancelled()) {
        latch_.reset();
        stopUnconfirmed_ = false;
        device_.changed.notify();
    }
    co_return Done{};
}

Task<Result<bool>> DriveAxis::needsBraking(std::optional<std::int64_t>& anchor) {
    const Objects drive = objects_.with({.priority = stopUnconfirmed_ ? Priority::Stop : Priority::Polling});
    CO_TRY_VALUE(hasPower, readIsPowered(drive));
    if (!hasPower || state() == State::QuickStopActive || state() == State::FaultReaction) {
        anchor.reset();
        co_return false;
    }
    const double tolerance = restToleranceOf(scales());
    CO_TRY_VALUE(position, drive.read(object::kPosition));
    if (!anchor) {
        anchor = position;
        CO_TRY_VALUE(rests, awaitRest(drive, tolerance, 0s));
        co_return !rests;
    }
    co_return static_cast<double>(std::abs(distanceBetween(*anchor, position))) > 10 * tolerance;
}

Task<Result<>> DriveAxis::quickStop() {
    const Objects drive = objects_.with({.priority = Priority::Stop});
    CO_TRY(withdrawEnable(drive, Command::QuickStop));
    // At the usual priority, so that the Stop of another axis on this port need not wait for it.
    const std::function<bool(State)> hasLeft = [](State state) { return state != State::OperationEnabled; };
    CO_TRY_VALUE(reached, awaitState(objects_, hasLeft, 300ms));
    if (reached == State::OperationEnabled) {
        if (drive.isTgz()) {
            // In the wrong D-Mode it obeys nothing else.
            CO_TRY(drive.write(object::kTgzCommand, 0));
        }
        co_return fail(Cause::Rejected, Text::tr("The drive ignores the quick stop. Use the hardware stop."));
    }
    hasSetInMotion_ = false;
    co_return Result<>{};
}

void DriveAxis::endMotion() {
    isEndRequested_ = true;
    if (hasSetInMotion_ && !isBusy_) {
        tasks_.run(quickStop(), [this](const Result<>& result) {
            if (!result) {
                stop();
            }
        });
    }
}

Task<Result<>> DriveAxis::releaseStop() {
    if (!latch_) {
        co_return Result<>{};
    }
    const Cancellation latch = *latch_;
    const Objects whileLatched = objects_.with({.cancellation = latch});
    for (int look = 0; look < 200 && stopUnconfirmed_ && device_.isReady(); ++look) {
        CO_TRY(whileLatched.pause(10ms));
    }
    CO_TRY(awaitIdle());
    CO_CHECK(openLatch(latch));
    if (!device_.displacedSettings().empty()) {
        CO_TRY(exclusively([this](Objects drive) { return putBack(std::move(drive), false); }));
    }
    co_return Result<>{};
}

Task<Result<>> DriveAxis::handBack() {
    if (isBusy_ || hasSetInMotion_) {
        stop();
    }
    const Task<Done> gainsGoingBack =
        putBackGains([this](const Parameter& parameter) { return mayBeGain(objects_, parameter); });
    co_await gainsGoingBack;
    Result<> result = co_await releaseStop();
    if (result && !device_.displacedSettings().empty()) {
        result = co_await putBackSettings();
    }
    dropLatch();
    timeouts_.stopFeeding();
    if (!result && !device_.displacedSettings().empty()) {
        result.error().message += " " + Text::tr(
                                            "A test's settings are still in the drive. Do not store "
                                            "them: take control again and put yours back.")
                                            .arg();
    }
    co_return result;
}

}  // namespace servodesk::cia402
