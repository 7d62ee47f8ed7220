#pragma once

#include "app/axes/latching_axis.h"
#include "app/device/eeprom.h"
#include "app/tga/sequences.h"

namespace servodesk::tga {

/// The controls of a TGA, which has no watchdog and no stop command of its own.
class TgaAxis final : public LatchingAxis {
public:
    explicit TgaAxis(Device& device);

    AxisStatus status() const override;
    std::vector<Fault> faults() const override;
    double incrementsPerTurn() const override { return kIncrementsPerTurn; }
    AxisSignals signalNames() const override;

    Result<> checkCommand(const std::string& key) const override { return checkDriveCommand(device_, key); }
    Task<Result<std::string>> enableWarning() override;
    Task<Result<>> enable() override;
    Task<Result<>> disable() override;
    Task<Result<>> clearFault() override;
    Task<Result<>> setReference() override;

    void stop() override;
    Task<Result<>> releaseStop() override;

    Result<MotionPlan> plan(const Motion& motion) const override;
    Task<Result<>> perform(Motion motion, std::function<Task<Result<>>()> starting) override;
    void endMotion() override;

    Task<Result<>> putBackSettings() override;
    Task<Result<>> handBack() override;
    Task<Result<>> guardedWrite(ParameterRef parameter, Value value) override;
    Task<Result<>> requirePowerOff(std::string action) override;

private:
    using Procedure = std::function<Task<Result<>>(Sequences)>;

    /// What has been seen of the axis since Stop was delivered.
    struct Braking {
        std::optional<double> lowestRpm;
        std::optional<double> restingInc;
        std::optional<Nanoseconds> restDueAt;
    };

    Task<Result<>> exclusively(Procedure procedure);

    Task<Done> holdStop(Cancellation latch);
    Task<Result<>> deliverStop();
    Task<Result<bool>> hasLeftStop(Braking& braking);
    Task<Result<>> awaitIdle();

    Task<Result<>> switchOn(Sequences drive);
    Task<Result<>> switchOff(Sequences drive);
    Task<Result<>> clear(Sequences drive);
    Task<Result<>> zeroPosition(Sequences drive);
    Task<Result<>> test(Sequences drive, Motion motion, std::function<Task<Result<>>()> starting);
    Task<Result<>> bringToRest(Sequences drive);
    Task<Result<>> changeMode(Sequences drive, Value mode);
    Task<Result<>> putBack(Sequences drive);
    Task<Result<>> runCommand(Value command);

    std::vector<Subscription> subscriptions_;
    TaskScope tasks_;
};

}  // namespace servodesk::tga
