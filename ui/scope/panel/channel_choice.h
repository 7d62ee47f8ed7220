#pragma once

#include <map>

#include "app/scope/session/scope_session.h"

namespace servodesk::ui {

/// Keeps the session's channels and those that each device records in a test in step. Until the user has
/// chosen some, they are those of the device in front.
class ChannelChoice {
public:
    explicit ChannelChoice(Scheduler& scheduler);

    ScopeSession& session() { return session_; }
    const ScopeSession& session() const { return session_; }

    void attach(const std::string& name, Acquisition& acquisition);
    void detach(Acquisition& acquisition);
    bool isAttached(Acquisition& acquisition) const { return members_.contains(&acquisition); }
    /// Null for none.
    Acquisition* current() const { return current_; }
    void setCurrent(Acquisition* acquisition);
    std::string currentSource() const;

    /// The session runs, or the shown test does.
    bool isBusy() const;
    bool has(const SignalRef& signal) const;
    Result<> setChosen(const SignalRef& signal, bool isChosen);
    /// All or none.
    Result<> add(const std::vector<SignalRef>& added);
    Result<> choose(ScopeSetup setup);
    /// The channels that Run would sample, without samples. None if the session's capture has them all.
    std::optional<Capture> plannedCapture() const;
    /// Without the channels, unless the user chose them.
    ScopeSetup ownSetup() const;
    /// Undoes ownSetup().
    Result<> restore(const ScopeSetup& setup);

    /// The session's `changed`, and what concerns the device in front.
    Signal<> changed;

private:
    struct Member {
        std::vector<std::string> channels;  ///< its acquisition's, as last seen
        Subscription subscription;
    };

    void followAcquisition(Acquisition& acquisition);
    void followCurrent();
    void adoptChannelsOf(Acquisition& acquisition);
    std::vector<std::string> wordsOf(const std::string& source, const ScopeSetup& setup) const;

    ScopeSession session_;
    std::map<Acquisition*, Member> members_;
    Acquisition* current_ = nullptr;
    bool isChosen_ = false;
    std::vector<Subscription> ofSession_;
    std::vector<Subscription> ofCurrent_;
};

/// The signal that a measured channel shows.
SignalRef signalOf(const Channel& channel);

}  // namespace servodesk::ui
