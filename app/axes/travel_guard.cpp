#include "app/axes/travel_guard.h"

#include <cmath>

#include "protocols/base/text.h"

namespace servodesk {

Result<> TravelGuard::check(const Look& look) {
    const double rpm = look.rpm;
    if (motion_.kind == Motion::Kind::Torque && std::abs(rpm) > motion_.speedRpm) {
        return fail(Cause::Refused,
                    Text::tr("The torque test was cut short at %1 rpm.").arg(formatRounded(rpm, 0)));
    }
    // Where it would come to rest if we only braked at the next look, with the speed it may have by then.
    // That look may be late, and its own reads and the two writes that brake take their time too.
    quickestLook_ = std::min(quickestLook_, look.duration);
    const double gapS = toSeconds(std::max(lookPeriod_, look.speedReadAt - lastSpeedReadAt_));
    const double reactionS = 2 * gapS + 3 * toSeconds(quickestLook_);
    const double gainRevS = std::max(0.0, std::abs(rpm) / 60 - std::abs(lastRevS_.value_or(rpm / 60)));
    double speedRevS = std::abs(rpm) / 60 + gainRevS * reactionS / gapS;
    if (motion_.kind == Motion::Kind::Speed) {
        speedRevS = std::max(std::abs(rpm) / 60, std::min(speedRevS, std::abs(motion_.value) / 60));
    }
    const double stoppingTurns = speedRevS * reactionS + speedRevS * speedRevS / (2 * decelerationRevS2_);
    if (std::abs(look.travelTurns + std::copysign(stoppingTurns, rpm)) > motion_.travelLimitTurns) {
        return fail(Cause::Refused,
                    Text::tr("The travel guard ended the test %1 rev from its start, to stay within %2.")
                        .arg(formatRounded(look.travelTurns, 2), motion_.travelLimitTurns));
    }
    lastRevS_ = rpm / 60;
    lastSpeedReadAt_ = look.speedReadAt;
    return {};
}

}  // namespace servodesk
