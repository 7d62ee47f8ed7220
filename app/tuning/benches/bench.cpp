#include "app/tuning/benches/bench.h"

#include <cmath>

#include "app/tuning/benches/cycle_bench.h"
#include "app/tuning/benches/link_bench.h"
#include "app/tuning/drive/axis_watch.h"
#include "app/tuning/records/refusal_text.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

constexpr std::size_t kMostCurvePoints = 800;
constexpr double kSaturatedShare = 0.97;
/// Of the step's height.
constexpr double kRingingSwing = 0.1;

constexpr double kNoiseSwingInSigmas = 7;
/// R.m.s., of the test current.
constexpr double kHumShare = 0.25;
constexpr double kLeastSamplesInARise = 2;

/// Of each stretch it keeps a gap, or else the sample furthest from the last kept, so that peaks survive.
Curve curveOf(const Trace& trace, Nanoseconds origin) {
    Curve curve;
    const std::size_t stride = trace.size() / kMostCurvePoints + 1;
    for (std::size_t first = 0; first < trace.size(); first += stride) {
        const double last = curve.values.empty() ? 0 : curve.values.back();
        std::size_t kept = first;
        for (std::size_t index = first + 1; index < std::min(first + stride, trace.size()); ++index) {
            const double value = trace.value(index);
            if (std::isnan(value) || std::abs(value - last) > std::abs(trace.value(kept) - last)) {
                kept = index;
            }
        }
        curve.timesS.push_back(toSeconds(trace.time(kept) - origin));
        curve.values.push_back(trace.value(kept));
    }
    return curve;
}

bool rings(const StepTraces& traces, double noisePercent, double testCurrent) {
    const TimeRange times = traces.step.times;
    const Trace response = traces.response.slice(times);
    SwingCounter swings(std::abs(traces.step.height()) *
                        std::max(kRingingSwing, kNoiseSwingInSigmas * noisePercent / 100));
    for (std::size_t index = 0; index < response.size(); ++index) {
        swings.add(response.value(index));
    }
    const Statistics late = traces.current.statistics({times.to - times.length() / 3, times.to});
    const double hum = std::sqrt(std::max(0.0, late.rms * late.rms - late.mean * late.mean));
    return swings.reversals() >= 3 || (traces.loop != Loop::Current && hum > kHumShare * testCurrent);
}

void measure(StepRun& run, const StepTraces& traces, const Session& session) {
    const Result<tuning::StepMetrics> metrics =
        tuning::explained(tuning::measureStep(traces.response, traces.step));
    if (metrics) {
        run.metrics = *metrics;
    } else {
        run.notes.push_back(metrics.error().message);
    }
    // On the cycle the speed loop answers a current step, and its swings are not the current loop's.
    const bool isMasked = traces.loop == Loop::Current && session.servo() != nullptr;
    run.rings =
        !isMasked && rings(traces, metrics ? metrics->noisePercent : 0, session.testCurrent().value_or(0));
    if (isMasked && metrics && !metrics->riseTimeS) {
        run.notes.push_back(
            Text::tr("The speed loop took the current back before it had risen. For figures, lower the speed "
                     "gain while you tune the current loop."));
    }
    if (isTooQuickToSee(run)) {
        run.notes.push_back(
            Text::tr("The rise is too quick for these samples: the true rise time may be "
                     "shorter, and the overshoot higher."));
    }
    if (run.isSaturated) {
        run.notes.push_back(
            Text::tr("The current reached the drive's limit, so the figures show that limit "
                     "and not the gains. Make the step smaller."));
    }
}

}  // namespace

std::unique_ptr<Bench> makeBench(Session& session) {
    if (session.servo() != nullptr) {
        return std::make_unique<CycleBench>(session);
    }
    return std::make_unique<LinkBench>(session);
}

bool isTooQuickToSee(const StepRun& run) {
    return run.metrics && run.metrics->riseTimeS &&
           *run.metrics->riseTimeS * run.sampleRateHz < kLeastSamplesInARise;
}

Result<StepRun> fileStep(Session& session, const StepTraces& traces, const Gains& gains,
                         const Result<>& outcome) {
    const Nanoseconds origin = traces.step.times.from;
    const Trace seen = traces.response.slice(traces.step.times);
    if (seen.size() < 2) {
        return outcome ? fail(Cause::Refused, Text::tr("The link gave too few samples of this step. Make it "
                                                       "last longer."))
                       : fail(outcome.error());
    }
    const Extent current = traces.current.extent();
    StepRun run{.time = wallClockText(),
                .loop = traces.loop,
                .size = traces.step.height(),
                .command = curveOf(traces.command, origin),
                .response = curveOf(traces.response, origin),
                .current = curveOf(traces.current, origin),
                .gains = gains,
                .followingErrorTurns = traces.followingErrorTurns,
                .peakCurrent = current.hasValues() ? std::max(current.max, -current.min) : 0,
                .sampleRateHz = static_cast<double>(seen.size() - 1) / toSeconds(seen.timeSpan()->length()),
                .notes = traces.notes,
                .isCutShort = !outcome,
                .isSimulated = session.drive.identity().simulated};
    const std::optional<double> limit = session.currents().limit;
    run.isSaturated = limit && run.peakCurrent >= kSaturatedShare * *limit;
    if (outcome) {
        measure(run, traces, session);
    } else {
        run.rings = session.run.alarm == Alarm::Oscillation;
        run.notes.push_back(outcome.error().message);
    }
    run.notes.push_back(Text::tr("At %1 samples a second, nothing above %2 Hz can be seen for what it is.")
                            .arg(formatRounded(run.sampleRateHz, 0), formatRounded(run.sampleRateHz / 2, 0)));
    run.id = session.history.add(run);
    session.historyChanged.notify();
    return outcome.map([&run] { return run; });
}

}  // namespace servodesk::tuner
