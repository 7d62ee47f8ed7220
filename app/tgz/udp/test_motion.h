#pragma once

#include "app/axes/motion_plan.h"
#include "app/tgz/udp/axis_registers.h"

namespace servodesk::tgz {

/// The registers that plans are made from.
const std::vector<std::string>& planInputs();

/// D-EmerDecRamp, with which Stop and the watchdog brake.
double stopRampRevS2(const AxisRegisters& drive);

/// By the drive's settings and position as last read.
Result<Envelope> envelopeOf(const AxisRegisters& drive, const Motion& motion);
Result<MotionPlan> planMotion(const AxisRegisters& drive, const Motion& motion);

/// One test on an axis that stands. Whatever way it ends, the caller halts the axis and puts the settings
/// back.
class TestMotion {
public:
    TestMotion(AxisRegisters drive, const Motion& motion, const Envelope& envelope,
               const bool& isEndRequested)
        : drive_(std::move(drive)), motion_(motion), envelope_(envelope), isEndRequested_(isEndRequested) {}

    Task<Result<>> run(std::function<Task<Result<>>()> starting);

private:
    Nanoseconds now() const { return drive_.device().scheduler().now(); }
    bool isMove() const;
    std::int64_t generatorUnits(double turns) const;

    Task<Result<>> setUp();
    /// Waits a moment, but not beyond `latest`. It fails if the axis has lost its power.
    Task<Result<AxisState>> look(Nanoseconds latest = Nanoseconds::max());
    Task<Result<>> jog();
    Task<Result<>> steps();
    Task<Result<>> step(double value);
    Task<Result<>> guardUntil(Nanoseconds end);
    Task<Result<>> moves();
    Task<Result<>> moveTo(std::int64_t from, std::int64_t target);

    AxisRegisters drive_;
    Motion motion_;
    Envelope envelope_;
    const bool& isEndRequested_;
    AxisState start_;
};

}  // namespace servodesk::tgz
