// The Tuner's first-run checklist, and what the user says about the machine.
#include <cmath>

#include "app/tuning/drive/session.h"
#include "app/tuning/tuner.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

Result<> checkSetup(const Setup& setup, const Currents& currents) {
    const double most = std::min(currents.rated.value_or(HUGE_VAL), currents.limit.value_or(HUGE_VAL));
    if (setup.testCurrent.value_or(0) > most) {
        return fail(Cause::Invalid,
                    Text::tr("The test current must be within the motor's rated current and the "
                             "drive's limit: at most %1 %2.")
                        .arg(formatRounded(most, 2), currents.unit));
    }
    return setup.checkNumbers();
}

}  // namespace

Result<> Tuner::setSetup(Setup setup) {
    Session& session = *session_;
    if (session.running || session.keeper.hasTrial()) {
        return fail(Cause::Refused, Text::tr("A test is still running."));
    }
    const bool rebinds = setup.bindings != session.setup().bindings;
    Result<> valid = checkSetup(setup, session.currents()).and_then([&] {
        return rebinds ? checkBindings(session.drive, setup.bindings) : Result<>();
    });
    if (!valid) {
        return valid;
    }
    if (setup.travelTurns != session.setup().travelTurns) {
        session.window = {};
    }
    session.history.setup = std::move(setup);
    if (rebinds) {
        // What was measured took the old registers for the gains.
        session.history.useNone();
        session.history.filterActs.reset();
        session.lastCalm.clear();
        session.findRegisters();
    }
    const std::optional<bool> canFall = session.setup().canFall;
    session.mark(Check::Limits, canFall ? CheckState::Passed : CheckState::Open,
                 canFall
                     ? Text::tr("Within %1 rev and %2 rpm. %3")
                           .arg(session.setup().travelTurns, session.setup().speedRpm,
                                *canFall ? Text::tr("The load can fall.") : Text::tr("The load cannot fall."))
                     : std::string());
    changed.notify();
    return {};
}

void Tuner::mark(Check check, CheckState state) {
    session_->mark(check, state,
                   state == CheckState::Open ? std::string() : Text::tr("Marked by hand.").arg());
    changed.notify();
}

std::vector<CheckItem> Tuner::checklist() const {
    const Session& session = *session_;
    const auto fields = [&session](const std::vector<std::string>& names) {
        return availableOn(session.drive, session.axis, names);
    };
    const Gauges gauges = session.controls() != nullptr ? session.gauges() : Gauges{};
    const auto provedBy = [](bool isPossible, Procedure procedure) {
        return isPossible ? std::optional(std::move(procedure)) : std::nullopt;
    };
    const auto switchItem = [&](Check which, const std::string& title) {
        return CheckItem{
            which,
            title,
            Text::tr("With the power off, press it by hand. This proves its wiring: check too that "
                     "the drive is set to obey it. Skip it if there is none."),
            {},
            fields({which == Check::NegativeSwitch ? "negative_stop" : "positive_stop"}),
            provedBy(static_cast<bool>(gauges.inputs), SwitchCheck{which})};
    };
    const std::vector<std::string> brake =
        fields({"M-StaticBrake", "D-DelayUnbrake_Enable", "D-DelayDisable_Brake"});
    std::vector<CheckItem> items{
        {Check::MotorData,
         Text::tr("Motor data"),
         Text::tr(
             "Compare the drive's values with the rating plate. Mind which currents are r.m.s. and which "
             "are peak."),
         {},
         fields({"M-Inull", "M-Ipeak", "M-Nmax", "M-Polepairs", "motor_nominal_current", "motor_max_current",
                 "motor_max_speed", "motor_poles"})},
        {Check::Brake,
         Text::tr("Brake"),
         Text::tr(
             "A load that can fall needs a brake that closes before the power goes. Check that it holds, "
             "and that it opens on enabling. Skip it if there is none."),
         {},
         brake},
        {Check::Limits,
         Text::tr("Limits"),
         Text::tr(
             "Give the travel window, the test current, the speed and the following error, and say whether "
             "the load can fall."),
         {},
         fields({"C-LimN", "C-LimP", "current_limit", "max_speed", "max_position_error"})},
        switchItem(Check::NegativeSwitch, Text::tr("Negative limit switch")),
        switchItem(Check::PositiveSwitch, Text::tr("Positive limit switch")),
        {Check::Direction,
         Text::tr("Direction and scale"),
         Text::tr("With the power off, turn the motor by one turn the positive way."),
         {},
         {},
         provedBy(static_cast<bool>(gauges.position), DirectionCheck{})},
        {Check::Commutation,
         Text::tr("Commutation"),
         Text::tr(
             "A slow move at a low current shows wrong phases, poles or alignment before they can do harm."),
         {},
         fields({"M-Polepairs", "M-CommutOffset", "motor_poles", "resolver_align"}),
         provedBy(gauges.position && !limitedTo(session.drive, session.axis, 1).empty(),
                  CommutationCheck{})}};
    for (CheckItem& item : items) {
        if (const auto mark = session.history.checks.find(item.check); mark != session.history.checks.end()) {
            item.mark = mark->second;
        }
    }
    return items;
}

}  // namespace servodesk::tuner
