#pragma once

#include <deque>
#include <memory>

#include "app/motion/tgm_ini.h"

namespace servodesk::motion {

class MotionService;
class StartedPlc;

/// The window's PLC. TGM.INI names its library, but that never runs before the user has chosen or approved
/// it.
class PlcService {
public:
    enum class State { Stopped, Starting, Running, Failed };

    explicit PlcService(MotionService& motion);
    ~PlcService();
    PlcService(const PlcService&) = delete;
    PlcService& operator=(const PlcService&) = delete;

    /// Its whole path, or empty.
    std::string library() const;
    /// Checks it, puts it into TGM.INI and approves it. None of its code runs.
    Result<> load(const std::string& path);
    bool isApproved() const { return !approved_.empty() && approved_ == library(); }
    /// The user has agreed to run that file.
    void approve(std::string path) { approved_ = std::move(path); }
    /// TGM.INI asks for a start that has not been made.
    bool awaitsAutostart() const;

    Result<> checkRun(core::ServoMask servos) const;
    /// The start sequence, which first stops a PLC that is running. It is then the only commander of
    /// `servos`.
    Result<> run(core::ServoMask servos);
    /// Its axes ramp down.
    void stop();
    void stopIfItCommands(std::size_t servo);

    // These change with MotionService::refreshed.

    State state() const { return state_; }
    bool isRunning() const { return state_ == State::Starting || state_ == State::Running; }
    core::ServoMask servos() const { return servos_; }
    bool commands(std::size_t servo) const { return (servos_ & core::maskOf(servo)) != 0; }
    /// Why it has failed, or why it runs without its axes. Else empty.
    const std::string& trouble() const { return trouble_; }
    /// The latest, oldest first, with the time of day.
    const std::deque<std::string>& log() const { return log_; }
    void clearLog() { log_.clear(); }

    /// For MotionService.
    void follow();

private:
    const PlcConfiguration& configuration() const;
    void note(const std::string& text);
    void noteNews();
    void noteEnd();

    MotionService& motion_;
    std::string approved_;
    std::string lastRun_;
    std::unique_ptr<StartedPlc> started_;
    State state_ = State::Stopped;
    core::ServoMask servos_ = 0;
    std::string trouble_;
    std::deque<std::string> log_;
    /// What TGM.INI said when it was last read.
    mutable std::string iniText_;
    mutable PlcConfiguration configuration_;
};

}  // namespace servodesk::motion
