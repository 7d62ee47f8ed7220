#include "app/motion/compiler/gcode/gcode.h"
#include "app/motion/incident_text.h"
#include "motion_core/cnc/path.h"
#include "motion_core/cnc/path_run.h"
#include "protocols/base/text.h"

namespace servodesk::motion {

std::string describe(const core::PathFailure& failure) {
    using core::Problem;
    const std::string axis(1, core::kPathAxisLetters[failure.axis]);
    const std::size_t servo = failure.servo.value_or(0);
    switch (failure.problem) {
        case Problem::Stop: return Text::tr("Stop ended the program.");
        case Problem::Ended:
            if (failure.awaitedM != 0) {
                return Text::tr("The program was ended while it waited for M%1 to be answered.")
                    .arg(failure.awaitedM);
            }
            return Text::tr("The program was cut short, and its axes ramped down.");
        case Problem::PathEmergency: return Text::tr("An emergency stop command ended the program.");
        case Problem::PathBusy: return Text::tr("The interpolator still has a program, or is still braking.");
        case Problem::NoTorque: return Text::tr("Servo %1 is not enabled.").arg(servo);
        case Problem::Halted: return Text::tr("Servo %1 is ramping down, tripped or stopped.").arg(servo);
        case Problem::StillMoving:
            return Text::tr("Servo %1 is moving, coupled or in another program.").arg(servo);
        case Problem::PathAxisLost:
            return Text::tr("Servo %1 was connected or disconnected while the program ran.").arg(servo);
        case Problem::PathNoRatio:
            return Text::tr("The program moves servo %1 as %2, but the ratio of that axis is 0.")
                .arg(servo, axis);
        case Problem::PathBadLimit:
            return Text::tr("The speed limit and the acceleration limit of %1 must be above zero.").arg(axis);
        case Problem::PathNoAxis:
            return Text::tr("The program names %1, which lies beyond Number_Axes.").arg(axis);
        case Problem::PathBadArc:
            return Text::tr("The arc does not fit the place where the axes stand. Move to its start first.");
        case Problem::PathLeavesTravel:
            return Text::tr("%1 would go to %2 mm, and the travel of servo %3 ends at %4 mm.")
                .arg(axis, formatRounded(failure.value, 6), servo, formatRounded(failure.limit, 6));
        default:
            return Text::tr("Servo %1 was halted, which ended the program. Cause: %2.")
                .arg(servo, labelOf(failure.problem));
    }
}

}  // namespace servodesk::motion
