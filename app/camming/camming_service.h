#pragma once

#include <map>

#include "app/device/parameter.h"
#include "motion_core/cycle/port.h"
#include "protocols/base/task.h"

namespace servodesk::motion {
class MotionService;
}

namespace servodesk::camming {

class CammingAxis;

/// Settings that differ from the defaults, by their names in a recipe: "Camming[0].pgain".
using KeptSettings = std::map<std::string, double>;

/// Of those that a file holds.
Result<> checkKeptSettings(const KeptSettings& settings);

/// The motion core's CAMMING4 devices as the window's thread sees them. It keeps their settings, as a real
/// device's retentive memory does, since the core forgets them when it starts afresh.
class CammingService {
public:
    explicit CammingService(motion::MotionService& motion) : motion_(motion) {}

    /// Null unless it is open.
    CammingAxis* axis(std::size_t number) const { return axes_.at(number); }
    bool isAnyOpen() const;
    bool isAnyControlled() const;

    const KeptSettings& kept() const { return kept_; }
    /// While no device is open. They have passed checkKeptSettings().
    void adopt(KeptSettings settings) { kept_ = std::move(settings); }

    // For the devices and the motion service.

    void attach(CammingAxis& axis);
    void detach(CammingAxis& axis);
    /// After writes that a device has taken. What is no setting is left out.
    void keep(std::span<const core::Write> writes);
    /// Each device that it writes must be free for it, and so must each servo that those could move.
    Result<> checkRecipe(const core::Program& program) const;
    void noteRecipeEnded(core::CammingMask written);
    void noteCoreStarted();

private:
    Task<Done> readKept(std::size_t number);

    motion::MotionService& motion_;
    std::array<CammingAxis*, core::kCammingCount> axes_{};
    KeptSettings kept_;
    TaskScope tasks_;
};

}  // namespace servodesk::camming
