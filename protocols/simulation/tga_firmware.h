#pragma once

#include "protocols/simulation/tga_recorder.h"
#include "protocols/simulation/tga_supervisor.h"
#include "protocols/simulation/tga_triggers.h"

namespace servodesk::sim {

/// The link settings in force, which are read from the EEPROM at start.
struct TgaLinkSettings {
    int baud = 0;
    int bitrate = 0;
    int node = 0;
};

/// The simulated drive's program and its motor. It knows cycles, and nothing of clocks or wires.
class TgaFirmware {
public:
    explicit TgaFirmware(const TgaOptions& options);
    TgaFirmware(const TgaFirmware&) = delete;
    TgaFirmware& operator=(const TgaFirmware&) = delete;

    void run(std::int64_t cycles);
    /// Acts on words that were changed in ram().
    void written(AddressRange range);
    void reset();

    TgaMemory& ram() { return ram_; }
    TgaMemory& eeprom() { return eeprom_; }
    void setEepromForgets(bool forgets) { eepromForgets_ = forgets; }
    TgaRecorder& recorder() { return recorder_; }
    const TgaAxis& axis() const { return axis_; }

    bool isStarting() const { return startingTicks_ > 0; }
    int resets() const { return resets_; }
    TgaLinkSettings link() const { return link_; }

private:
    void start(const TgaMemory& surroundings);
    void runCycle();
    void runTick();
    bool isQuiet() const;

    void obey(TgaCommand command);
    void startTask(int number);
    void updatePowerStage();
    void publishLiveValues();

    TgaOptions options_;
    TgaMemory ram_;
    TgaMemory eeprom_;
    bool eepromForgets_ = false;
    TgaAxis axis_;
    TgaMotion motion_{ram_, axis_, options_.strict};
    TgaSupervisor supervisor_{ram_, axis_, motion_};
    TgaTriggers triggers_;
    TgaRecorder recorder_;
    TgaLinkSettings link_;
    /// Outlasts a fault: only Disable or a reset takes it back.
    bool isEnableAsked_ = false;
    int startingTicks_ = 0;
    int resets_ = 0;
    int cycleInTick_ = 0;
    int quietTicks_ = 0;
};

}  // namespace servodesk::sim
