#include "app/tuning/camming/camming_helper.h"

#include "app/device/device.h"
#include "app/tuning/camming/calibration.h"
#include "app/tuning/owned_task.h"
#include "app/tuning/records/refusal_text.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

Task<Result<std::string>> writeCammingSettings(camming::CammingAxis& axis, CammingSettings settings) {
    CO_TRY(axis.readState());
    const camming::Parameters before = axis.state().parameters;
    const CammingSettings present = settingsOf(before);
    // The loop's gain is pgain over maxvel, and must not pass both its old and its new value on the way.
    std::array order = kCammingSettings;
    std::ranges::stable_sort(order, {}, [&](const NamedCammingSetting& each) {
        const int turn = settings.pgain < present.pgain ? -1 : 1;
        return each.member == &CammingSettings::pgain ? turn : 0;
    });
    for (const NamedCammingSetting& each : order) {
        if (settings.*each.member != present.*each.member) {
            CO_TRY(axis.device().write(each.name, std::int64_t{settings.*each.member}));
        }
    }
    CO_TRY(axis.readState());
    if (settings.maxvel == present.maxvel) {
        co_return std::string();
    }
    std::string words = Text::tr("The ramp times count up to maxvel, so the ramps have changed with it.");
    if (std::max({before.prsvel, before.sprsvel, axis.state().variables.setvel}) > settings.maxvel) {
        words += " " + Text::tr("Lower setvel, prsvel and sprsvel to %1 at most.").arg(settings.maxvel);
    }
    co_return words;
}

}  // namespace

CammingHelper::CammingHelper(camming::CammingAxis& axis) : axis_(axis) {}

CammingHelper::~CammingHelper() = default;

CammingSettings CammingHelper::present() const {
    return calibration_ ? calibration_->own() : settingsOf(axis_.state().parameters);
}

Result<int> CammingHelper::maxvelFromMotor(double rpmAt10V, double umPerTurn) const {
    return tuning::explained(tuning::maxvelFromMotor(rpmAt10V, umPerTurn, unitsOf(axis_)));
}

Result<MotionPlan> CammingHelper::plan(const CammingLimits& limits) const {
    return isRunning() ? fail(Cause::Refused, Text::tr("A test is still running."))
                       : CammingCalibration::plan(axis_, limits);
}

Task<Result<CammingFindings>> CammingHelper::measure(CammingLimits limits) {
    return runOwned(tasks_, axis_.service().scheduler(), supervise(limits));
}

Task<Result<CammingFindings>> CammingHelper::supervise(CammingLimits limits) {
    const Dispatch untilStop = axis_.untilStop();
    CO_TRY(axis_.readState());
    CO_CHECK(untilStop.isCancelled() ? fail(Cause::Cancelled, Text::tr("Stopped.")) : plan(limits));
    const std::function<void(std::string)> report = [this](std::string stage) {
        stage_ = std::move(stage);
        changed.notify();
    };
    calibration_ = std::make_unique<CammingCalibration>(axis_, limits, report);
    Result<CammingFindings> found = co_await calibration_->run();
    calibration_.reset();
    report({});
    if (!found) {
        found.error().message += " " + Text::tr("The device is disabled, and has its own settings.").arg();
    }
    co_return found;
}

void CammingHelper::end() {
    if (calibration_) {
        calibration_->end();
    }
}

Result<> CammingHelper::checkApplicable() const {
    return axis_.checkCommandable().and_then([this] {
        return axis_.isAtRest() ? Result<>() : fail(Cause::Refused, Text::tr("The axis must be at rest."));
    });
}

Task<Result<std::string>> CammingHelper::apply(CammingSettings settings) {
    CO_CHECK(checkApplicable());
    // On the device, so that no half of them is left if the caller goes away.
    const Pending<Result<std::string>> written;
    axis_.device().run(writeCammingSettings(axis_, settings), written.resolver());
    Result<std::string> result = co_await written;
    co_return result;
}

}  // namespace servodesk::tuner
