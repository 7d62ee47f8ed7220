#include "app/tuning/drive/session.h"

#include <cmath>

#include "app/axes/motion_plan.h"
#include "app/motion/core_axis.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {

double TravelWindow::offsetOf(double placeTurns, double travelTurns) const {
    // A test that overran the edge must not begin a new window.
    constexpr double kFarOutside = 1.5;
    const double offset = placeTurns - middleTurns.value_or(placeTurns);
    return std::abs(offset) > kFarOutside * travelTurns ? 0 : offset;
}

void TravelWindow::enterAt(double placeTurns, double travelTurns) {
    offsetTurns = offsetOf(placeTurns, travelTurns);
    middleTurns = placeTurns - offsetTurns;
}

Session::Session(Device& moving, Device& withRegisters, std::size_t number, History kept)
    : mover(moving), drive(withRegisters), axis(number), history(std::move(kept)) {
    findRegisters();
}

motion::CoreAxis* Session::servo() const {
    return motion::CoreAxis::of(&mover);
}

Axis* Session::controls() const {
    const std::vector<Axis*> all = mover.axes();
    const std::size_t number = &mover == &drive ? axis : 1;
    return number >= 1 && number <= all.size() ? all[number - 1] : nullptr;
}

std::optional<double> Session::testCurrent() const {
    constexpr double kUsualShare = 0.2;
    const Currents known = currents();
    if (setup().testCurrent || (!known.rated && !known.limit)) {
        return setup().testCurrent;
    }
    const double whole = known.rated.value_or(known.limit.value_or(0));
    return kUsualShare * std::min(whole, known.limit.value_or(whole));
}

std::string Session::inCurrentUnit(double current) const {
    return formatFigure(current) + " " + currents().unit;
}

void Session::findRegisters() {
    registers = GainRegisters(drive, axis, setup().bindings);
    std::vector<std::string> names = currentSettingsOf(drive, axis);
    for (const GainRegister& each : registers.all()) {
        names.push_back(each.parameter->name);
    }
    polling_ = drive.watch(std::move(names));
}

Result<> Session::checkGoOn() const {
    for (const Device* device : {&mover, &drive}) {
        if (Result<> ready = device->checkReady(); !ready) {
            return ready;
        }
    }
    if (run.untilStop.isCancelled()) {
        return fail(Cause::Cancelled, Text::tr("Stopped."));
    }
    if (run.isEndAsked) {
        return fail(Cause::Cancelled, Text::tr("Cancelled."));
    }
    return isByHand(*running) || (mover.isControlled() && drive.isControlled())
               ? Result<>()
               : fail(Cause::Cancelled, Text::tr("Control was given up."));
}

Task<Result<>> Session::pause(Nanoseconds time) {
    co_await sleepFor(scheduler(), time);
    co_return checkGoOn();
}

tl::unexpected<Error> Session::raise(Alarm alarm, std::string cause) {
    run.alarm = alarm;
    return fail(Cause::Refused, std::move(cause));
}

bool Session::fallBackToCalm() {
    Gains changedByHand = keeper.own();
    std::erase_if(changedByHand, [this](const auto& each) {
        return !lastCalm.contains(each.first) || lastCalm.at(each.first) == each.second;
    });
    // Whoever lowered a gain may have taken the load off, and then the old one is calm no longer.
    const bool wouldRaise =
        std::ranges::any_of(std::array{Role::SpeedGain, Role::CurrentGain}, [&](Role role) {
            return registers.valueOf(changedByHand, role).value_or(HUGE_VAL) <
                   registers.valueOf(lastCalm, role);
        });
    if (run.alarm == Alarm::None || changedByHand.empty() ||
        (wouldRaise && run.alarm != Alarm::Oscillation)) {
        return false;
    }
    keeper.fallBackTo(lastCalm);
    run.revokedGains = overlaid(run.revokedGains, changedByHand);
    return true;
}

void Session::noteAsFound(Gains gains) {
    if (history.gainsAsFound.empty()) {
        history.gainsAsFound = std::move(gains);
        historyChanged.notify();
    }
}

void Session::report(std::string stage) {
    progress.stage = std::move(stage);
    changed.notify();
}

void Session::closeTrial(bool isKept, std::string verdict) {
    if (std::optional<Trial> trial = std::exchange(run.trial, std::nullopt)) {
        trial->time = wallClockText();
        trial->isKept = isKept;
        trial->verdict = std::move(verdict);
        history.add(std::move(*trial));
        historyChanged.notify();
    }
}

void Session::mark(Check check, CheckState state, std::string finding) {
    history.checks[check] = {state, std::move(finding), wallClockText()};
    historyChanged.notify();
}

}  // namespace servodesk::tuner
