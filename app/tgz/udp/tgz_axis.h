#pragma once

#include "app/axes/latching_axis.h"
#include "app/tgz/udp/axis_registers.h"
#include "app/tgz/watchdog.h"

namespace servodesk::tgz {

/// The controls of one axis of a TGZ, by its own registers.
class TgzAxis final : public LatchingAxis {
public:
    TgzAxis(Device& device, TgzLink& link, std::size_t number);

    AxisStatus status() const override;
    /// The errors, then the warnings.
    std::vector<Fault> faults() const override;
    double incrementsPerTurn() const override { return kCountsPerTurn; }
    AxisSignals signalNames() const override;

    Result<> checkCommand(const std::string& key) const override;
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
    using Procedure = std::function<Task<Result<>>(AxisRegisters)>;

    /// What has been seen of the axis since Stop was delivered.
    struct Braking {
        std::optional<std::int64_t> restingAt;
        std::optional<Nanoseconds> restDueAt;
        bool hasPutBack = false;
    };

    AxisRegisters registers(Dispatch dispatch = {}) const {
        return {device_, link_, number_, std::move(dispatch)};
    }
    void followReading(const std::string& name);
    std::string errorList() const;
    /// This axis's, as "Acc = 1000 pginc/s²".
    std::vector<std::string> displacedSettings() const;

    Task<Result<>> exclusively(Procedure procedure);
    Task<Result<>> awaitIdle();

    Task<Result<>> switchOn(AxisRegisters drive);
    Task<Result<>> switchOff(AxisRegisters drive);
    Task<Result<>> clear(AxisRegisters drive);
    Task<Result<>> changeMode(AxisRegisters drive, std::int64_t mode);
    Task<Result<>> runCommand(std::int64_t bits);
    Task<Result<>> writeSetPoint(ParameterRef parameter, Value value);

    Task<Result<>> test(AxisRegisters drive, Motion motion, std::function<Task<Result<>>()> starting);
    /// Remembers what halting and a change of mode are about to replace.
    void noteOwnState();
    /// Queues all that brakes the axis, by its state as last read.
    Task<Result<>> brake(AxisRegisters drive, double leastRevS2);
    Task<Result<>> bringToRest(AxisRegisters drive);
    Task<Done> holdStop(Cancellation latch);
    Task<Result<>> deliverStop();
    /// True if the axis must be stopped again.
    Task<Result<bool>> watchStopped(Braking& braking);

    Task<Result<>> putBack(AxisRegisters drive);
    Task<Result<>> putBackRampsAndWatchdog(AxisRegisters drive);
    Task<Result<>> putBackModes(AxisRegisters drive, AxisState state);

    TgzLink& link_;
    std::size_t number_;
    Watchdog watchdog_;
    AxisStatus announced_;

    /// We have halted the generator, so its Mode no longer says what the user had.
    bool isGeneratorOurs_ = false;
    /// The generator followed targets before we halted it.
    bool wasPositioning_ = false;
    /// A controller had the axis when we took it out of its D-Mode.
    bool wasOnFieldbus_ = false;
    std::vector<Subscription> subscriptions_;
    TaskScope tasks_;
};

}  // namespace servodesk::tgz
