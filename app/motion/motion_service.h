#pragma once

#include <deque>

#include "app/motion/recipe.h"
#include "app/motion/servo_state.h"
#include "motion_core/cycle/port.h"
#include "protocols/base/signal.h"
#include "protocols/base/task.h"

namespace servodesk {
class BusService;
class Journal;
class TrafficLog;
namespace camming {
class CammingService;
}
namespace core {
class Fieldbus;
}
}  // namespace servodesk

namespace servodesk::motion {

class CoreAxis;
class Engine;
class InterpolatorService;
class PlcService;

/// The recipe that was last started.
struct RecipeStatus {
    bool isRunning = false;
    int line = 0;  ///< that it is at; 0 once it has ended
    std::vector<double> printed;
    std::optional<RecipeError> failure;
    core::ServoMask servos = 0;  ///< that it writes
    core::CammingMask cammings = 0;
};

/// The motion core as the window's thread sees it. Its axes are the devices "core:BUS?servo=N". On the bus
/// "virtual" it runs while any is open, and on an EtherCAT port while bus() is master there. If this thread
/// hangs for kLifeLimit, the motion that it started ramps down.
class MotionService {
public:
    static constexpr const char* kVirtualBus = "virtual";
    static constexpr std::chrono::milliseconds kLifeLimit{500};
    static constexpr std::chrono::milliseconds kRefreshPeriod{40};

    /// On a virtual clock the core has no thread, and that clock steps it.
    MotionService(Scheduler& scheduler, Journal& journal, TrafficLog& traffic);
    ~MotionService();
    MotionService(const MotionService&) = delete;
    MotionService& operator=(const MotionService&) = delete;

    Scheduler& scheduler() const { return scheduler_; }

    BusService& bus() const { return *bus_; }
    /// The core's CAMMING4 devices.
    camming::CammingService& cammings() const { return *cammings_; }
    InterpolatorService& interpolators() const { return *interpolators_; }
    PlcService& plc() const { return *plc_; }
    /// Of the open axes, or else of the running core, or else "virtual".
    std::string busName() const;
    /// The core is on one bus at a time.
    Result<> checkBus(const std::string& name) const;

    // What a project keeps.

    const std::string& iniText() const { return iniText_; }
    const core::Settings& settings() const { return settings_; }
    /// Whether configure() would start the core afresh, which clears every register and memory.
    bool needsRestart(const core::Settings& wanted) const;
    /// Takes a TGM.INI. New limits act at once; any other change needs every axis disabled.
    Result<> configure(std::string iniText);
    /// Puts them into iniText(). The axis must be at rest.
    Result<> setLimits(std::size_t servo, const core::Limits& limits);
    /// The recipe that is being edited.
    const std::string& recipeText() const { return recipeText_; }
    void setRecipeText(std::string text);

    // The running core.

    bool isRunning() const { return engine_ != nullptr; }
    /// Those that are on a drive.
    core::ServoMask realServos() const;
    /// The bus may have found it out from the drive.
    double incrementsPerTurn(std::size_t servo) const;
    /// The open axes, by number.
    std::vector<CoreAxis*> axes() const;
    bool isAnyAxisControlled() const;
    /// Null unless it is open.
    CoreAxis* axis(std::size_t servo) const { return axes_.at(servo); }
    /// Of an open axis, as of the last `refreshed`.
    const ServoState& state(std::size_t servo) const { return states_.at(servo); }
    const SystemTimers& timers() const { return timers_; }
    void resetTimers();
    /// Which real-time rights the core lacks, and how to grant them. Empty if it has all.
    std::string realTimeNotice() const;
    /// The latest hundred, oldest first, in words and with the time of day.
    const std::deque<std::string>& incidents() const { return incidents_; }

    /// Runs `text` inside the cycle. Every servo that it writes must be open, under control, and not moved
    /// by a test; it is then their only commander. A recipe that does not compile is refused.
    Result<> runRecipe(const std::string& text, const std::string& recipePath = {});
    /// The same, with what compileRecipe() has made of `text`.
    Result<> runCompiledRecipe(CompiledRecipe compiled, const std::string& text);
    /// Its axes ramp down.
    void stopRecipe();
    const RecipeStatus& recipe() const { return recipe_; }

    /// state(), timers(), incidents() or recipe(), every kRefreshPeriod while the core runs.
    Signal<> refreshed;
    /// axes(), iniText() or settings().
    Signal<> changed;
    /// iniText() or recipeText().
    Signal<> edited;

    // For the core's devices, which do their own checks of what is allowed.

    void attach(CoreAxis& axis);
    void detach(CoreAxis& axis);
    /// It is queued before this returns. The answer comes after its cycle; unless it is the read of one
    /// register, state() is then as of that cycle.
    Task<Result<core::Batch>> exchange(core::Batch batch);
    void stop(std::size_t servo);
    void release(std::size_t servo);
    /// CoreAxis::checkCommandable() for any servo, open or not.
    Result<> checkCommandable(std::size_t servo) const;
    /// The same for a commander that could enable or move it by itself, which needs its limits given.
    Result<> checkCommandableWithLimits(std::size_t servo) const;
    void journal(const std::string& device, const std::string& action, const std::string& detail);
    /// For the CAMMING4 devices, which live on any bus. With no other, the virtual one runs while one is
    /// open.
    void followCammings();
    /// Null unless the core is running.
    core::Port* port() const;
    /// For the bus. `fieldbus` lasts until leaveBus().
    void startOn(core::Fieldbus& fieldbus, const core::Settings& settings);
    void leaveBus();
    /// The core was started afresh, or this thread has hung: no procedure may go on.
    Signal<> interrupted;
    /// The Modbus server's own way into a core that has started, and null just before that core ends.
    Signal<core::Port*> modbusPortChanged;

private:
    friend class PlcService;

    struct Waiter {
        std::function<void(Result<core::Batch>)> resolve;
        std::size_t ownReads = 0;
        core::ServoMask servos = 0;  ///< whose states follow those
    };

    Result<> checkChangeTo(const core::Settings& wanted, bool restarts) const;
    void startCore(const core::Settings& settings, core::Fieldbus* fieldbus);
    void endCore();
    void send(core::Batch batch, std::function<void(Result<core::Batch>)> resolve);
    void pump();
    void pumpSoon();
    void takeAnswer(core::Batch batch);
    void takeIncidents();
    void refresh();
    void followRecipe();
    Result<> checkRecipeServos(core::ServoMask servos) const;

    Scheduler& scheduler_;
    Journal& journal_;
    std::string iniText_;
    core::Settings settings_;
    std::string recipeText_;

    std::array<CoreAxis*, core::kServoCount> axes_{};
    std::array<ServoState, core::kServoCount> states_;
    SystemTimers timers_;
    std::deque<std::string> incidents_;
    RecipeStatus recipe_;
    std::shared_ptr<core::RecipeRun> run_;
    std::string runText_;

    std::unique_ptr<camming::CammingService> cammings_;
    std::shared_ptr<PlcService> plc_;
    std::unique_ptr<BusService> bus_;
    std::unique_ptr<Engine> engine_;  // after the bus, which it uses
    std::deque<Waiter> waiters_;
    std::uint64_t lapsesSeen_ = 0;
    bool isRefreshing_ = false;
    Timer pumpTimer_{scheduler_};
    Timer refreshTimer_{scheduler_};
    std::shared_ptr<InterpolatorService> interpolators_;
};

}  // namespace servodesk::motion
