#pragma once

#include "app/device/device.h"

namespace servodesk::tga {

constexpr double kIncrementsPerTurn = 65536;
constexpr const char* kSpeedMode = "digital_speed";

struct DriveStatus {
    bool enabled = false;
    bool fault = false;
    bool inPosition = false;
    bool standing = false;
};

bool enablesATask(const Parameter& parameter);

DriveStatus decodeStatus(const Dictionary& dictionary, const Value& word);

/// The short, safe sequences of writes that the axis's procedures are made of. Every write carries
/// the dispatch given here, so Stop takes a whole procedure's writes out of the queue.
class Sequences {
public:
    Sequences(Device& device, Dispatch dispatch) : device_(device), dispatch_(std::move(dispatch)) {}

    Device& device() const { return device_; }
    /// Fails once Stop or Disable has cancelled the procedure.
    Result<> checkNotCancelled() const;

    Task<Result<Value>> read(std::string name) const;
    Task<Result<double>> readNumber(std::string name) const;
    Task<Result<DriveStatus>> readStatus() const;

    /// For values that do no harm when they arrive twice.
    Task<Result<>> write(const std::string& name, Value value) const;
    /// The same, left out of the journal: a jog renews its target a hundred times a second.
    Task<Result<>> renew(const std::string& name, Value value) const;
    Task<Result<>> writeOnce(const std::string& name, Value value) const;
    /// Reads the setting, and replaces it for now if it differs.
    Task<Result<>> displace(std::string name, Value value) const;

    /// Switches off for now the tasks that have an address, so that no edge of ours triggers one.
    /// True if any was on.
    Task<Result<bool>> suspendTasks() const;
    /// Digital speed 0, which is how a TGA is stopped. Both writes are queued before this returns.
    Task<Result<>> halt() const;
    /// After halt(): stops the timer and suspends the tasks, which would start the axis again.
    Task<Result<>> stopOwnProgram() const;
    /// By when an axis at `rpm` is surely at rest, on the deceleration last read.
    Nanoseconds restDueAt(double rpm) const;
    Task<Result<>> awaitRest() const;
    /// Disables a drive whose fault, such as a low enable input, may be all that keeps its torque off.
    Task<Result<>> dropPendingEnable(DriveStatus status) const;
    /// Clears the set-points that `mode` would act on. A position target becomes the actual position;
    /// in the modes that take a distance it becomes zero.
    Task<Result<>> neutralise(Value mode) const;
    /// Prepares a change to `mode`: brings an enabled axis to rest first, then neutralises.
    Task<Result<>> prepareFor(Value mode, bool isEnabled) const;

private:
    ParameterRef find(const std::string& name) const { return device_.dictionary().find(name); }
    Dispatch repeatable() const { return {dispatch_.priority, dispatch_.cancellation, true}; }
    Task<Result<>> zero(std::string name) const;

    Device& device_;
    Dispatch dispatch_;
};

}  // namespace servodesk::tga
