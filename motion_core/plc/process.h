#pragma once

#include <optional>
#include <string>
#include <vector>

#include "motion_core/plc/link.h"

namespace servodesk::core::plc {

struct LogLine {
    enum class Severity { Info, Warning, Error };

    Severity severity = Severity::Info;
    std::string text;
};

/// A child that runs servodesk-plc, with the memory that they share and a pipe for all that it prints.
class Process {
public:
    /// How it ended.
    struct Exit {
        bool isSignal;
        int code;
    };

    /// See error(). The child is killed if the calling thread ends.
    Process(const std::string& hostPath, const std::string& libraryPath, bool isStepped,
            const std::array<std::uint32_t, kProgramCount>& periodsUs);
    /// Gives it a moment to finish its calls, and then kills it.
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    /// The errno of why it did not start, or 0. Nothing else may be used unless it is 0.
    int error() const { return error_; }
    std::byte* at(Part part) const { return link_ + part.start; }
    Control& control() const { return *reinterpret_cast<Control*>(at(kControl)); }
    /// What has been printed since the last call.
    std::vector<LogLine> takeLines();

    // These neither wait nor allocate.

    /// Puts the shared TGM_Data and TGM_Cam_Profile in the place of those at `data`.
    bool shareTablesAt(std::byte* data) const;
    /// Before the memory at `data` is freed. It loses its content.
    static void unshareTablesAt(std::byte* data);
    std::optional<Exit> exit() const;
    void askToQuit() const;
    void kill() const;

private:
    int spawn(const std::string& hostPath, const std::string& libraryPath);

    int error_ = 0;
    int file_ = -1;
    int output_ = -1;
    pid_t id_ = 0;
    std::byte* link_ = nullptr;
    std::string unfinishedLine_;
};

}  // namespace servodesk::core::plc
