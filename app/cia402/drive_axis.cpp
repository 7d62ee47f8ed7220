// What DriveAxis knows of the drive, and the checks that all its procedures share.
#include "app/cia402/drive_axis.h"

#include "app/cia402/cia402_axis.h"
#include "app/cia402/profile/faults.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

std::vector<Object> liveObjectsOf(const Objects& drive) {
    using namespace object;
    return drive.isTgz() ? std::vector{kPosition, kTgzStatus, kTgzError} : std::vector{kPosition, kErrorCode};
}

}  // namespace

std::unique_ptr<Axis> makeAxis(Device& device, FieldbusLink& link, std::size_t number) {
    return std::make_unique<DriveAxis>(device, link, number);
}

DriveAxis* driveAxisOf(const Device& device) {
    return dynamic_cast<DriveAxis*>(device.axis());
}

DriveAxis::DriveAxis(Device& device, FieldbusLink& link, std::size_t number)
    : LatchingAxis(device),
      objects_(device, link, number),
      timeouts_(device, number),
      surveyTimer_(device.scheduler()),
      movingTimer_(device.scheduler()) {
    watchWhatIsThere();
    subscriptions_.push_back(
        device.readingChanged.connect([this](const std::string& name) { follow(name); }));
    subscriptions_.push_back(device.dictionaryChanged.connect([this] {
        isSurveyed_ = false;
        if (declaredFor_ != device_.identity()) {
            declared_ = {};
        }
        watchWhatIsThere();
    }));
    subscriptions_.push_back(device.changed.connect([this] {
        // A drive that comes back may have restarted with other factors.
        if (!device_.isReady()) {
            isSurveyed_ = false;
        }
    }));
}

void DriveAxis::watchWhatIsThere() {
    std::vector<std::string> names{objects_.nameOf(object::kStatusword)};
    for (const Object live : liveObjectsOf(objects_)) {
        if (objects_.last(live)) {
            names.push_back(objects_.nameOf(live));
        }
    }
    liveWatch_ = device_.watchBriskly(std::move(names));
    traitWatch_ = device_.watch(traitNames(objects_));
}

void DriveAxis::follow(const std::string& name) {
    const auto is = [&](Object object) { return name == objects_.nameOf(object); };
    if (is(object::kPosition)) {
        followPosition();
    } else if (is(object::kStatusword) || is(object::kTgzStatus) || is(object::kTgzError) ||
               is(object::kErrorCode) || is(object::kMode) || is(object::kTgzMode)) {
        // A moment later, so that a script that reads one value causes no survey.
        if (!isSurveyed_ && state() && !surveyTimer_.isActive()) {
            surveyTimer_.start(std::chrono::milliseconds(50), [this] { tasks_.keep(surveyOnce()); });
        }
        device_.changed.notify();
    }
}

void DriveAxis::followPosition() {
    const std::optional<std::int64_t> position = objects_.fresh(object::kPosition);
    if (!position || !restingPosition_) {
        restingPosition_ = position;
    } else if (static_cast<double>(std::abs(distanceBetween(*restingPosition_, *position))) >
               restToleranceOf(scales())) {
        restingPosition_ = position;
        const bool wasMoving = movingTimer_.isActive();
        movingTimer_.start(std::chrono::milliseconds(400), [this] { device_.changed.notify(); });
        if (!wasMoving) {
            device_.changed.notify();
        }
    }
}

Task<Done> DriveAxis::surveyOnce() {
    if (!isSurveyed_ && !std::exchange(isSurveying_, true)) {
        const Objects drive = objects_.with({.priority = Priority::Polling});
        co_await survey(drive);
        isSurveying_ = false;
    }
    co_return Done{};
}

Task<Result<>> DriveAxis::survey(Objects drive) {
    const bool isFirst = !isSurveyed_;
    CO_TRY(readTraits(drive, isFirst));
    if (isFirst) {
        for (const Object live : liveObjectsOf(drive)) {
            CO_TRY(drive.readIfThere(live));
        }
        isSurveyed_ = true;
        watchWhatIsThere();
        device_.changed.notify();
    }
    co_return Result<>{};
}

std::optional<State> DriveAxis::state() const {
    const std::optional<std::int64_t> word = objects_.fresh(object::kStatusword);
    return word ? std::optional(stateOf(*word)) : std::nullopt;
}

AxisStatus DriveAxis::status() const {
    AxisStatus shown = ownStatus();
    if (const std::optional<State> present = state()) {
        shown.known = true;
        shown.enabled = isPowered(*present) || (objects_.fresh(object::kTgzStatus).value_or(0) & 1) != 0;
        shown.fault = !faults().empty();
        shown.inPosition = *present == State::OperationEnabled &&
                           quantityOf(modeOf(objects_)) == Quantity::Position &&
                           (*objects_.last(object::kStatusword) & status::kTargetReached) != 0;
        shown.standing = restingPosition_ && !movingTimer_.isActive();
    }
    return shown;
}

std::vector<Fault> DriveAxis::faults() const {
    return presentFaults(objects_);
}

AxisSignals DriveAxis::signalNames() const {
    using namespace object;
    const auto either = [this](Object own, Object standard) {
        return objects_.nameOf(objects_.find(own) ? own : standard);
    };
    AxisSignals names{.position = objects_.nameOf(kPosition),
                      .speed = either(kTgzSpeed, kVelocity),
                      .current = either(kTgzCurrent, kTorque),
                      .mode = objects_.nameOf(kModeDisplay),
                      .state = objects_.nameOf(kStatusword),
                      .inputs = either(kTgzInputs, kInputs),
                      .outputs = either(kTgzOutputs, kOutputs),
                      .analogInput = objects_.nameOf(kTgzAnalogInput)};
    if (objects_.isTgz()) {
        for (const ParameterRef& parameter : device_.dictionary().parameters()) {
            if (parameter->joinsRegisters && objects_.is(*parameter, kTgzAngle)) {
                names.position = parameter->name;
            }
        }
    }
    return names;
}

Task<std::optional<Result<std::vector<Fault>>>> DriveAxis::readFaultHistory() {
    return readErrorHistory(objects_);
}

void DriveAxis::declareUnits(const DeclaredUnits& units) {
    declared_ = units;
    declaredFor_ = device_.identity();
    device_.changed.notify();
}

Result<> DriveAxis::checkCommandable() const {
    return LatchingAxis::checkCommandable().and_then([this] { return objects_.link().checkFreeToCommand(); });
}

Result<> DriveAxis::checkMayEnable() const {
    return checkNotLatched().and_then([this] { return device_.checkFitToEnable(); });
}

Result<> DriveAxis::checkObeyed() const {
    const std::optional<ModeMismatch> mismatch = modeMismatchOf(objects_);
    return mismatch ? fail(Cause::Refused, mismatch->text) : Result<>();
}

Result<> DriveAxis::checkCommand(const std::string& key) const {
    return checkCommandable().and_then(
        [&] { return key == "enable" ? device_.checkFitToEnable() : Result<>(); });
}

Task<Result<>> DriveAxis::exclusively(Procedure procedure) {
    return runAlone(
        [this, procedure = std::move(procedure)] { return procedure(objects_.with(untilStop())); });
}

Task<Result<>> DriveAxis::awaitIdle() {
    const Nanoseconds giveUpAt = objects_.now() + std::chrono::seconds(8);
    while (isBusy_ && objects_.now() < giveUpAt) {
        CO_TRY(objects_.pause(std::chrono::milliseconds(10)));
    }
    co_return checkIdle();
}

}  // namespace servodesk::cia402
