#include "app/motion/move_plan.h"

#include <algorithm>

#include "motion_core/generators/profile.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

class MovePlanner {
public:
    MovePlanner(const Move& move, const MoveSetting& setting)
        : move_(move),
          setting_(setting),
          // Type 4 may be as steep as a harmonic ramp.
          ramps_{{core::RampShape(move.type, 100, false), move.acc},
                 {core::RampShape(move.type, 100, true), move.dec}} {}

    Result<MotionPlan> plan() const {
        return checkNumbers().and_then([this] { return checkDynamics(); }).and_then([this] {
            return move_.kind == Move::Kind::Jog ? planJog() : planTravel();
        });
    }

private:
    std::string inUnit(double increments, const char* per = "") const {
        return formatRounded(increments / setting_.incrementsPerTurn * setting_.unit.perTurn, 4) + " " +
               setting_.unit.name + per;
    }

    Result<> checkNumbers() const {
        const double speed = move_.kind == Move::Kind::Jog ? std::abs(move_.speed) : move_.speed;
        if (core::checkRate(speed, 0) || core::checkRate(move_.acc, 0) || core::checkRate(move_.dec, 0)) {
            return fail(Cause::Invalid,
                        Text::tr("The speed, the acceleration and the deceleration must be above zero."));
        }
        if (!core::isCountable(move_.position) || !core::isCountable(speed)) {
            return fail(Cause::Invalid, Text::tr("The position or the speed is too large."));
        }
        if (move_.type > core::RampShape::kLastType) {
            return fail(Cause::Invalid, Text::tr("There is no ramp type %1.").arg(move_.type));
        }
        if (move_.legs < 0 || !(move_.pauseS >= 0 && move_.pauseS <= kLongestPauseS)) {
            return fail(
                Cause::Invalid,
                Text::tr("The count cannot be negative, and the pause is 0 to %1 s.").arg(kLongestPauseS));
        }
        if (move_.kind == Move::Kind::BackAndForth && move_.position == 0) {
            return fail(Cause::Invalid, Text::tr("The distance is zero."));
        }
        if (move_.kind == Move::Kind::Absolute && setting_.state.isCoupled()) {
            return fail(Cause::Refused,
                        Text::tr("A coupled axis has no absolute target. Move it by a distance."));
        }
        return {};
    }

    Result<> checkDynamics() const {
        constexpr double kRounding = 1 + 1e-12;
        if (std::abs(move_.speed) > setting_.limits.speedLimit * kRounding) {
            return fail(Cause::Refused, Text::tr("%1 is above the axis's speed limit of %2.")
                                            .arg(inUnit(std::abs(move_.speed), "/s"),
                                                 inUnit(setting_.limits.speedLimit, "/s")));
        }
        const double peak = std::max(move_.acc, move_.dec) * ramps_.up.shape.peak();
        if (peak > setting_.limits.accLimit * kRounding) {
            return fail(Cause::Refused,
                        Text::tr("This ramp peaks at %1, above the axis's acceleration limit of %2.")
                            .arg(inUnit(peak, "/s²"), inUnit(setting_.limits.accLimit, "/s²")));
        }
        return {};
    }

    Result<MotionPlan> planJog() const {
        const double end = move_.speed > 0 ? setting_.limits.travelMax : setting_.limits.travelMin;
        if ((end - setting_.state.refPosition) * move_.speed <= 0) {
            return fail(Cause::Refused, Text::tr("The travel ends at %1.").arg(inUnit(end)));
        }
        const double braking = move_.speed * move_.speed / move_.dec * (1 - ramps_.down.shape.meanShare());
        return MotionPlan{Text::tr("%1 while held, and %2 to stop.")
                              .arg(inUnit(std::abs(move_.speed), "/s"), inUnit(braking))};
    }

    Result<MotionPlan> planTravel() const {
        const double start = setting_.state.refPosition;
        const double distance = move_.position - (move_.kind == Move::Kind::Absolute ? start : 0);
        const double end = distance > 0 ? setting_.limits.travelMax : setting_.limits.travelMin;
        if ((start + distance - end) * distance > 1e-6 * std::abs(distance)) {
            return fail(Cause::Refused, Text::tr("It would go to %1, and the travel ends at %2.")
                                            .arg(inUnit(start + distance), inUnit(end)));
        }
        core::Profile profile(1);
        profile.moveTo(distance, move_.speed, ramps_);
        const double legS = profile.remainingS();
        const auto seconds = [](double value) { return formatRounded(value, 2); };
        if (move_.kind != Move::Kind::BackAndForth) {
            return MotionPlan{
                .summary =
                    setting_.state.isCoupled()
                        ? Text::tr("By %1 on top of the gear, in %2 s.").arg(inUnit(distance), seconds(legS))
                        : Text::tr("By %1 to %2, in %3 s.")
                              .arg(inUnit(distance), inUnit(start + distance), seconds(legS)),
                .durationS = legS};
        }
        if (move_.legs == 0) {
            return MotionPlan{Text::tr("By %1 and back, %2 s each way, until it is ended.")
                                  .arg(inUnit(distance), seconds(legS))};
        }
        const double totalS = move_.legs * (legS + move_.pauseS) - move_.pauseS;
        return MotionPlan{.summary = Text::tr("By %1 and back: %2 moves, about %3 s in all.")
                                         .arg(inUnit(distance), move_.legs, seconds(totalS)),
                          .durationS = totalS};
    }

    static constexpr double kLongestPauseS = 3600;

    const Move& move_;
    const MoveSetting& setting_;
    core::Ramps ramps_;
};

}  // namespace

Result<MotionPlan> planMove(const Move& move, const MoveSetting& setting) {
    return MovePlanner(move, setting).plan();
}

}  // namespace servodesk::motion
