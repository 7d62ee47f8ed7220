#pragma once

#include <tl/expected.hpp>

namespace servodesk::tuning {

/// Why data allow no answer. app/tuning/records/refusal_text.h puts it into words.
struct Refusal {
    /// Each with the meaning of `value`, where it has one.
    enum class Reason {
        BadArgument,
        NoStep,
        NoResponse,
        LostSamples,
        TooShort,  ///< the usable periods
        NoExcitation,
        NotPeriodic,
        Saturated,
        LowCoherence,             ///< the share of coherent lines
        LowCoherenceAtCrossover,  ///< its frequency in Hz
        Uncertain,                ///< the relative standard deviation of the worst figure
        Backlash,                 ///< the relative change with the amplitude
        Distorted,                ///< the distortion relative to the response
        WrongSign,
        PoorFit,          ///< the relative misfit
        ModeBelowBand,    ///< the lowest usable frequency in Hz
        ModeAboveBand,    ///< the highest
        GainsDoNotMatch,  ///< the measured loop gain over the stated one
        NoAcceptableGain,
        OutOfRange,  ///< the value that the parameter cannot hold
    };

    Reason reason = Reason::BadArgument;
    double value = 0;
};

template <class T>
using Outcome = tl::expected<T, Refusal>;

inline tl::unexpected<Refusal> refuse(Refusal::Reason reason, double value = 0) {
    return tl::unexpected<Refusal>(Refusal{reason, value});
}

}  // namespace servodesk::tuning
