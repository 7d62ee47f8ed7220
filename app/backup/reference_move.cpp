#include "app/backup/reference_move.h"

#include <algorithm>
#include <cmath>

#include "app/cia402/drive_axis.h"
#include "app/tgz/drive_mode.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr double kArrived = 0.99;
constexpr double kRestAtEachEndS = 0.3;
/// A backup stays small however long the move is.
constexpr double kMostSamples = 400;
constexpr double kShortestPeriodS = 0.005;

class MoveRecorder {
public:
    MoveRecorder(Device& device, Axis& axis, ReferenceMove move, double durationS, Cancellation cancellation)
        : device_(device),
          axis_(axis),
          cancellation_(std::move(cancellation)),
          move_(std::move(move)),
          period_(fromSeconds(std::max(kShortestPeriodS, durationS / kMostSamples))) {
        move_.timesS.clear();
        move_.curves.clear();
        const AxisSignals names = axis.signalNames();
        add("position", names.position);
        if (!signals_.empty() && signals_.front()->unit != "rev") {
            turnsPerUnit_ = 1 / axis.incrementsPerTurn();
        }
        if (!signals_.empty()) {
            move_.curves.front().unit = "rev";
        }
        add("speed", names.speed);
        add("current", names.current);
    }

    /// Just before the first set-point, which is time zero.
    Task<Result<>> start() {
        CO_TRY(sample());
        origin_ = device_.scheduler().now();
        move_.timesS.front() = 0;
        sampling_ = keepSampling();
        co_return Result<>{};
    }

    Task<Result<ReferenceMove>> finish() {
        isOver_ = true;
        if (sampling_) {
            const Result<> sampled = co_await *sampling_;
            CO_CHECK(sampled);
        }
        for (ReferenceMove::Curve& curve : move_.curves) {
            const bool isPosition = curve.name == "position" && !curve.values.empty();
            const double start = isPosition ? curve.values.front() : 0;
            for (double& value : curve.values) {
                value = std::round((value - start) * (isPosition ? turnsPerUnit_ : 1) * 1e6) / 1e6;
            }
        }
        co_return move_;
    }

private:
    void add(const std::string& role, const std::string& name) {
        if (const ParameterRef parameter = device_.dictionary().find(name);
            parameter && device_.checkAvailable(name)) {
            signals_.push_back(parameter);
            move_.curves.push_back({role, parameter->unit});
        }
    }

    Task<Result<>> sample() {
        const Dispatch sampling{.priority = Priority::Polling};
        const std::vector<Result<Reading>> readings = co_await device_.readParameters(signals_, sampling);
        Nanoseconds time = device_.scheduler().now();
        for (std::size_t index = 0; index < readings.size(); ++index) {
            CO_CHECK(readings[index]);
            move_.curves[index].values.push_back(signals_[index]->toPlotted(readings[index]->value));
            time = std::min(time, readings[index]->time);
        }
        const double timeS = std::round(toSeconds(time - origin_) * 1e4) / 1e4;
        move_.timesS.push_back(std::max(timeS, move_.timesS.empty() ? 0 : move_.timesS.back()));
        co_return Result<>{};
    }

    Task<Result<>> keepSampling() {
        while (!isOver_) {
            co_await sleepFor(device_.scheduler(), period_);
            if (cancellation_.isCancelled()) {
                axis_.endMotion();
                co_return fail(Cause::Cancelled, Text::tr("Cancelled."));
            }
            CO_TRY(sample());
        }
        co_return Result<>{};
    }

    Device& device_;
    Axis& axis_;
    Cancellation cancellation_;
    ReferenceMove move_;
    Nanoseconds period_;
    std::vector<ParameterRef> signals_;
    double turnsPerUnit_ = 1;
    Nanoseconds origin_{0};
    bool isOver_ = false;
    std::optional<Task<Result<>>> sampling_;
};

/// On the line between the samples around `timeS`. Absent outside them.
std::optional<double> valueAt(const std::vector<double>& timesS, const std::vector<double>& values,
                              double timeS) {
    const auto after = static_cast<std::size_t>(std::ranges::upper_bound(timesS, timeS) - timesS.begin());
    if (after == 0 || after == timesS.size()) {
        return std::nullopt;
    }
    return std::lerp(values[after - 1], values[after],
                     (timeS - timesS[after - 1]) / (timesS[after] - timesS[after - 1]));
}

double peakOf(const std::vector<double>& values) {
    double peak = 0;
    for (const double value : values) {
        peak = std::max(peak, std::abs(value));
    }
    return peak;
}

}  // namespace

Result<Motion> motionOf(const Device& device, const ReferenceMove& move) {
    const std::vector<Axis*> axes = device.axes();
    if (move.axis < 1 || move.axis > axes.size()) {
        return fail(Cause::Refused, Text::tr("The drive has no axis %1.").arg(move.axis));
    }
    const double incrementsPerTurn = axes[move.axis - 1]->incrementsPerTurn();
    if (incrementsPerTurn <= 0) {
        return fail(Cause::Refused, Text::tr("The drive does not say how many increments make a turn."));
    }
    if (move.turns == 0) {
        return fail(Cause::Invalid, Text::tr("The move needs a distance."));
    }
    return Motion{.kind = Motion::Kind::Relative,
                  .value = std::round(move.turns * incrementsPerTurn),
                  .speedRpm = move.speedRpm,
                  .durationS = kRestAtEachEndS,
                  .steps = 2};
}

Result<std::string> describeMove(const Device& device, const ReferenceMove& move) {
    return motionOf(device, move)
        .and_then([&](const Motion& motion) { return device.axes()[move.axis - 1]->plan(motion); })
        .map([](MotionPlan plan) {
            plan.warnings.insert(plan.warnings.begin(), plan.summary);
            return join(plan.warnings, " ");
        });
}

Task<Result<>> prepareForTestMove(Device& device, std::size_t axis) {
    CO_CHECK(device.checkFitToEnable());
    Axis& controls = *device.axes().at(axis - 1);
    const ParameterRef mode = device.dictionary().find(nameOnAxis("D-Mode", axis));
    if (device.dictionary().family() != "tgz" || !mode) {
        co_return Result<>{};
    }
    CO_TRY_VALUE(own, device.read(mode->name));
    auto* onFieldbus = dynamic_cast<cia402::DriveAxis*>(&controls);
    if (onFieldbus == nullptr && mode->startsMotion(own)) {
        co_return Result<>{};
    }
    CO_TRY(controls.requirePowerOff(Text::tr("Changing D-Mode")));
    if (onFieldbus != nullptr) {
        CO_TRY(onFieldbus->chooseMode(cia402::Mode::Pp));
        CO_TRY(onFieldbus->matchDriveMode());
    } else {
        CO_TRY(device.writeTemporarily(mode, std::int64_t{tgz::PgPosition}, controls.untilStop()));
    }
    co_return Result<>{};
}

Task<Result<ReferenceMove>> recordReferenceMove(Device& device, ReferenceMove move,
                                                Cancellation cancellation) {
    const Result<Motion> motion = motionOf(device, move);
    CO_CHECK(motion);
    Axis& axis = *device.axes()[move.axis - 1];
    MoveRecorder recorder(device, axis, move,
                          2 * (std::abs(move.turns) * 60 / move.speedRpm + kRestAtEachEndS), cancellation);
    const Task<Result<>> moving = axis.perform(*motion, [&recorder] { return recorder.start(); });
    const Result<> moved = co_await moving;
    const Result<ReferenceMove> recorded = co_await recorder.finish();
    CO_CHECK(moved);
    co_return recorded;
}

std::vector<std::string> compareMoves(const ReferenceMove& kept, const ReferenceMove& fresh) {
    std::vector<std::string> sentences;
    for (const ReferenceMove::Curve& now : fresh.curves) {
        const auto then = std::ranges::find(kept.curves, now.name, &ReferenceMove::Curve::name);
        if (then == kept.curves.end() || then->unit != now.unit) {
            continue;
        }
        const int decimals = now.name == "speed" ? 1 : 3;
        std::string sentence = Text::tr("%1: peak %2 %4, in the backup %3 %4.")
                                   .arg(labelOf(now), formatRounded(peakOf(now.values), decimals),
                                        formatRounded(peakOf(then->values), decimals), now.unit);
        if (now.name == "position") {
            // The way back begins when the host has seen the arrival, so it does not line up.
            double widest = 0;
            for (std::size_t index = 0;
                 index < now.values.size() && now.values[index] / fresh.turns < kArrived; ++index) {
                const double value = now.values[index];
                widest = std::max(
                    widest,
                    std::abs(value -
                             valueAt(kept.timesS, then->values, fresh.timesS[index]).value_or(value)));
            }
            sentence += " " + Text::tr("On the way out they are at most %1 %2 apart.")
                                  .arg(formatRounded(widest, decimals), now.unit);
        }
        sentences.push_back(std::move(sentence));
    }
    return sentences;
}

std::string labelOf(const ReferenceMove::Curve& curve) {
    return curve.name == "position" ? Text::tr("Position")
           : curve.name == "speed"  ? Text::tr("Speed")
                                    : Text::tr("Current");
}

}  // namespace servodesk
