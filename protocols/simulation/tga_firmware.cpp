#include "protocols/simulation/tga_firmware.h"

#include <algorithm>
#include <cmath>

namespace servodesk::sim {
namespace {

constexpr int kStartUpTicks = 300;
/// Long enough for a written word to have had all its consequences.
constexpr int kTicksToSleep = 3;

int rateOfCode(const std::array<int, 4>& rates, std::size_t code) {
    return rates[std::min(code, rates.size() - 1)];
}

}  // namespace

TgaFirmware::TgaFirmware(const TgaOptions& options) : options_(options), eeprom_(factorySettings(options)) {
    start(defaultSurroundings());
}

void TgaFirmware::run(std::int64_t cycles) {
    for (std::int64_t left = cycles; left > 0; --left) {
        if (quietTicks_ >= kTicksToSleep && isQuiet()) {
            cycleInTick_ = static_cast<int>((cycleInTick_ + left) % kCyclesPerTick);
            break;
        }
        runCycle();
    }
    publishLiveValues();
}

void TgaFirmware::written(AddressRange range) {
    quietTicks_ = 0;
    motion_.written(range);
    if (range.overlaps({address::kCommand})) {
        const auto command = static_cast<TgaCommand>(ram_.word(address::kCommand));
        ram_.setWord(address::kCommand, 0);
        obey(command);
    }
    if (range.overlaps({address::kStartTask})) {
        const int number = ram_.word(address::kStartTask);
        ram_.setWord(address::kStartTask, 0);
        startTask(number);
    }
    updatePowerStage();
    publishLiveValues();
}

void TgaFirmware::reset() {
    ++resets_;
    startingTicks_ = kStartUpTicks;
    start(TgaMemory(ram_));
}

void TgaFirmware::start(const TgaMemory& surroundings) {
    ram_ = {};
    ram_.copyFrom(surroundings, kSurroundingsRange);
    ram_.copySettingsFrom(eeprom_);
    ram_.setWord(address::kTimerRunning, ram_.word(address::kTimerAfterReset));
    link_ = {.baud = rateOfCode(kSerialBauds, ram_.word(address::kSerialBaud)),
             .bitrate = rateOfCode(kCanBitrates, ram_.word(address::kCanBitrate)),
             .node = ram_.word(address::kNodeId) % 64};
    isEnableAsked_ = static_cast<AfterReset>(ram_.word(address::kEnableAfterReset)) == AfterReset::On;
    axis_.setPowered(false);
    motion_ = TgaMotion(ram_, axis_, options_.strict);
    supervisor_ = TgaSupervisor(ram_, axis_, motion_);
    triggers_ = {};
    recorder_ = {};
    quietTicks_ = 0;
    publishLiveValues();
}

void TgaFirmware::runCycle() {
    axis_.move();
    if (cycleInTick_ == 0) {
        runTick();
    }
    cycleInTick_ = (cycleInTick_ + 1) % kCyclesPerTick;
    axis_.regulate();
    if (recorder_.isDue()) {
        publishLiveValues();
        recorder_.sample(ram_);
    }
}

void TgaFirmware::runTick() {
    axis_.configure(ram_);
    supervisor_.step();
    if (isStarting()) {
        --startingTicks_;
        return;
    }
    updatePowerStage();
    for (const int number : triggers_.step(ram_, supervisor_.inputs(), supervisor_.status())) {
        startTask(number);
    }
    if (axis_.isPowered()) {
        axis_.setDemand(motion_.step(supervisor_.switches()));
    }
    quietTicks_ = isQuiet() ? std::min(quietTicks_ + 1, kTicksToSleep) : 0;
}

bool TgaFirmware::isQuiet() const {
    return !axis_.isPowered() && axis_.isAtRest() && supervisor_.isSettled() && !triggers_.isWaiting() &&
           !ram_.isOn(address::kTimerRunning) && recorder_.state() != tga::Status::RecorderRunning &&
           !isStarting();
}

void TgaFirmware::obey(TgaCommand command) {
    if (options_.strict && (command == TgaCommand::ReadEeprom || command == TgaCommand::Reset)) {
        return;
    }
    switch (command) {
        case TgaCommand::Disable: isEnableAsked_ = false; break;
        case TgaCommand::Enable: isEnableAsked_ = true; break;
        case TgaCommand::ClearFault: supervisor_.clearFaults(); break;
        case TgaCommand::Reset: reset(); break;
        case TgaCommand::SaveEeprom:
            if (!eepromForgets_) {
                eeprom_.copySettingsFrom(ram_);
            }
            break;
        case TgaCommand::ReadEeprom:
            ram_.copySettingsFrom(eeprom_);
            motion_.modeWritten();
            break;
    }
}

void TgaFirmware::startTask(int number) {
    if (number < 1 || number > kTaskCount || isStarting()) {
        return;
    }
    const auto function = static_cast<TaskFunction>(ram_.word(taskAddress(number, TaskField::Function)));
    switch (function) {
        case TaskFunction::SetReference: motion_.setCounter(0); break;
        case TaskFunction::Reset: reset(); break;
        case TaskFunction::StartTimer: ram_.setWord(address::kTimerRunning, 1); break;
        case TaskFunction::StopTimer: ram_.setWord(address::kTimerRunning, 0); break;
        default: motion_.startTask(number, function);
    }
}

void TgaFirmware::updatePowerStage() {
    const bool powered = isEnableAsked_ && supervisor_.faults() == 0 && !isStarting();
    if (powered != axis_.isPowered()) {
        axis_.setPowered(powered);
        motion_.powerChanged();
    }
}

void TgaFirmware::publishLiveValues() {
    constexpr double kCountsPerIncS = counts::kPerRevS / counts::kPerRev;
    const std::uint16_t reserved = options_.strict ? tga::kStrictSimulatorFirmware : tga::kSimulatorFirmware;
    ram_.setWord(address::kFirmware, options_.firmware.value_or(reserved));
    ram_.setWord(address::kStatus, supervisor_.status());
    ram_.setWord(address::kFaults, supervisor_.faults());
    ram_.setWord(address::kInputs, supervisor_.inputs());
    ram_.setWord(address::kOutputs, supervisor_.outputs());
    ram_.setI16(address::kI2tLoad, supervisor_.i2tLoad() * 100 * counts::kPerPercentI2t);
    ram_.setWord(address::kDcBus, ram_.word(address::kSimSupply));
    ram_.setWord(address::kAnalogueInput, ram_.word(address::kSimAnalogueInput));
    ram_.setWord(address::kRotorAngle, std::llround(axis_.shaftInc()));
    ram_.setDword(address::kActualPosition, motion_.counter());
    ram_.setDword(address::kReferencePosition,
                  motion_.counterAt(axis_.shaftInc() + axis_.positionErrorInc()));
    ram_.setI32(address::kPositionError, axis_.positionErrorInc());
    ram_.setI32(address::kActualSpeed, axis_.speedIncS() * kCountsPerIncS);
    ram_.setI32(address::kReferenceSpeed, axis_.speedReferenceIncS() * kCountsPerIncS);
    ram_.setI16(address::kQCurrent, axis_.currentA().q * counts::kPerAmp);
    ram_.setI16(address::kDCurrent, axis_.currentA().d * counts::kPerAmp);
    ram_.setI16(address::kReferenceCurrent, axis_.currentReferenceA() * counts::kPerAmp);
}

}  // namespace servodesk::sim
