#pragma once

#include "motion_core/clock/clock.h"
#include "motion_core/memory/memories.h"

namespace servodesk::core {

/// Whom an SDO goes to: a servo's number, or kServoCount plus a DIO unit's.
using Station = std::size_t;
constexpr std::size_t kStationCount = kServoCount + kDioCount;

struct SdoRequest {
    std::uint16_t index = 0;
    std::uint8_t subIndex = 0;
    std::uint8_t bytes = 4;               ///< 1 to 4
    std::optional<std::int32_t> written;  ///< absent for a read
};

struct SdoReply {
    /// CiA 301's abort codes.
    static constexpr std::uint32_t kUnknownCommand = 0x05040001;
    static constexpr std::uint32_t kReadOnly = 0x06010002;
    static constexpr std::uint32_t kNoObject = 0x06020000;
    static constexpr std::uint32_t kWrongLength = 0x06070010;
    static constexpr std::uint32_t kNoSubIndex = 0x06090011;

    std::uint32_t abortCode = 0;  ///< 0 on success
    std::int32_t data = 0;
};

/// Where an axis was when a drive's input changed.
struct PositionLatch {
    enum class Event { Rising, Falling, ZeroPulse };

    Event event = Event::Rising;
    double position = 0;
    double extPosition = 0;
};

struct BusReport {
    /// A slave has just dropped out, so all real axes must stop.
    bool hasFailed = false;
    /// To be added to the coming period, so that the cycle follows the bus's clock.
    Nanoseconds trim{0};
};

/// The drives behind the Servo and DIO registers. The cycle calls it, so it may not wait, allocate or throw.
class Fieldbus {
public:
    Fieldbus() = default;
    virtual ~Fieldbus() = default;
    Fieldbus(const Fieldbus&) = delete;
    Fieldbus& operator=(const Fieldbus&) = delete;

    /// The servos that move a machine. They have default limits, and a stall stops them.
    virtual ServoMask realServos() const = 0;
    /// Those that TorqueFeedForward alone moves.
    virtual ServoMask torqueServos() const { return 0; }
    /// They are simulated, and advance by cycles, so a stall is nothing to them.
    virtual bool keepsOwnTime() const { return false; }

    /// A drive is stopping by itself, as at a limit switch, and would coast if it were disabled now.
    virtual bool isBraking() const { return false; }

    /// Sends `setPoints`, which have passed the guard as WritePosition may not have, with Control and the
    /// outputs. Fills in Status, Position and the other registers that come from a drive.
    virtual BusReport exchange(Memories& memories, std::span<const double, kServoCount> setPoints,
                               Nanoseconds time) = 0;

    /// A station has one at a time. sdoReply() is then asked every cycle until it answers.
    virtual void beginSdo(Station station, const SdoRequest& request) = 0;
    virtual std::optional<SdoReply> sdoReply(Station station) = 0;

    /// `edges` is Capture.Typ_ExtCapture; 0 disarms. False if the drive cannot capture these.
    virtual bool armCapture(std::size_t servo, std::uint32_t edges) = 0;
    /// The first event since arming, which disarms it.
    virtual std::optional<PositionLatch> takeCapture(std::size_t servo) = 0;
};

}  // namespace servodesk::core
