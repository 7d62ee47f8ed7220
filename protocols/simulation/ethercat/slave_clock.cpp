#include "protocols/simulation/ethercat/slave_clock.h"

#include <algorithm>
#include <cmath>

namespace servodesk::sim::ecat {
namespace {

/// The loop never steps the clock, and changes its rate by no more than this for phase, and as much for
/// drift.
constexpr double kMostSlew = 1e-3;
constexpr Time kRateBaseline = 10 * kMillisecond;
constexpr double kRateWeight = 0.5;
/// Pulses closer than this are taken together, so that no period can stall the simulation.
constexpr Time kClosestPulses = 20 * kMicrosecond;

}  // namespace

SlaveClock::SlaveClock(Memory& memory, std::size_t clockBytes, double driftPpm)
    : memory_(memory),
      clockBytes_(clockBytes),
      mask_(clockBytes == 8 ? ~std::uint64_t{0} : 0xFFFF'FFFFU),
      drift_(driftPpm * 1e-6) {}

void SlaveClock::reset(Time now) {
    startedAt_ = basedAt_ = now;
    gained_ = trim_ = toSlew_ = 0;
    markedAt_ = nextSync_ = kNever;
    isSyncOn_ = false;
    if (clockBytes_ != 0) {
        store<std::uint16_t>(memory_, reg::kSpeedCounterStart, 0x1000);
        store<std::uint16_t>(memory_, reg::kFilterDepths, 0x0C04);
    }
}

double SlaveClock::gainedAt(Time now) const {
    const auto elapsed = static_cast<double>(now - basedAt_);
    const double mostSlewed = kMostSlew * std::max(elapsed, 0.0);
    return gained_ + elapsed * (drift_ + trim_) + std::clamp(toSlew_, -mostSlewed, mostSlewed);
}

std::uint64_t SlaveClock::localTime(Time now) const {
    return static_cast<std::uint64_t>(now - startedAt_ + std::llrint(gainedAt(now)));
}

std::uint64_t SlaveClock::systemTime(Time now) const {
    return (localTime(now) + load<std::uint64_t>(memory_, reg::kTimeOffset)) & mask_;
}

void SlaveClock::rebase(Time now) {
    gained_ = gainedAt(now);
    basedAt_ = now;
    toSlew_ = 0;
}

void SlaveClock::beforeRead(Extent extent, Time now) {
    if (clockBytes_ != 0 && extent.touches(reg::kSystemTime, clockBytes_)) {
        store(memory_, reg::kSystemTime, systemTime(now));
    }
}

void SlaveClock::afterWrite(Extent extent, ByteView data, const Passage& passage) {
    const Time now = passage.arrival;
    if (extent.touches(reg::kPortTimes)) {
        store(memory_, reg::kPortTimes, static_cast<std::uint32_t>(localTime(now)));
        // A closed port keeps its old stamp.
        if (passage.comeback != kNever) {
            store(memory_, reg::kPortTimes + 4, static_cast<std::uint32_t>(localTime(passage.comeback)));
        }
        store(memory_, reg::kReceiveTime, clockBytes_ == 0 ? 0 : localTime(now) & mask_);
    }
    if (clockBytes_ == 0) {
        return;
    }
    if (extent.touches(reg::kSystemTime) && extent.touches(reg::kSystemTime + 3)) {
        compare(data.subspan(reg::kSystemTime - extent.start), now);
    }
    if (extent.touches(reg::kSpeedCounterStart, 2)) {
        rebase(now);
        trim_ = 0;
        markedAt_ = kNever;
        store<std::uint32_t>(memory_, reg::kTimeDifference, 0);
    }
    if (extent.touches(reg::kTimeOffset, clockBytes_) && isSyncOn_) {
        scheduleSync(now);
    }
    const bool isOn = (memory_[reg::kSyncActivation] & 3U) == 3;
    if (isOn != isSyncOn_) {
        // The start time counts at this moment only.
        isSyncOn_ = isOn;
        syncSystemTime_ = load<std::uint64_t>(memory_, reg::kSyncStart);
        scheduleSync(now);
    }
}

void SlaveClock::compare(ByteView received, Time now) {
    // Only the low 32 bits take part, even in a 64-bit clock.
    const auto reference = load<std::uint32_t>(received);
    const std::int64_t ahead =
        static_cast<std::int32_t>(static_cast<std::uint32_t>(systemTime(now)) -
                                  load<std::uint32_t>(memory_, reg::kTimeDelay) - reference);
    const auto magnitude = static_cast<std::uint32_t>(std::min<std::int64_t>(std::abs(ahead), 0x7FFF'FFFF));
    store(memory_, reg::kTimeDifference, magnitude | (ahead < 0 ? 0x8000'0000U : 0U));
    rebase(now);
    toSlew_ = static_cast<double>(-ahead);

    if (markedAt_ != kNever) {
        if (now - markedAt_ < kRateBaseline) {
            return;
        }
        const double rate = (reference - markedReference_) / static_cast<double>(now - markedAt_) - 1;
        // Anything further off is a jump of the reference.
        if (std::abs(rate - drift_) < kMostSlew) {
            trim_ += kRateWeight * (rate - drift_ - trim_);
        }
    }
    markedAt_ = now;
    markedReference_ = reference;
}

void SlaveClock::scheduleSync(Time now) {
    // A time that has passed comes again when the clock wraps.
    const std::uint64_t distance = (syncSystemTime_ - systemTime(now)) & mask_;
    if (!isSyncOn_ || distance > kNever / 2) {
        nextSync_ = kNever;
        return;
    }
    const Time guess = now + static_cast<Time>(distance);
    nextSync_ = guess - std::llrint(gainedAt(guess) - gainedAt(now));
}

void SlaveClock::passSync() {
    const Time period = syncPeriod();
    if (period == 0) {
        nextSync_ = kNever;
        return;
    }
    const Time step = (kClosestPulses + period - 1) / period * period;
    syncSystemTime_ = (syncSystemTime_ + static_cast<std::uint64_t>(step)) & mask_;
    store(memory_, reg::kSyncStart, syncSystemTime_);
    // Slewing since this pulse was scheduled may have brought the clock past the next one.
    const auto lead = static_cast<std::int32_t>(syncSystemTime_ - systemTime(nextSync_));
    if (lead <= 0 && step < 1000 * kMillisecond) {
        ++nextSync_;
    } else {
        scheduleSync(nextSync_);
    }
}

}  // namespace servodesk::sim::ecat
