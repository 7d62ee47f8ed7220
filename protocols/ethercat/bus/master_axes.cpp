// What the Master does by SDO for the cycle: the SDO block, checks before enabling, faults and touch probes.
#include <algorithm>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/bus/master.h"
#include "protocols/ethercat/drives/cia402_drive.h"

namespace servodesk::ethercat {
namespace {

constexpr std::chrono::milliseconds kServicePeriod{5};

/// For each bit of Capture.Typ_ExtCapture: what it sets in 0x60B8, its bit in 0x60B9, and its value's object.
struct ProbeEdge {
    std::uint16_t function;
    std::uint16_t storedBit;
    std::uint16_t value;
};
constexpr std::array<ProbeEdge, 5> kProbeEdges{{{0x0011, 0x0002, cia402::kFirstProbeValue},
                                                {0x0021, 0x0004, cia402::kFirstProbeValue + 1},
                                                {0x1100, 0x0200, cia402::kFirstProbeValue + 2},
                                                {0x2100, 0x0400, cia402::kFirstProbeValue + 3},
                                                {0x0015, 0x0002, cia402::kFirstProbeValue}}};

std::uint32_t abortCodeOf(const SdoError& error) {
    return error.abortCode != 0 ? error.abortCode : canopen::kAbortTimeout;
}

}  // namespace

Task<Done> Master::serveAxes() {
    while (true) {
        co_await sleepFor(scheduler_, kServicePeriod);
        while (const std::optional<CyclicBus::SdoJob> job = cyclic_->signals().sdoRequests.pop()) {
            tasks_.keep(serveSdo(*job));
        }
        for (Axis& axis : axes_) {
            const AxisSignals& signals = cyclic_->signalsOf(axis.servo);
            if (!axis.isBusy &&
                (signals.check.load() == AxisSignals::Check::Wanted ||
                 signals.hasFault.load() != axis.hadFault || signals.hasRunAway.load() != axis.hadRunAway)) {
                tasks_.keep(serveAxis(axis));
            }
            if (const std::uint32_t order = signals.probeOrder.load();
                std::exchange(axis.probeOrder, order) != order) {
                tasks_.run(runTouchProbe(axis, order), [this, &axis](const Result<>& result) {
                    if (!result) {
                        noteAxisProblem(axis, result.error().message);
                    }
                });
            }
        }
    }
}

Task<Done> Master::serveSdo(CyclicBus::SdoJob job) {
    const auto plan = std::ranges::find_if(plans_, [&job](const SlavePlan& one) {
        return job.station < core::kServoCount
                   ? std::ranges::count(one.axes, std::optional(job.station), &AxisPlan::servo) > 0
                   : one.dioUnit == job.station - core::kServoCount;
    });
    Coe* coe = slaves_[plan->found.position].coe.get();
    const SdoAddress address{job.request.index, job.request.subIndex};
    if (coe == nullptr) {
        job.reply.abortCode = core::SdoReply::kNoObject;
    } else if (job.request.written) {
        job.reply.abortCode = co_await writeForSdoBlock(plan->found.position, job.request);
    } else {
        SdoResult<Bytes> data = co_await coe->upload(address);
        if (!data || data->size() > job.request.bytes) {
            job.reply.abortCode = data ? core::SdoReply::kWrongLength : abortCodeOf(data.error());
        } else {
            data->resize(sizeof job.reply.data);
            job.reply.data = load<std::int32_t>(*data);
        }
    }
    cyclic_->signals().sdoReplies.push(job);
    co_return Done{};
}

Result<> Master::checkChange(std::size_t position, std::uint16_t index) const {
    for (const Axis& axis : axes_) {
        const AxisSignals& signals = cyclic_->signalsOf(axis.servo);
        if (axis.position == position && shapesSetPoints(plans_[position], axis.axis, index) &&
            (signals.hasTorque.load() || signals.check.load() != AxisSignals::Check::Idle)) {
            return fail(Cause::Refused,
                        Text::tr("A change of %1 could move the shaft. Disable servo %2 first.")
                            .arg(formatHex(index, 4), axis.servo));
        }
    }
    return {};
}

/// Gives the abort code, or 0.
Task<std::uint32_t> Master::writeForSdoBlock(std::size_t position, core::SdoRequest request) {
    Coe& coe = *slaves_[position].coe;
    const SdoAddress address{request.index, request.subIndex};
    Bytes data = bytesOf(*request.written);
    data.resize(request.bytes);
    if (const Result<> allowed = checkChange(position, request.index); !allowed) {
        const SdoResult<Bytes> held = co_await coe.upload(address);
        if (held && *held == data) {
            co_return 0;
        }
        event.notify({true, position, allowed.error().message});
        co_return canopen::kAbortWrongState;
    }
    const SdoResult<> written = co_await coe.download(address, data);
    co_return written ? 0 : abortCodeOf(written.error());
}

Task<Done> Master::serveAxis(Axis& axis) {
    AxisSignals& signals = cyclic_->signalsOf(axis.servo);
    axis.isBusy = true;
    if (const bool hasRunAway = signals.hasRunAway.load();
        std::exchange(axis.hadRunAway, hasRunAway) != hasRunAway && hasRunAway) {
        noteAxisProblem(
            axis, Text::tr("The shaft went beyond its speed or travel limit, so the torque was taken away."));
    }
    if (const bool hasFault = signals.hasFault.load(); std::exchange(axis.hadFault, hasFault) != hasFault) {
        axisProblems_[axis.servo].clear();
        signals.error.store(0);
        if (hasFault) {
            const Result<DriveFault> fault = co_await readFault(workOf(axis.position), axis.axis);
            signals.error.store(fault ? fault->error : 0);
            noteAxisProblem(
                axis, Text::tr("The drive has a fault. %1").arg(fault ? fault->text : fault.error().message));
        }
    }
    if (auto wanted = AxisSignals::Check::Wanted; signals.check.load() == wanted) {
        axisProblems_[axis.servo].clear();
        Result<> allowed = checkFitToEnable ? checkFitToEnable(plans_[axis.position]) : Result<>();
        if (allowed) {
            allowed = co_await checkBeforeEnabling(workOf(axis.position), axis.axis);
        }
        if (!allowed) {
            noteAxisProblem(axis, Text::tr("It is not enabled. %1").arg(allowed.error().message));
        }
        // Unless the request was taken back meanwhile.
        signals.check.compare_exchange_strong(
            wanted, allowed ? AxisSignals::Check::Passed : AxisSignals::Check::Failed);
    }
    axis.isBusy = false;
    co_return Done{};
}

void Master::noteAxisProblem(const Axis& axis, std::string problem) {
    axisProblems_[axis.servo] = std::move(problem);
    event.notify({true, axis.position, Text::tr("Servo %1: %2").arg(axis.servo, axisProblems_[axis.servo])});
}

Task<Result<>> Master::runTouchProbe(Axis axis, std::uint32_t order) {
    AxisSignals& signals = cyclic_->signalsOf(axis.servo);
    Coe& coe = *slaves_[axis.position].coe;
    const auto isWanted = [order](std::size_t edge) { return (order >> edge & 1U) != 0; };
    std::uint64_t function = 0;
    for (std::size_t edge = 0; edge < kProbeEdges.size(); ++edge) {
        function |= isWanted(edge) ? kProbeEdges[edge].function : 0U;
    }
    // Switching it off clears what it has stored.
    CO_TRY(coe.writeNumber(cia402::ofAxis(cia402::kProbeFunction, axis.axis), 0, 0, 2));
    if (function != 0 && signals.probeOrder.load() == order) {
        CO_TRY(coe.writeNumber(cia402::ofAxis(cia402::kProbeFunction, axis.axis), 0, function, 2));
    }
    while (function != 0 && signals.probeOrder.load() == order) {
        CO_TRY_VALUE(status, coe.readNumber(cia402::ofAxis(cia402::kProbeStatus, axis.axis), 0));
        for (std::size_t edge = 0; edge < kProbeEdges.size(); ++edge) {
            if (isWanted(edge) && (status & kProbeEdges[edge].storedBit) != 0) {
                CO_TRY_VALUE(count, coe.readNumber(cia402::ofAxis(kProbeEdges[edge].value, axis.axis), 0));
                signals.probeResult.store(std::uint64_t{order} << 40U | std::uint64_t{1} << (32 + edge) |
                                          (count & 0xFFFFFFFFU));
                co_return Result<>{};
            }
        }
        co_await sleepFor(scheduler_, kServicePeriod);
    }
    co_return Result<>{};
}

}  // namespace servodesk::ethercat
