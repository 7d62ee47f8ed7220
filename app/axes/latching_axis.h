#pragma once

#include "app/device/device.h"

namespace servodesk {

/// What the axes of all drives share: one commander at a time, and a Stop that latches. How the axis is
/// braked and held is the family's own.
class LatchingAxis : public Axis {
public:
    Dispatch untilStop() const final { return {.cancellation = untilStop_}; }

protected:
    explicit LatchingAxis(Device& device) : device_(device) {}

    /// The part of status() that needs no word from the drive.
    AxisStatus ownStatus() const;

    virtual Result<> checkCommandable() const;
    Result<> checkIdle() const;
    Result<> checkNotLatched() const;

    /// Runs `procedure`, or refuses while another runs.
    Task<Result<>> runAlone(std::function<Task<Result<>>()> procedure);
    /// Cancels what was sent with untilStop().
    void cancelProcedures();

    /// Ends the procedures and the watch of an earlier Stop. Gives the new latch, which is unconfirmed.
    Cancellation closeLatch();
    /// `latch` is the one that the release began with. Refuses if another Stop has come since, or if this one
    /// has not reached the drive.
    Result<> openLatch(const Cancellation& latch);
    /// Whether Stop has reached the drive or not, as control is going.
    void dropLatch();

    /// The user's own values of the gains on trial, which their tuner can no longer write once control is
    /// gone. One that fails stays displaced.
    Task<Done> putBackGains(std::function<bool(const Parameter&)> isGain);

    Device& device_;
    /// Present while Stop is latched; cancelling it ends the watch over the stopped axis.
    std::optional<Cancellation> latch_;
    bool stopUnconfirmed_ = false;
    bool isBusy_ = false;
    bool isTesting_ = false;
    bool isEndRequested_ = false;
    /// The user has written a set-point or started a task, so the axis may be moving on our behalf.
    bool hasSetInMotion_ = false;

private:
    Cancellation untilStop_;
};

}  // namespace servodesk
