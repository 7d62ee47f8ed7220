#pragma once

#include "app/scope/session/capture_stream.h"
#include "app/scope/session/scope_run.h"
#include "app/scope/session/settings_reader.h"

namespace servodesk {

/// One capture for a script, streamed to its file: a roll of the record's length, or a single trigger's.
/// For a CSV file it streams to FILE.part.sdcap, and converts that at the end.
class FileRecording {
public:
    FileRecording(Scheduler& scheduler, ScopeSetup setup, Sources sources, std::string path);

    /// Fails at once unless every channel can be sampled. If a device is lost the others go on, and the
    /// error at the end says what the file holds. `patience` bounds the wait for the trigger.
    Task<Result<>> run(std::optional<Nanoseconds> patience);
    /// Ends it early, with what it has.
    void interrupt() { isInterrupted_ = true; }
    /// Null unless it has samples.
    std::shared_ptr<const Capture> capture() const;

    /// Of arming and triggering.
    std::function<void(const std::string&)> tell = [](const std::string&) {};

private:
    Result<> check() const;
    void adopt(const std::vector<ScopeRun::Begun>& begun);
    /// Gives why it cannot go on.
    std::optional<Error> followDevices(ScopeRun& run);
    Task<Result<>> sample(std::optional<Nanoseconds> patience);
    Task<Result<>> close();

    Scheduler& scheduler_;
    ScopeSetup setup_;
    Sources sources_;
    std::string path_;
    std::string streamPath_;
    std::shared_ptr<Capture> capture_;
    std::list<SettingsReader> settings_;
    std::optional<CaptureStream> stream_;
    std::size_t readyCount_ = 0;
    std::optional<Error> loss_;
    bool isInterrupted_ = false;
};

}  // namespace servodesk
