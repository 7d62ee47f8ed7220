#pragma once

#include "motion_core/servo/settings.h"
#include "motion_core/servo/virtual_bus.h"
#include "protocols/ethercat/bus/bus_axis.h"
#include "protocols/ethercat/bus/phase_lock.h"
#include "protocols/ethercat/bus/process_image.h"
#include "protocols/ethercat/drives/io_unit.h"
#include "protocols/ethercat/wire/line.h"

namespace servodesk::ethercat {

/// The slaves' own. A stall that the core rides out must not trip them.
inline Nanoseconds watchdogTime(const core::Settings& settings) {
    return std::chrono::milliseconds(settings.stallLimitMs) + 2 * std::chrono::microseconds(settings.cycleUs);
}

/// The cycle's side of the master. Each exchange takes in the replies to the last one's frames, and sends new
/// ones without waiting. Servos and DIO units that have no slave are virtual.
class CyclicBus final : public core::VirtualBus {
public:
    struct Slave {
        ProcessImage::Place place;
        std::uint16_t alias = 0;
        SlaveIdentity identity;
        std::span<std::optional<BusAxis>> axes;
        std::optional<IoUnit> io;
        std::size_t dioUnit = 0;

        /// A procedure sets it once the slave is in OP. The cycle clears it when the slave falls silent.
        std::atomic<bool> isOperational = false;
        /// As the procedures last read them.
        std::atomic<std::uint32_t> alState = 0;
        std::atomic<std::uint32_t> clockDeviationNs = 0;

        // The cycle's.
        bool wasOperational = false;
        std::uint32_t shownDeviationNs = 0;
        int shortCounts = 0;
        int silentCycles = 0;
    };

    struct SdoJob {
        core::Station station = 0;
        core::SdoRequest request;
        core::SdoReply reply;
    };

    /// What the cycle tells the procedures.
    struct Signals {
        std::atomic<std::uint64_t> cycles = 0;
        std::atomic<std::uint64_t> lostFrames = 0;
        std::atomic<std::uint64_t> shortCounts = 0;  ///< working counters
        std::atomic<std::uint64_t> referenceNs = 0;
        std::atomic<std::int64_t> phaseErrorNs = 0;
        std::atomic<bool> isLocked = false;
        /// Not every slave answers in OP, so they should be looked at now.
        std::atomic<bool> isAlarmed = false;
        std::atomic<bool> wantsRestart = false;  ///< by Servo.Control
        core::Ring<SdoJob> sdoRequests{core::kStationCount};
        core::Ring<SdoJob> sdoReplies{core::kStationCount};
    };

    /// The line must outlive it.
    CyclicBus(Line& line, ProcessImage image, std::span<const SlavePlan> plans,
              const core::Settings& settings);

    /// Before the first exchange, and in bus order.
    void addAxis(std::size_t position, const AxisPlan& axis, std::unique_ptr<Drive> drive);

    Slave& slave(std::size_t position) { return slaves_[position]; }
    AxisSignals& signalsOf(std::size_t servo) { return axes_[servo]->signals(); }
    Signals& signals() { return signals_; }

    core::ServoMask realServos() const override { return realServos_; }
    core::ServoMask torqueServos() const override { return torqueServos_; }
    bool keepsOwnTime() const override { return line_.wire().isSimulated(); }
    core::BusReport exchange(core::Memories& memories, std::span<const double, core::kServoCount> setPoints,
                             Nanoseconds time) override;
    void beginSdo(core::Station station, const core::SdoRequest& request) override;
    std::optional<core::SdoReply> sdoReply(core::Station station) override;
    bool armCapture(std::size_t servo, std::uint32_t edges) override;
    std::optional<core::PositionLatch> takeCapture(std::size_t servo) override;

private:
    bool isReal(core::Station station) const;
    void describe(core::Memories& memories);
    bool takeReply(std::span<const std::uint8_t> reply);
    /// False if this cycle has brought none.
    bool takeInputs(Slave& slave, core::Memories& memories);
    void takeClockAndStates(std::span<const std::uint8_t> reply);
    /// It has fallen silent, or for so long that the next frame to reach it would make an axis jump.
    bool isGone(const Slave& slave, const core::Memories& memories,
                std::span<const double, core::kServoCount> setPoints) const;
    /// False if it has just been lost.
    bool serve(Slave& slave, core::Memories& memories, std::span<const double, core::kServoCount> setPoints);
    void sendFrames(Nanoseconds time);

    Line& line_;
    ProcessImage image_;
    std::vector<Frame> replies_;
    std::vector<Slave> slaves_;
    /// In bus order and side by side, so that a cycle touches few pages.
    std::array<std::optional<BusAxis>, core::kServoCount> axisStore_;
    std::array<BusAxis*, core::kServoCount> axes_{};
    core::ServoMask realServos_ = 0;
    core::ServoMask torqueServos_ = 0;
    std::size_t realUnits_ = 0;
    Nanoseconds period_;
    Nanoseconds roomForProcedures_;
    int mostSilentCycles_;
    double gapLimitRev_;
    Nanoseconds watchdog_;
    PhaseLock lock_;
    Signals signals_;

    std::uint64_t cycle_ = 0;
    std::uint32_t awaitedFrames_ = 0;  ///< a bit each
    std::uint32_t freshReplies_ = 0;
    std::uint64_t referenceNs_ = 0;
    std::optional<Nanoseconds> lastTime_;
    bool wereAllInOp_ = false;
    bool areAllInOp_ = false;
    bool wasRestartAsked_ = false;
    std::array<std::optional<core::SdoReply>, core::kStationCount> sdoReplies_;
};

}  // namespace servodesk::ethercat
