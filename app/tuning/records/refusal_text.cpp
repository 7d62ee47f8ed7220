#include "app/tuning/records/refusal_text.h"

#include "protocols/base/text.h"

namespace servodesk::tuning {

std::string describe(const Refusal& refusal) {
    using enum Refusal::Reason;
    const std::string percent = formatRounded(100 * refusal.value, 0);
    const std::string number = formatRounded(refusal.value, 1);
    switch (refusal.reason) {
        case BadArgument: break;
        case NoStep:
            return Text::tr(
                "The command has no step from one held level to another. The record must begin before the "
                "step.");
        case NoResponse: return Text::tr("The response does not move, or no more than its noise.");
        case LostSamples: return Text::tr("Too many samples are lost. Record again.");
        case TooShort:
            return Text::tr(
                "The record is too short: it needs two whole periods of the excitation, and ten are better.");
        case NoExcitation:
            return Text::tr("The excitation is constant, or has fewer than eight frequencies.");
        case NotPeriodic: return Text::tr("The excitation does not repeat with that period.");
        case Saturated: return Text::tr("The current saturates. Measure with a smaller amplitude.");
        case LowCoherence:
            return Text::tr(
                       "The coherence is low: only %1 % of the lines stand clear of the noise. Measure with "
                       "a larger amplitude.")
                .arg(percent);
        case LowCoherenceAtCrossover:
            return Text::tr(
                       "The coherence is low around the crossover at %1 Hz. Measure with a larger amplitude.")
                .arg(number);
        case Uncertain:
            return Text::tr(
                       "Noise leaves the inertia or a frequency uncertain by %1 %. Measure with a larger "
                       "amplitude or a wider band.")
                .arg(percent);
        case Backlash:
            return Text::tr(
                       "The machine changes by %1 % with the amplitude, as it does with backlash. Check the "
                       "coupling, or measure under a load.")
                .arg(percent);
        case Distorted:
            return Text::tr(
                       "The response is distorted by %1 %, as it is by backlash, stiction or saturation. "
                       "Check the coupling, or measure while the axis travels.")
                .arg(percent);
        case WrongSign:
            return Text::tr(
                "The motion is counted against the command. Check the direction of the feedback.");
        case PoorFit:
            return Text::tr(
                       "The response is %1 % off that of a motor with a load on springs. Check the signals, "
                       "and look for backlash.")
                .arg(percent);
        case ModeBelowBand:
            return Text::tr(
                       "An anti-resonance lies near or below %1 Hz, where the good data begin, so the load's "
                       "inertia is not seen.")
                .arg(number);
        case ModeAboveBand:
            return Text::tr(
                       "A resonance lies above %1 Hz, where the good data end. Measure with a shorter cycle "
                       "or a larger amplitude.")
                .arg(number);
        case GainsDoNotMatch:
            return Text::tr("The speed loop acts with %1 % of the gain that its parameters state.")
                .arg(percent);
        case NoAcceptableGain: return Text::tr("No gain that the drive can hold keeps the margins.");
        case OutOfRange: return Text::tr("The result, %1, is outside the parameter's range.").arg(number);
    }
    return Text::tr("A value is missing or out of range.");
}

}  // namespace servodesk::tuning
