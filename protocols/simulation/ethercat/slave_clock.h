#pragma once

#include "protocols/simulation/ethercat/controller_memory.h"

namespace servodesk::sim::ecat {

/// When a frame reaches a slave, and when it comes back to port 1 from those behind.
struct Passage {
    Time arrival = 0;
    Time comeback = kNever;
};

/// The distributed-clock unit: a drifting oscillator, its control loop, and SYNC0.
class SlaveClock {
public:
    SlaveClock(Memory& memory, std::size_t clockBytes, double driftPpm);

    /// The local time starts from zero at `now`.
    void reset(Time now);
    void beforeRead(Extent extent, Time now);
    /// `data` is what the master sent, which not every register keeps.
    void afterWrite(Extent extent, ByteView data, const Passage& passage);

    std::uint64_t systemTime(Time now) const;
    /// The master has switched SYNC0 on, though its start may never come.
    bool isSyncOn() const { return isSyncOn_; }
    Time syncPeriod() const { return load<std::uint32_t>(memory_, reg::kSync0Period); }
    Time nextSync() const { return nextSync_; }
    void passSync();

private:
    double gainedAt(Time now) const;
    std::uint64_t localTime(Time now) const;
    void rebase(Time now);
    void compare(ByteView received, Time now);
    void scheduleSync(Time now);

    Memory& memory_;
    std::size_t clockBytes_;
    std::uint64_t mask_;
    double drift_;

    Time startedAt_ = 0;
    /// What the local time had gained on true time at basedAt_.
    double gained_ = 0;
    Time basedAt_ = 0;
    double trim_ = 0;
    double toSlew_ = 0;
    /// The comparison from which the reference's rate is being measured.
    Time markedAt_ = kNever;
    std::uint32_t markedReference_ = 0;

    bool isSyncOn_ = false;
    std::uint64_t syncSystemTime_ = 0;
    Time nextSync_ = kNever;
};

}  // namespace servodesk::sim::ecat
