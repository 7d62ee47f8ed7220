#include "app/ethercat/cycle_advice.h"

#include <algorithm>
#include <numeric>

#include "motion_core/servo/settings.h"
#include "protocols/base/text.h"

namespace servodesk {

std::optional<CycleAdvice> adviseCycle(const motion::SystemTimers& timers, Nanoseconds busyTime,
                                       int leastCycleUs) {
    const double wakeUps = std::accumulate(timers.delayCounts.begin(), timers.delayCounts.end(), 0.0);
    if (wakeUps < CycleAdvice::kLeastWakeUps) {
        return std::nullopt;
    }
    std::size_t bin = 0;
    for (double counted = timers.delayCounts[0]; counted < 0.999 * wakeUps;) {
        counted += timers.delayCounts[++bin];
    }
    const double delayUs = std::min(
        timers.maxDelayUs, bin < core::kDelayEdgesUs.size() ? core::kDelayEdgesUs[bin] : timers.maxDelayUs);
    const double busyUs = toSeconds(busyTime) * 1e6;
    const double neededUs = 2 * delayUs + busyUs;
    const auto* least = std::ranges::find_if(
        core::kCycleTimesUs, [=](int cycleUs) { return cycleUs >= neededUs && cycleUs >= leastCycleUs; });

    CycleAdvice advice{.isInUseTooShort = timers.cycleUs < neededUs};
    advice.text =
        Text::tr(
            "Of %1 wake-ups, 99.9 % came within %2 µs and the latest after %3 µs; the frames take %4 µs.")
            .arg(wakeUps, formatRounded(delayUs, 0), formatRounded(timers.maxDelayUs, 0),
                 formatRounded(busyUs, 0)) +
        " ";
    if (least == core::kCycleTimesUs.end()) {
        advice.text += Text::tr("This computer is too unsteady for any cycle time.");
        return advice;
    }
    advice.cycleUs = *least;
    advice.text +=
        advice.isInUseTooShort
            ? Text::tr("A cycle of %1 µs or more is advised: at %2 µs the drives will miss set-points.")
                  .arg(*least, timers.cycleUs)
            : Text::tr("A cycle of %1 µs or more suits this computer.").arg(*least);
    return advice;
}

}  // namespace servodesk
