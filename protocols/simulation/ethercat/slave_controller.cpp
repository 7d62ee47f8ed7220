#include "protocols/simulation/ethercat/slave_controller.h"

#include <algorithm>
#include <utility>

namespace servodesk::sim::ecat {
namespace {

/// A write to a Trigger counts and has an effect, but its value is not kept.
enum RegisterRight : std::uint8_t { Absent, ReadOnly, Trigger, Writable };

struct RegisterRange {
    std::size_t start;
    std::size_t size;
    RegisterRight right;
};

constexpr RegisterRange kBasicRegisters[] = {
    {reg::kType, 10, ReadOnly},
    {reg::kStation, 2, Writable},
    {reg::kAlias, 2, ReadOnly},
    {reg::kLinkControl, 4, Writable},
    {reg::kLinkStatus, 2, ReadOnly},
    {reg::kAlControl, 2, Writable},
    {reg::kAlStatus, 2, ReadOnly},
    {reg::kAlCode, 2, ReadOnly},
    {reg::kPdiControl, 2, ReadOnly},
    {0x0150, 4, ReadOnly},  // PDI configuration
    {0x0200, 2, Writable},  // event mask
    {0x0210, 2, ReadOnly},  // events
    {0x0220, 4, ReadOnly},  // the firmware's events
    {reg::kBadFrames, 14, Trigger},
    {reg::kLostLinks, 4, Trigger},
    {reg::kWatchdogDivider, 2, Writable},
    {reg::kPdiWatchdogTime, 2, Writable},
    {reg::kWatchdogTime, 2, Writable},
    {reg::kWatchdogStatus, 2, ReadOnly},
    {reg::kWatchdogCount, 2, Trigger},
    {reg::kEepromOffer, 16, Writable},
    {reg::kEepromTaken, 1, ReadOnly},
    {reg::kSyncManagers, 8 * SyncManagers::kCount, Writable},
    {reg::kPortTimes, 16, ReadOnly},
    {reg::kPortTimes, 4, Trigger},
};

std::vector<std::uint8_t> registerRightsOf(const DeviceModel& model) {
    std::vector<std::uint8_t> rights(model.ramStart, Absent);
    const auto grant = [&](const RegisterRange& range) {
        std::fill_n(&rights[range.start], range.size, range.right);
    };
    std::ranges::for_each(kBasicRegisters, grant);
    grant({reg::kFmmus, std::size_t{16} * model.fmmuCount, Writable});
    for (std::size_t number = 0; number < SyncManagers::kCount; ++number) {
        grant({reg::kSyncManagers + 8 * number + 5, 1, ReadOnly});
        grant({reg::kSyncManagers + 8 * number + 7, 1, ReadOnly});
    }
    if (const std::size_t width = model.clockBytes; width != 0) {
        const RegisterRange clockRegisters[] = {
            {reg::kSystemTime, width, Trigger},      {reg::kReceiveTime, width, ReadOnly},
            {reg::kTimeOffset, width, Writable},     {reg::kTimeDelay, 4, Writable},
            {reg::kTimeDifference, 8, ReadOnly},     {reg::kSpeedCounterStart, 2, Writable},
            {reg::kFilterDepths, 2, Writable},       {reg::kSyncActivation - 1, 2, Writable},
            {reg::kSyncActivation + 1, 3, ReadOnly}, {reg::kSyncStart, width, Writable},
            {reg::kSync0Period, 8, Writable},
        };
        std::ranges::for_each(clockRegisters, grant);
    }
    return rights;
}

/// A write to any counter of a group clears the group.
constexpr Extent kCounterGroups[] = {{reg::kBadFrames, 12},
                                     {reg::kProcessingErrors, 1},
                                     {reg::kProcessingErrors + 1, 1},
                                     {reg::kLostLinks, 4},
                                     {reg::kWatchdogCount, 2}};

}  // namespace

SlaveController::SlaveController(const DeviceModel& model, std::vector<std::uint8_t> sii, double driftPpm)
    : model_(model),
      rights_(registerRightsOf(model)),
      clock_(memory_, model.clockBytes, driftPpm),
      eeprom_(memory_, std::move(sii), model.eepromReadBytes) {}

void SlaveController::reset(Time now) {
    memory_ = {};
    memory_[reg::kType] = 0x53;  // no real chip's
    memory_[reg::kFmmuCount] = model_.fmmuCount;
    memory_[reg::kSyncManagerCount] = SyncManagers::kCount;
    memory_[reg::kRamKilobytes] = 4;
    memory_[reg::kPorts] = 0x0F;  // two Ethernet ports
    memory_[reg::kFeatures] = model_.clockBytes == 8 ? 0x0C : 0x04;
    memory_[reg::kLinkControl] = 1;
    store<std::uint16_t>(memory_, reg::kWatchdogDivider, 2498);
    store<std::uint16_t>(memory_, reg::kPdiWatchdogTime, 1000);
    store<std::uint16_t>(memory_, reg::kWatchdogTime, 1000);
    syncManagers_.reset();
    clock_.reset(now);
    eeprom_.reset();
    hasLink_ = {};
    hasAlRequest_ = false;
    watchdogDeadline_ = kNever;
    showLinks();
}

bool SlaveController::read(std::size_t address, ByteSpan data) {
    bool isAnyRead = false;
    if (address < rights_.size()) {
        const Extent extent{address, std::min(data.size(), rights_.size() - address)};
        eeprom_.catchUp(passage_.arrival);
        clock_.beforeRead(extent, passage_.arrival);
        for (std::size_t at = address; at < extent.end(); ++at) {
            if (rights_[at] != Absent) {
                data[at - address] = memory_[at];
                isAnyRead = true;
            }
        }
        address = extent.end();
        data = data.subspan(extent.size);
    }
    return syncManagers_.read(address, data) || isAnyRead;
}

bool SlaveController::write(std::size_t address, ByteView data) {
    bool isAnyWritten = false;
    if (address < rights_.size()) {
        const Extent extent{address, std::min(data.size(), rights_.size() - address)};
        eeprom_.catchUp(passage_.arrival);
        for (std::size_t at = address; at < extent.end(); ++at) {
            isAnyWritten = writeRegister(at, data[at - address]) || isAnyWritten;
        }
        afterRegisterWrite(extent, data);
        address = extent.end();
        data = data.subspan(extent.size);
    }
    isAnyWritten = syncManagers_.write(address, data) || isAnyWritten;
    if (syncManagers_.takeWatchdogTrigger()) {
        restartWatchdog();
    }
    return isAnyWritten;
}

bool SlaveController::writeRegister(std::size_t address, std::uint8_t value) {
    if (rights_[address] != Writable) {
        return rights_[address] == Trigger;
    }
    if (Extent{reg::kEepromOffer, 16}.touches(address)) {
        return eeprom_.writeRegister(address, value);
    }
    if (Extent{reg::kSyncManagers, 8 * SyncManagers::kCount}.touches(address)) {
        syncManagers_.writeRegister(address, value);
    } else {
        memory_[address] = value;
    }
    return true;
}

void SlaveController::afterRegisterWrite(Extent extent, ByteView data) {
    if (extent.end() > reg::kPortTimes) {
        clock_.afterWrite(extent, data, passage_);
    }
    if (extent.start >= reg::kFmmus) {
        return;
    }
    hasAlRequest_ = hasAlRequest_ || extent.touches(reg::kAlControl);
    for (const Extent& group : kCounterGroups) {
        if (extent.touches(group.start, group.size)) {
            std::fill_n(&memory_[group.start], group.size, 0);
        }
    }
    if (extent.touches(reg::kWatchdogTime, 2) && watchdogDeadline_ != kNever) {
        restartWatchdog();
    }
    eeprom_.startCommand(passage_.arrival);
    showLinks();
}

void SlaveController::restartWatchdog() {
    const Time tick = (load<std::uint16_t>(memory_, reg::kWatchdogDivider) + Time{2}) * 40;
    const Time ticks = load<std::uint16_t>(memory_, reg::kWatchdogTime);
    watchdogDeadline_ = ticks == 0 ? kNever : passage_.arrival + ticks * tick;
    memory_[reg::kWatchdogStatus] = 1;
}

void SlaveController::expireWatchdog() {
    watchdogDeadline_ = kNever;
    memory_[reg::kWatchdogStatus] = 0;
    count(reg::kWatchdogCount);
}

bool SlaveController::takeAlRequest() {
    return std::exchange(hasAlRequest_, false);
}

void SlaveController::count(std::size_t address) {
    if (memory_[address] != 0xFF) {
        ++memory_[address];
    }
}

void SlaveController::setLink(std::size_t port, bool isUp) {
    if (hasLink_[port] && !isUp) {
        count(reg::kLostLinks + port);
    }
    hasLink_[port] = isUp;
    showLinks();
}

bool SlaveController::passesFramesOn() const {
    constexpr unsigned kPort1Closed = 0x0C;
    return hasLink_[1] && (memory_[reg::kLoopControl] & kPort1Closed) != kPort1Closed;
}

void SlaveController::showLinks() {
    // The firmware runs, and ports 2 and 3 are closed.
    unsigned status = 0x5003;
    status |= hasLink_[0] ? 0x0210U : 0x0100U;
    status |= hasLink_[1] ? 0x0820U : 0U;
    status |= passesFramesOn() ? 0U : 0x0400U;
    store(memory_, reg::kLinkStatus, lowWord(status));
}

}  // namespace servodesk::sim::ecat
