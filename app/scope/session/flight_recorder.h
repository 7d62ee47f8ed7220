#pragma once

#include <memory>

#include "app/scope/capture.h"
#include "protocols/base/scheduler.h"
#include "protocols/base/signal.h"

namespace servodesk {

class Device;

struct FlightRecord {
    std::string source;
    std::string cause;  ///< the fault in words, or the lost link
    /// Its origin is the fault.
    std::shared_ptr<const Capture> capture;
    std::string path;     ///< empty if it was not saved
    std::string problem;  ///< why not, unless there is no folder
};

/// Keeps the last seconds before every fault of every connected axis. It only reads.
class FlightRecorder {
public:
    static constexpr std::chrono::seconds kBefore{5};
    static constexpr std::chrono::milliseconds kAfter{500};
    /// In the folder; the oldest files go.
    static constexpr std::size_t kMostFiles = 50;
    static constexpr std::int64_t kMostBytes = 200'000'000;

    explicit FlightRecorder(Scheduler& scheduler);
    ~FlightRecorder();
    FlightRecorder(const FlightRecorder&) = delete;
    FlightRecorder& operator=(const FlightRecorder&) = delete;

    /// With an empty `folder` the records stay in memory only.
    void switchOn(std::string folder);
    void switchOff();
    bool isOn() const;
    const std::string& folder() const;

    /// Watching a device again renames it.
    void watch(const std::string& source, Device& device);
    void forget(Device& device);

    /// Of this run, newest first; the latest twenty.
    const std::vector<FlightRecord>& records() const;
    /// The files in folder(), of earlier runs too, newest first.
    std::vector<std::string> savedFiles() const;

    /// Once it is complete and saved.
    Signal<const FlightRecord&> recorded;

private:
    class Parts;
    std::unique_ptr<Parts> parts_;
};

/// "faults" in the user's data folder.
std::string defaultFlightFolder();

}  // namespace servodesk
