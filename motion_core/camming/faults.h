#pragma once

#include <optional>

#include "motion_core/camming/table.h"

namespace servodesk::camming {

/// errcode
enum class Error : std::uint8_t {
    TooManyInstantRows = 1,
    JumpWhileMoving = 2,
    UnknownCode = 3,
    RowTooShort = 4,
    WriteToRunningRow = 5,
    NoSuchRow = 6,
    LateStart = 7,
    RadiusTooSmall = 50,
    NullArc = 51,
};

/// wrncode
enum class Warning : std::uint8_t {
    Acceleration = 1,
    Deceleration = 2,
    SaturatedForwards = 3,
    SaturatedBackwards = 4,
    ExitReversed = 5,
    StartWhileMoving = 6,
    MiddleReversed = 7,
    CaptureDelayed = 8,
    StartPassed = 9,
    NotSoftened = 10,
    CommandRefused = 11,
    OutOfSync = 12,
};

struct Fault {
    bool isError = false;
    int code = 0;  ///< 0 for no fault
    int row = 0;

    static Fault of(Error error, int row) { return {true, static_cast<int>(error), row}; }
    static Fault of(Warning warning, int row) { return {false, static_cast<int>(warning), row}; }
    bool is(Error error) const { return *this == of(error, row); }
    bool is(Warning warning) const { return *this == of(warning, row); }
    explicit operator bool() const { return code != 0; }
    auto operator<=>(const Fault&) const = default;
};

/// What one call has raised, in order. When it is full, the newest takes the last place.
class FaultList {
public:
    void add(Fault fault) {
        count_ -= count_ == faults_.size() ? 1 : 0;
        faults_[count_++] = fault;
    }
    void clear() { count_ = 0; }
    std::span<const Fault> all() const { return {faults_.data(), count_}; }

private:
    std::array<Fault, 16> faults_{};
    std::size_t count_ = 0;
};

/// What the device shows: the first error stays, and a warning replaces only one of lower rank.
struct ShownFaults {
    Fault error;
    Fault warning;

    void raise(Fault fault);
};

/// The error that a row has wherever it stands, and whatever the speed.
std::optional<Error> errorIn(const Row& row);

/// What the faults that depend on the master's speed are tested against. A 0 turns its test off.
struct Dynamics {
    double sampleSeconds = 0;
    double mostSpeed = 0;         ///< Um/s: maxvel
    double mostAcceleration = 0;  ///< Um/s²: maxvel over taccmax
    double mostDeceleration = 0;  ///< Um/s²: maxvel over tdecmax

    /// Of a ramp time such as taccmax, in hundredths of a second between rest and `mostSpeed`.
    static double rateOf(double mostSpeed, double hundredths) {
        return hundredths > 0 ? mostSpeed * 100 / hundredths : 0;
    }
};

/// Whether `value` is beyond a limit that is set, by more than rounding.
inline bool exceeds(double value, double limit) {
    return limit > 0 && value > limit * (1 + 1e-9);
}

}  // namespace servodesk::camming
