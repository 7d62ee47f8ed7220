#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>

/// What the core has to say. It has no words, since a cycle may not allocate: app/motion finds them.
namespace servodesk::core {

/// The register Guard.Cause shows these numbers, so they never change.
enum class Problem : std::uint32_t {
    None = 0,
    Stop = 1,       ///< the user's Stop
    Ended = 2,      ///< its recipe or its test was cut short, or the core is closing
    Emergency = 3,  ///< the CAMMING4 device that moved it has had an EMRG or an error

    // These trip the guard, which then latches until a fault reset. `value` is beyond `limit`.
    SpeedLimit = 10,
    AccelerationLimit = 11,
    TravelLimit = 12,  ///< `value` is where the stop ramp would have ended
    FollowingError = 13,
    CoupledAxis = 14,     ///< `value` is the servo that tripped or failed
    DriveFailed = 15,     ///< under torque; `value` is the new Status
    Stall = 16,           ///< of the cycle, for `value` seconds
    SupervisorLost = 17,  ///< its commander showed no life for `value` seconds
    BusFault = 18,        ///< a slave has dropped out

    // A bad register, at `offset` in the servo's block, with its `value`.
    NotPositive = 20,
    NotANumber = 21,  ///< or too large to count in
    UnknownCode = 22,
    NotWhole = 23,  ///< a parameter that must fit an integer register
    ZeroDivisor = 24,
    OutsideMemory = 25,  ///< `limit` is the memory's size
    NoInterpolator = 26,
    MasterCircle = 27,
    MasterLost = 28,      ///< it does not communicate
    MasterDisabled = 29,  ///< its torque was switched off
    RampHeld = 30,        ///< IncIn or IncShift is not positive, so ActualIn or ActualShift stays
    CaptureUnsupported = 31,

    // A request that was dropped.
    NoTorque = 40,
    Halted = 41,  ///< the axis is ramping down, tripped or stopped
    AlreadyCoupled = 42,
    NotCoupled = 43,
    StillMoving = 44,    ///< GEAR alone cannot take over an axis that PG is moving
    HeldByCamming = 45,  ///< a CAMMING4 device is moving it

    // Of an interpolator.
    PathAxisLost = 50,   ///< the servo `value` was halted, disabled, connected or disconnected
    PathEmergency = 51,  ///< by its Command register
    PathBusy = 52,       ///< it has a program
    PathNoRatio = 53,
    PathBadLimit = 54,
    PathBadArc = 55,
    PathLeavesTravel = 56,
    PathAxisShared = 57,  ///< another servo is on the same axis
    PathNotResumable = 58,
    PathWouldJump = 59,
    PathNoAxis = 60,
    PathAxisUnconnected = 61,  ///< a warning: the axis `value` has a ratio and moves, but no servo
};

constexpr bool trips(Problem problem) {
    return problem >= Problem::SpeedLimit && problem <= Problem::BusFault;
}

struct Complaint {
    Problem problem = Problem::None;
    std::size_t offset = 0;
    double value = 0;
    double limit = 0;

    explicit operator bool() const { return problem != Problem::None; }
};

struct Incident {
    std::size_t servo = 0;
    Complaint complaint;
    bool rampsDown = false;  ///< the axis was moving, and this ends its motion
    std::uint64_t cycle = 0;
};

/// Beyond this a double no longer counts single increments.
constexpr double kLargestPosition = 9007199254740992.0;

inline bool isCountable(double position) {
    return std::abs(position) < kLargestPosition;
}

inline Complaint checkPosition(double value, std::size_t offset) {
    return isCountable(value) ? Complaint{} : Complaint{Problem::NotANumber, offset, value};
}

/// Of a speed or a ramp. The bounds keep squares and quotients finite.
inline Complaint checkRate(double value, std::size_t offset) {
    if (value >= 1e-30 && value <= 1e30) {
        return {};
    }
    return {value < 1 ? Problem::NotPositive : Problem::NotANumber, offset, value};
}

/// The first that is one.
inline Complaint firstOf(std::initializer_list<Complaint> complaints) {
    for (const Complaint& complaint : complaints) {
        if (complaint) {
            return complaint;
        }
    }
    return {};
}

}  // namespace servodesk::core
