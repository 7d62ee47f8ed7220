#pragma once

#include "app/tuning/drive/gain_registers.h"

namespace servodesk::tuner {

/// Puts settings on trial in a drive's RAM, and knows the way back. While they are on trial, a backup holds
/// the good ones and nothing can be stored. The axis of a link also puts those back after each motion.
class GainKeeper {
public:
    GainKeeper(Device& drive, const GainRegisters& registers) : drive_(drive), registers_(registers) {}

    /// All registers, afresh.
    Task<Result<Gains>> read();
    /// As last read, with those on trial.
    Gains shown() const;
    /// The same, with the good ones in place of those.
    Gains own() const { return overlaid(shown(), good_); }
    bool hasTrial() const { return !good_.empty(); }

    /// May be repeated with other values. The good ones stay those from before the first.
    Task<Result<>> tryOut(Gains gains, Dispatch dispatch);
    /// The values on trial become the user's own.
    Task<Result<>> keep();
    /// Makes the next rollBack() bring these, whatever is on trial.
    void fallBackTo(const Gains& good);
    /// Ahead of all other requests. If it fails, it is tried again whenever the drive is back under control.
    Task<Result<>> rollBack();
    /// Before the keeper goes: the device itself rolls back, for as long as it lives.
    void leaveToDrive();
    /// Whether a roll-back has been done since this was last asked.
    bool takeRolledBack() { return std::exchange(hasRolledBack_, false); }
    /// As a user's edits, which can be undone.
    Task<Result<>> edit(Gains gains);

    /// A roll-back that had failed is done, or has become pointless.
    Signal<> recovered;

private:
    /// Softer outer loops first and stiffer ones last, so that no mixture on the way is worse than both ends.
    std::vector<std::string> inSafeOrder(const Gains& from, const Gains& to) const;
    Task<Result<double>> readOne(std::string name);
    Task<Result<>> writeGood(Priority priority = Priority::Stop);
    Task<Done> retry();
    static Task<Done> inherit(Device& drive, GainRegisters registers, Gains good, Gains tried,
                              Identity identity);

    Device& drive_;
    const GainRegisters& registers_;
    Gains read_;
    Gains good_;
    Gains tried_;
    bool hasRolledBack_ = false;
    Identity identity_;  ///< of the drive that they were tried on
    std::optional<Task<Done>> retrying_;
};

}  // namespace servodesk::tuner
