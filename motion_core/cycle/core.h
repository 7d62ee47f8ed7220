#pragma once

#include "motion_core/cycle/port.h"
#include "motion_core/servo/fieldbus.h"

namespace servodesk::core {

class ServoGroup;

/// The motion core. One thread steps it, a CycleThread or any other; the rest reach it through ports.
class Core {
public:
    static constexpr std::size_t kMostRecordings = 16;

    /// The bus must outlive it.
    Core(const Settings& settings, Fieldbus& bus);
    ~Core();
    Core(const Core&) = delete;
    Core& operator=(const Core&) = delete;

    /// Before the first step. It lasts as long as the core.
    Port& addPort(std::optional<Nanoseconds> lifeLimit = std::nullopt);

    const Settings& settings() const { return settings_; }
    ServoMask realServos() const { return realServos_; }
    Nanoseconds period() const { return std::chrono::microseconds(settings_.cycleUs); }

    // For the thread that steps it.

    /// One cycle, with no allocation, lock or exception. It waits only for a PLC. Its samples get `time` as
    /// their stamp.
    void step(Nanoseconds time) noexcept;
    /// The number of the coming one, from 0.
    std::uint64_t cycle() const { return cycle_; }
    Memories& memories() const { return *memories_; }

    /// From the last cycle's deadline to the next. The bus trims it, to keep the cycle on its clock.
    Nanoseconds nextPeriod() const { return period() + trim_; }
    /// The coming cycle is `delay` late. Past the stall limit, real axes stop.
    void noteDelay(Nanoseconds delay);
    /// Ends the recipe and the PLC, ramps every axis down for good, and disables the real ones. Step on until
    /// hasClosed().
    void close();
    bool hasClosed() const;
    /// None of these is ramping down.
    bool isAtRest(ServoMask servos = kAllServos) const;

private:
    void receive(Port& port);
    void apply(const Batch& batch, Port& port);
    void watchLife(Port& port);
    void applyStops();
    void applyCammingStops();
    void runRecipe();
    void endRecipe(RecipeRun::Outcome outcome);
    void beginExcitation(Excitation& excitation, Port& port);
    void excite(Nanoseconds time);
    ServoMask plcServos() const;
    void beginPlc(PlcRun& plc, Port& port);
    void collectFromPlc();
    void advancePlc();
    void stopPlc();
    bool awaitsBraking() const;
    void switchOff();
    void countTime();
    void record(Nanoseconds time);
    void answer(Port& port, Nanoseconds time);

    Settings settings_;
    std::unique_ptr<Memories> memories_;
    std::unique_ptr<ServoGroup> servos_;
    std::vector<std::unique_ptr<Port>> ports_;
    std::vector<Recording*> recordings_;
    RecipeRun* recipe_ = nullptr;
    Excitation* excitation_ = nullptr;
    PlcRun* plc_ = nullptr;
    const Port* recipePort_ = nullptr;
    const Fieldbus& bus_;
    ServoMask realServos_;
    bool mindsStalls_;
    Nanoseconds trim_{0};
    Nanoseconds brakingFor_{0};
    Nanoseconds switchedOffFor_{0};
    std::uint64_t cycle_ = 0;
    int spareUs_ = 0;  ///< towards the timers' next millisecond
    bool isClosing_ = false;
    bool sharesTables_ = false;  ///< with the process of a PLC, past or present
    const Port* plcPort_ = nullptr;
};

}  // namespace servodesk::core
