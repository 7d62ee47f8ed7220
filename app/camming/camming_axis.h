#pragma once

#include "app/device/axis.h"
#include "app/motion/motion_service.h"
#include "motion_core/camming/device/block.h"

namespace servodesk {
class Device;
}

namespace servodesk::camming {

/// One CAMMING4 device of the motion core. It is enabled while it is initialised, in no emergency, and
/// regulating. It never enables a servo. camming_axis_motion.cpp has its test moves.
class CammingAxis final : public Axis {
public:
    CammingAxis(Device& device, motion::MotionService& service, std::size_t number);
    ~CammingAxis() override;

    /// Null unless `device` is one.
    static CammingAxis* of(const Device* device);
    /// "camming:3"
    static std::string addressOf(std::size_t number);

    Device& device() const { return device_; }
    motion::MotionService& service() const { return service_; }
    std::size_t number() const { return number_; }
    /// Its registers as of the last `refreshed`. The table is read only before a start.
    const Block& state() const { return state_; }
    bool isAtRest() const { return state_.states.still != 0 && state_.states.camex == 0; }
    /// Its error, or else why it is in emergency, in words. Empty if it is in none.
    std::string emergencyText() const;

    /// Why no new commander may have it now: Observe, Stop, a recipe, a move or a dry run.
    Result<> checkCommandable() const;
    /// Why it may not move `servo`, which may be kAnalogueSlave.
    Result<> checkServo(int servo) const;
    /// They land in one cycle, and state() is then as of that cycle. Fails if the device drops one.
    Task<Result<>> send(std::vector<core::Write> writes) { return exchange({.writes = std::move(writes)}); }
    Task<Result<>> readState() { return exchange({}); }
    /// While this is held, the caller is its only commander, and endMotion() calls `end`.
    [[nodiscard]] Subscription lend(std::function<void()> end);

    AxisStatus status() const override;
    std::vector<servodesk::Fault> faults() const override;
    double incrementsPerTurn() const override { return state_.parameters.pulse; }
    AxisSignals signalNames() const override;
    Result<> checkCommand(const std::string& key) const override;
    Task<Result<std::string>> enableWarning() override;
    Task<Result<>> enable() override;
    /// By EMRG.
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
    Dispatch untilStop() const override { return {.cancellation = procedures_}; }
    Task<Result<>> guardedWrite(ParameterRef parameter, Value value) override;
    Task<Result<>> requirePowerOff(std::string action) override;

    /// state() is new.
    Signal<> refreshed;

private:
    Task<Result<>> exchange(core::Batch batch, std::size_t bytesRead = offsetof(Block, table));
    Task<Result<>> waitUntilStill();
    Task<Result<>> comeToRest();
    void poll();
    void announce(const States& before, const Variables& shownBefore);
    void showStatus();
    bool isInRecipe() const;
    Result<> checkControlled() const;
    Result<> checkWrite(const Parameter& parameter) const;
    Result<> checkStart(std::size_t offset) const;
    Task<Result<>> unlatch();
    void cancelProcedures() { std::exchange(procedures_, {}).cancel(); }
    void journal(const std::string& action, const std::string& detail = {});

    double targetOf(const Motion& motion) const;
    double speedOf(const Motion& motion) const;
    Task<Result<>> runSteps(Motion motion, Cancellation cancellation);
    void giveStop();

    Device& device_;
    motion::MotionService& service_;
    std::size_t number_;
    Block state_;
    AxisStatus shownStatus_;
    bool isStopLatched_ = false;
    bool isEnding_ = false;
    /// Of all procedures under way. Stop cancels it and makes a new one.
    Cancellation procedures_;
    std::weak_ptr<std::function<void()>> endLoan_;
    std::optional<Task<Result<>>> polling_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::camming
