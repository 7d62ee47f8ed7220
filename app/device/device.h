#pragma once

#include <map>
#include <memory>

#include "app/device/axis.h"
#include "app/device/device_address.h"
#include "app/device/identity.h"
#include "app/device/link.h"
#include "protocols/base/signal.h"

namespace servodesk {

class Journal;
class Poller;
class RestoreGuard;

enum class Severity { Information, Warning, Error };

/// The axis's own unit, such as 10 mm a turn.
struct PositionUnit {
    std::string name = "rev";
    double perTurn = 1;
};

/// A dictionary, a link and its axes. It opens in Observe, which only reads.
/// Destroy it from the event loop, never from one of its own signals or callbacks.
class Device {
public:
    enum class State {
        Connecting,
        Connected,
        Lost,     ///< no contact, or none yet: see problem(). It keeps trying.
        Offline,  ///< works on a parameter file; always writable, and has no axis
    };

    Device(DeviceAddress address, std::unique_ptr<Link> link, Scheduler& scheduler, Journal& journal);
    ~Device();
    Device(const Device&) = delete;
    Device& operator=(const Device&) = delete;

    /// Connects, polls what is watched, and reconnects after a loss. For the window.
    void keepConnected();
    /// One attempt, with no polling. For scripts.
    Task<Result<>> connect();

    const DeviceAddress& address() const { return address_; }
    State state() const { return state_; }
    bool isReady() const { return state_ == State::Connected || state_ == State::Offline; }
    const std::string& problem() const { return problem_; }
    const Identity& identity() const { return identity_; }
    const Dictionary& dictionary() const { return link_->dictionary(); }
    /// The chosen axis. Null for a device that has none, or has not shown any yet.
    Axis* axis() const;
    /// An axis lives as long as the device, even if another drive with fewer axes answers later.
    std::vector<Axis*> axes() const;
    /// From 1.
    std::size_t chosenAxis() const { return chosenAxis_; }
    void chooseAxis(std::size_t number);
    /// Axis::stop() on every axis.
    void stop();
    /// Refuses `action` unless the power stage of every axis is off.
    Task<Result<>> requirePowerOff(std::string action);
    /// Every axis asks this before it switches on: it refuses a half-restored drive.
    Result<> checkFitToEnable() const;
    /// Knows the restores that were begun on this drive and not finished, by any run of either program.
    RestoreGuard& restoreGuard() const { return *restoreGuard_; }
    Scheduler& scheduler() const { return scheduler_; }
    Journal& journal() const { return journal_; }
    Link& link() const { return *link_; }

    const PositionUnit& positionUnit() const { return positionUnit_; }
    void setPositionUnit(PositionUnit unit);

    /// Loads the user's address map (an empty path removes it) and notes it in address().
    Result<> useAddressMap(const std::string& path);

    /// Link::useOption(), noted in address().
    Task<Result<>> useOption(std::string key, std::string value);

    /// Link::moveTo(), noted in address(). The device is Lost until it has connected there.
    Task<Result<>> moveTo(DeviceAddress address);

    bool isControlled() const { return controlled_; }
    Result<> takeControl();
    /// Ends our motion, puts back temporary settings and returns to Observe. Await it before dropping a
    /// device. An error says what could not be put back; control is given up all the same.
    Task<Result<>> releaseControl();

    /// A dictionary name or a raw address ("0x196:i32").
    Result<ParameterRef> resolve(const std::string& name) const;
    bool acceptsMoreParameters() const { return link_->acceptsMoreParameters(); }
    /// Puts a parameter that resolve() knows into the dictionary, unless it is there.
    Result<ParameterRef> addParameter(const std::string& name);
    /// Why a parameter, or one choice of it, cannot be used on this device, and how to mend that.
    Result<> checkAvailable(const std::string& name, const std::string& choiceKey = {}) const;
    /// Also refuses for Observe, a lost link and a read-only parameter.
    Result<> checkWritable(const std::string& name) const;

    /// The last value read.
    Reading reading(const std::string& name) const;
    /// While held, these are polled: live values briskly, settings every few seconds.
    [[nodiscard]] Subscription watch(std::vector<std::string> names);
    /// The same, for settings that the drive may change by itself.
    [[nodiscard]] Subscription watchBriskly(std::vector<std::string> names);
    Task<Result<Value>> read(std::string name);
    /// Checks the value, writes, journals, and reads a setting back.
    Task<Result<>> write(std::string name, Value value);

    /// "Speed Kp: 20 % to 10 %", or empty if there is nothing to undo.
    std::string undoText() const;
    Task<Result<>> undo();

    /// The user's own values of the settings that Stop or a test has replaced for now.
    std::map<std::string, Value> displacedSettings() const;

    /// Known only after a save to EEPROM or a read from it.
    std::optional<Value> eepromValue(const std::string& name) const;
    /// The settings that we changed in RAM and have not stored since.
    std::vector<std::string> unstoredSettings() const;

    /// What the user must hear before leaving the device. It lasts while the subscription is held.
    enum class Reminder { UnsavedEdits, HalfWritten };
    [[nodiscard]] Subscription remind(Reminder kind, std::string text);
    std::string reminder(Reminder kind) const;

    /// Keeps `task` alive for as long as the device, and hands its result to `done`.
    template <class T, class Callback>
    void run(Task<T> task, Callback done) {
        tasks_.run(std::move(task), std::move(done));
    }

    /// State, control, identity, the axis's status, undo, displaced or unstored settings.
    Signal<> changed;
    /// Addresses became known or unknown, or address() changed.
    Signal<> dictionaryChanged;
    /// A reading's value or quality.
    Signal<const std::string&> readingChanged;
    /// Something to tell the user.
    Signal<Severity, const std::string&> notice;

    // For axes and procedures, which do their own checks of what is safe.

    Task<Result<Reading>> readParameter(ParameterRef parameter, Dispatch dispatch);
    /// In as few exchanges as the link allows.
    Task<std::vector<Result<Reading>>> readParameters(std::vector<ParameterRef> parameters,
                                                      Dispatch dispatch);
    /// write() without the axis's safeguards and without undo. The request is queued before this returns.
    Task<Result<>> writeParameter(ParameterRef parameter, Value value, Dispatch dispatch);
    /// Replaces a setting for now, and remembers the user's own value: the last one read.
    Task<Result<>> writeTemporarily(ParameterRef parameter, Value value, Dispatch dispatch);
    Result<> checkReady() const;
    Result<> checkControlled() const;
    /// A link failure makes the device Lost; other errors change nothing.
    void noteFailure(const Error& error);
    void noteEeprom(std::map<std::string, Value> values);
    /// After a restart or a reload of the drive: nothing that we knew of its RAM holds.
    void forgetRam();

private:
    struct Displaced {
        Value own;
        std::vector<Value> temporaries;

        bool isOverruledBy(const Reading& reading) const;
    };
    struct Change {
        std::string name;
        Value before;
        Value after;
    };

    Task<Done> superviseLink();
    Task<Done> reportLostChanges();
    void setState(State state, std::string problem);
    void makeAxes();
    bool isTesting() const;
    Result<> checkMayChangeDictionary() const;
    void adoptDictionary(const Dictionary& before);
    void noteRead(const ParameterRef& parameter, const Result<Reading>& result);
    void remember(const std::string& name, const Reading& reading);
    void markStale(const std::string& name);
    void markAllStale();
    Task<Result<>> writeGuarded(ParameterRef parameter, Value value);
    Task<Result<>> writeAndVerify(ParameterRef parameter, Value value, Dispatch dispatch);

    DeviceAddress address_;
    std::unique_ptr<Link> link_;
    Scheduler& scheduler_;
    Journal& journal_;
    State state_ = State::Connecting;
    std::string problem_;
    Identity identity_;
    PositionUnit positionUnit_;
    bool controlled_ = false;

    std::map<std::string, Reading> readings_;
    std::map<std::string, Displaced> displaced_;
    std::map<std::string, Value> eeprom_;
    /// What each setting that we wrote held before, since the last store.
    std::map<std::string, Value> beforeChanges_;
    std::vector<Change> undoStack_;
    std::uint64_t displacements_ = 0;
    std::map<Reminder, std::weak_ptr<std::string>> reminders_;

    std::unique_ptr<Poller> poller_;
    std::unique_ptr<RestoreGuard> restoreGuard_;
    std::vector<std::unique_ptr<Axis>> axes_;
    std::size_t chosenAxis_ = 1;
    TaskScope tasks_;  // last, so that tasks end before what they use
};

}  // namespace servodesk
