#pragma once

#include <memory>

#include "app/scope/capture.h"
#include "app/scope/session/scope_setup.h"
#include "protocols/base/scheduler.h"
#include "protocols/base/signal.h"

namespace servodesk {

class Acquisition;
class Device;
class FlightRecorder;

/// A signal as a capture will hold it.
struct SignalInfo {
    SignalRef signal;  ///< as the dictionary spells it, and a bit by its number
    std::string label;
    std::string unit;  ///< also of a trigger's levels
    bool isDigital = false;
};

/// The oscilloscope without a screen. It only reads. Detach a device before destroying it.
class ScopeSession {
public:
    enum class State {
        Stopped,
        Rolling,
        Filling,    ///< the pre-trigger time or the hold-off is not over
        Armed,      ///< waiting for the trigger
        Triggered,  ///< recording what follows it
    };
    /// Where a capture came from.
    enum class Origin { Scope, Test, FlightRecorder };
    struct Kept {
        std::shared_ptr<const Capture> capture;
        Origin origin = Origin::Scope;
        std::string title;  ///< "14:02:11 Actual speed rises through 100 rpm"
    };

    explicit ScopeSession(Scheduler& scheduler);
    ~ScopeSession();
    ScopeSession(const ScopeSession&) = delete;
    ScopeSession& operator=(const ScopeSession&) = delete;

    // Devices. A channel whose device is absent or lost stays in the set-up, and is a gap until it is back.

    /// Names are unique. Attaching a device again renames it, in the set-up too.
    /// What `tests` captures (a test motion, the drive's recorder) appears here unasked: it ends a roll in
    /// memory and is shown. While a trigger is armed or a file is written, it goes to earlier() instead.
    void attach(const std::string& name, Device& device, Acquisition* tests = nullptr);
    void detach(Device& device);
    /// In the order of attaching.
    std::vector<std::string> sources() const;
    /// Null if there is none.
    Device* device(const std::string& source) const;
    /// Empty unless it is attached.
    std::string sourceOf(const Device& device) const;

    // The set-up. A change while it runs begins a new capture, and is refused while a file is written.

    const ScopeSetup& setup() const;
    /// Takes signals that cannot be sampled now, as a project has them before its devices connect.
    Result<> setSetup(ScopeSetup setup);
    /// Refuses what describe() refuses, and a 33rd. One that is there already changes nothing.
    Result<> addChannel(const SignalRef& signal);
    Result<> removeChannel(const SignalRef& signal);
    /// Or why it cannot be sampled.
    Result<SignalInfo> describe(const SignalRef& signal) const;
    /// The bits of a word: the named ones if it has any, else all. Empty for a number with a scale.
    std::vector<SignalInfo> bitsOf(const SignalRef& word) const;
    /// Of its channel in capture(). Empty if that has none.
    std::string channelName(const SignalRef& signal) const;
    /// The rules in words. Empty if there are none.
    std::string triggerText() const;

    // Running.

    /// Begins a new capture, or arms. Fails unless one channel at least, and every rule, can be sampled.
    Result<> start();
    /// Keeps what has come of a capture that is under way.
    void stop();
    /// Triggers now, if it is Filling or Armed.
    void force();
    State state() const;
    bool isRunning() const { return state() != State::Stopped; }
    /// "Armed: Actual speed rises through 100 rpm", "Recording to run.sdcap: 1:05, 12 MB".
    std::string stateText() const;
    /// Of a source while it runs: sweeps a second as achieved, or 0.
    double rateHz(const std::string& source) const;
    /// A sentence each: a device without contact, a channel left out, an adapter that limits the rate.
    std::vector<std::string> problems() const;

    /// Rolls, whatever the mode, into a capture file that a kill or a full disk leaves readable.
    /// stop() closes it.
    Result<> recordTo(const std::string& path);
    /// Empty unless a file is being written.
    const std::string& recordingPath() const;

    // Captures.

    /// The one to show. Null before the first. In Normal and Auto it stays until the next is triggered.
    std::shared_ptr<const Capture> capture() const;
    /// capture() gains samples: look at it on a timer.
    bool isGrowing() const;
    /// From the pre-trigger's start to the record's end, while capture() is a triggered one of this session.
    std::optional<TimeRange> frame() const;
    /// Non-null while capture() is that acquisition's, whose state, progress and previousMotion() then apply.
    Acquisition* shownAcquisition() const;
    /// The user's notes on capture(). They also reach a file that is being written.
    void setNotes(const std::string& notes);
    /// Those before capture(), newest first, within a bound on their number and memory.
    const std::vector<Kept>& earlier() const;

    /// It follows the attached devices, once it has been switched on.
    FlightRecorder& flightRecorder() const;

    /// Sources, the set-up, state, problems, earlier(), or capture()'s settings. Not for each sample.
    Signal<> changed;
    /// setup() alone, for a project's "modified".
    Signal<> setupChanged;
    /// capture() is another one.
    Signal<> captureBegan;
    /// It has stopped by itself, and why: a full disk, a full memory.
    Signal<const Error&> failed;

private:
    class Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace servodesk
