#pragma once

#include <list>

#include "app/scope/session/capture_shelf.h"
#include "app/scope/session/capture_stream.h"
#include "app/scope/session/flight_recorder.h"
#include "app/scope/session/scope_run.h"
#include "app/scope/session/settings_reader.h"

namespace servodesk {

/// What a ScopeSession holds, and how it follows its devices and its run.
class ScopeSession::Parts {
public:
    struct Member {
        std::string name;
        Device* device = nullptr;
        Acquisition* tests = nullptr;
        std::unique_ptr<SettingsReader> settings;
        /// What sampling depends on, to tell it from a device's other changes.
        std::tuple<Device::State, std::size_t, std::string, double> footing;
        std::vector<Subscription> subscriptions;
    };
    struct Shown {
        std::shared_ptr<Capture> capture;
        std::optional<TimeRange> frame;
        Acquisition* acquisition = nullptr;
        Origin origin = Origin::Scope;
        bool isOfThisRun = false;
        bool isUnprompted = false;
        bool isOnDisk = false;
    };

    Parts(ScopeSession& owner, Scheduler& clock);
    ~Parts();
    Parts(const Parts&) = delete;
    Parts& operator=(const Parts&) = delete;

    Sources sources() const;
    Member* memberOf(const Device& device);
    void add(const std::string& name, Device& device);
    void followTests(Member& member, Acquisition* tests);
    void rename(Member& member, const std::string& name);
    void remove(Device& device);
    /// False if a unit has changed under the run.
    bool passSources();

    /// With an empty `path` it stays in memory.
    Result<> begin(const std::string& path);
    void endRun();
    std::vector<std::string> problems() const;

    ScopeSession& session;
    Scheduler& scheduler;
    FlightRecorder flightRecorder;
    std::list<Member> members;
    ScopeSetup setup;
    Shown shown;
    CaptureShelf shelf;
    std::string recordingPath;
    std::unique_ptr<CaptureStream> stream;
    std::unique_ptr<ScopeRun> run;

private:
    void noteChangeOf(Member& member);
    void takeTest(Member& member);
    void show(Shown next);
    /// True if there were any.
    bool showAll(const std::vector<ScopeRun::Begun>& begun);
    void tickSoon();
    void tick();
    std::optional<Error> advanceRun();
    std::optional<Error> closeFiles();

    /// Those of ended runs, until their settings have come and they are closed.
    std::list<std::unique_ptr<CaptureStream>> closing_;
    /// Tests that were not shown, until they have ended.
    std::map<const Device*, std::shared_ptr<const Capture>> hiddenTests_;
    bool haveSourcesChanged_ = false;
    std::tuple<State, std::vector<std::string>, std::string> announced_;
    Subscription recorded_;
    Timer timer_;
};

}  // namespace servodesk
