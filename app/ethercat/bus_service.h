#pragma once

#include <deque>

#include "app/ethercat/cycle_advice.h"
#include "app/ethercat/esi.h"
#include "protocols/ethercat/bus/master.h"

namespace servodesk {

class Journal;
namespace motion {
class MotionService;
}
namespace sim {
class EthercatWire;
}

/// The EtherCAT bus as the window's thread sees it. A port is an adapter's name, or "sim". While ServoDesk is
/// master the motion core runs on the bus, and its axes are the devices "core:PORT?servo=N".
class BusService {
public:
    static constexpr const char* kSimulatedPort = "sim";

    enum class State { Idle, Scanning, Starting, Running };

    struct LoggedEvent {
        std::string time;  ///< of day
        ethercat::BusEvent event;
    };

    BusService(motion::MotionService& motion, TrafficLog& traffic, Journal* journal = nullptr);
    ~BusService();
    BusService(const BusService&) = delete;
    BusService& operator=(const BusService&) = delete;

    State state() const { return state_; }
    /// Of the last scan or start.
    const std::string& port() const { return port_; }
    /// Why that failed, or empty.
    const std::string& problem() const { return problem_; }
    /// What it found.
    const std::vector<ethercat::FoundSlave>& found() const { return found_; }
    /// Null unless it is Running.
    ethercat::Master* master() const { return state_ == State::Running ? master_.get() : nullptr; }
    /// Null unless it runs on "sim".
    sim::EthercatWire* simulation() const;
    /// Puts another machine than the demo's on the port "sim", from the next scan or start.
    void simulate(std::function<std::unique_ptr<ethercat::Wire>()> makeWire) {
        makeWire_ = std::move(makeWire);
    }
    /// Of the core's thread, once that has run for a moment.
    std::optional<CycleAdvice> cycleAdvice() const;
    /// The latest 500, oldest first.
    const std::deque<LoggedEvent>& events() const { return events_; }

    /// ESI files for the next start. The project keeps them.
    const std::vector<std::string>& esiPaths() const { return esiPaths_; }
    void setEsiPaths(std::vector<std::string> paths);

    // These two begin, or say why not. The outcome comes with `changed`: a state, and perhaps a problem().

    /// Changes no slave's state.
    Result<> scan(const std::string& port);
    /// Takes the bus to OP with the motion service's settings. It enables no axis.
    Result<> becomeMaster(const std::string& port);
    /// Also cancels a scan or a start. Refused while an axis has torque.
    Result<> giveUp();
    /// Open or not: an axis that is closed goes on holding its load for as long as the bus runs.
    core::ServoMask servosUnderTorque() const;
    Result<> checkWithoutTorque() const;
    /// Whatever the axes do: they ramp down and are disabled first.
    void end();

    /// The latest frames, also of a scan or a start that has failed.
    bool hasTraffic() const { return master_ != nullptr || !lastFrames_.empty(); }
    Result<> saveTraffic(const std::string& path) const;

    /// Keeps `task`, one of master()'s, until the bus ends. An error becomes an event.
    void run(Task<Result<>> task);

    /// state(), port(), problem(), found() or esiPaths(). What master() shows changes all the time.
    Signal<> changed;
    Signal<const ethercat::BusEvent&> eventCame;
    /// Just before this port's wire is opened, and before its master ends: CoE devices let go of it.
    Signal<const std::string&> releasing;

private:
    Result<> open(const std::string& port, State state);
    Task<Result<>> runScan();
    Task<Result<>> runStart();
    void finish(const Result<>& result);
    void note(const ethercat::BusEvent& event);

    motion::MotionService& motion_;
    TrafficLog& traffic_;
    Journal* journal_;
    State state_ = State::Idle;
    std::function<std::unique_ptr<ethercat::Wire>()> makeWire_;
    std::string port_;
    std::string problem_;
    std::vector<std::string> esiPaths_;
    std::vector<ethercat::FoundSlave> found_;
    std::deque<LoggedEvent> events_;
    std::vector<ethercat::CapturedFrame> lastFrames_;
    std::unique_ptr<ethercat::Master> master_;
    Subscription masterEvents_;
    TaskScope tasks_;
    Timer ending_;
};

/// Lets the master refuse to enable a drive whose restore is unfinished.
void keepHalfRestoredDrivesOff(ethercat::Master& master, Journal& journal, const std::string& port);

}  // namespace servodesk
