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
    constexpr std::chrono::microseconds kLongest{0xFFFF * 100};
    return std::min<Nanoseconds>(
        std::chrono::milliseconds(settings.stallLimitMs) + 2 * std::chrono::microseconds(settings.cycleUs),
        kLongest);
}

/// The cycle's side of the master. Each exchange takes in the replies to the last one's frames, and sends new
/// ones without waiting. Servos and DIO units that have no slave are virtual.
class CyclicBus final : public core::VirtualBus {
public:
    /// One cache line, as each costs time after a sleep.
    struct alignas(64) Slave {
        std::span<std::optional<BusAxis>> axes;
        ProcessImage::Place place;
        std::optional<std::uint8_t> dioUnit;

        /// A procedure sets it once the slave is in OP. The cycle clears it when the slave falls silent.
        std::atomic<bool> isOperational = false;
        /// As the procedures last read them.
        std::atomic<std::uint8_t> alState = 0;
        std::atomic<std::uint32_t> clockDeviationNs = 0;

        // The cycle's.
        std::uint32_t shownDeviationNs = 0;
        bool wasOperational = false;
        std::uint8_t shortCounts = 0;
        Nanoseconds answeredAt{0};  ///< when the last frame that it answered was sent
    };
    static_assert(sizeof(Slave) == 64);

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
    bool isBraking() const override;
    core::BusReport exchange(core::Memories& memories, std::span<const double, core::kServoCount> setPoints,
                             Nanoseconds time) override;
    /// The two halves of exchange(): the master's work, and that of the virtual bus.
    core::BusReport exchangeWithSlaves(core::Memories& memories,
                                       std::span<const double, core::kServoCount> setPoints,
                                       Nanoseconds time);
    void standInForAbsent(core::Memories& memories, std::span<const double, core::kServoCount> setPoints);
    void beginSdo(core::Station station, const core::SdoRequest& request) override;
    std::optional<core::SdoReply> sdoReply(core::Station station) override;
    bool armCapture(std::size_t servo, std::uint32_t edges) override;
    std::optional<core::PositionLatch> takeCapture(std::size_t servo) override;

private:
    /// What one exchange works with, and what it finds.
    struct Exchange {
        core::Memories& memories;
        std::span<const double, core::kServoCount> setPoints;
        bool hasLostSlave = false;
        bool areAllOperational = true;
        bool isRestartAsked = false;
    };

    struct Label {
        std::uint16_t alias = 0;
        SlaveIdentity identity;
    };

    bool isReal(core::Station station) const;
    void describe(core::Memories& memories);
    bool takeReply(std::span<const std::uint8_t> reply, Exchange& exchange);
    /// `reply` is empty if none has come.
    void serveFrame(std::size_t number, std::span<const std::uint8_t> reply, Exchange& exchange);
    /// False if this cycle has brought none.
    bool takeInputs(Slave& slave, std::span<const std::uint8_t> reply, core::Memories& memories);
    void takeClockAndStates(std::span<const std::uint8_t> reply);
    /// It has fallen silent, or for so long that the next frame to reach it would make an axis jump.
    bool isGone(const Slave& slave, const Exchange& exchange) const;
    void serve(Slave& slave, std::span<const std::uint8_t> reply, Exchange& exchange);
    void serveTerminal(const Slave& slave, std::span<std::uint8_t> outputs, core::Memories& memories) const;
    void sendFrames(Nanoseconds time);

    Line& line_;
    ProcessImage image_;
    std::vector<Slave> slaves_;
    /// The first slave of each frame, and then their number.
    std::array<std::uint16_t, ProcessImage::kMostFrames + 1> firstSlaves_{};
    core::ServoMask realServos_ = 0;
    core::ServoMask torqueServos_ = 0;
    std::vector<IoUnit> terminals_;  ///< by DIO unit
    Nanoseconds period_;
    Nanoseconds roomForProcedures_;
    int mostSilentCycles_;
    double gapLimitRev_;
    Nanoseconds watchdog_;
    PhaseLock lock_;
    Signals signals_;

    std::uint64_t cycle_ = 0;
    std::uint32_t awaitedFrames_ = 0;  ///< a bit each
    /// The host's time, or the simulated slaves': now, and when the awaited frames were sent.
    Nanoseconds now_{0};
    Nanoseconds sentAt_{0};
    std::array<int, ProcessImage::kMostFrames> silentCycles_{};  ///< by frame
    std::uint64_t referenceNs_ = 0;
    std::optional<Nanoseconds> lastTime_;
    bool wereAllInOp_ = false;
    bool areAllInOp_ = false;
    bool wasRestartAsked_ = false;
    /// In bus order and side by side, so that a cycle touches few pages.
    std::array<std::optional<BusAxis>, core::kServoCount> axisStore_;
    std::array<BusAxis*, core::kServoCount> axes_{};
    std::vector<Label> labels_;
    std::array<std::optional<core::SdoReply>, core::kStationCount> sdoReplies_;
};

}  // namespace servodesk::ethercat
