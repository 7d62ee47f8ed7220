#include "protocols/simulation/ethercat/ethercat_chain.h"

#include <algorithm>
#include <atomic>

#include "protocols/simulation/ethercat/servo_axis.h"
#include "protocols/simulation/ethercat/slave.h"

namespace servodesk::sim {
namespace {

/// A switch that any thread may work. However briefly it was off, the chain learns of it.
struct ChainSwitch {
    std::atomic<bool> isOn = true;
    std::atomic<bool> wasOff = false;

    void set(bool on) {
        isOn = on;
        if (!on) {
            wasOff = true;
        }
    }
};

struct ChainStation {
    ChainStation(const EthercatSlaveOptions& options, std::size_t position, ecat::Time delayBefore)
        : slave(options, static_cast<std::uint32_t>(position + 1)),
          delay(delayBefore + 500 + 40 * static_cast<ecat::Time>(position % 4)) {}

    ecat::Slave slave;
    /// From the master, one way. The cables differ in length.
    ecat::Time delay;
    ChainSwitch cable;
    ChainSwitch power;
    std::atomic<int> framesToDamage = 0;
    bool isPlugged = true;
};

}  // namespace

struct EthercatChain::Parts {
    std::vector<std::unique_ptr<ChainStation>> stations;
    std::atomic<bool> isSwitched = true;
    ecat::Time now = 0;
    ecat::Time frameTime = 0;

    ecat::Slave& slave(std::size_t position) const { return stations.at(position)->slave; }
    ecat::SlaveController& controller(std::size_t position) const {
        return stations[position]->slave.controller();
    }

    void connect() const {
        for (std::size_t at = 0; at < stations.size(); ++at) {
            const bool hasLink =
                stations[at]->isPlugged && slave(at).isPowered() && (at == 0 || slave(at - 1).isPowered());
            controller(at).setLink(0, hasLink);
            if (at > 0) {
                controller(at - 1).setLink(1, hasLink);
            }
        }
    }

    void followSwitches() {
        if (!isSwitched.load(std::memory_order_relaxed) || !isSwitched.exchange(false)) {
            return;
        }
        for (const auto& station : stations) {
            station->isPlugged = !station->cable.wasOff.exchange(false) && station->isPlugged;
            if (station->power.wasOff.exchange(false)) {
                station->slave.setPower(false);
            }
        }
        connect();
        for (const auto& station : stations) {
            station->isPlugged = station->cable.isOn;
            station->slave.setPower(station->power.isOn);
        }
        connect();
    }

    std::size_t countReached() const {
        if (stations.empty() || !stations[0]->isPlugged || !slave(0).isPowered()) {
            return 0;
        }
        std::size_t count = 1;
        while (controller(count - 1).passesFramesOn()) {
            ++count;
        }
        return count;
    }

    /// The first port to see the damage owns it. Those that the frame passes afterwards count it as
    /// forwarded.
    void countDamage(std::size_t position, std::size_t reached) const {
        controller(position).count(ecat::reg::kBadFrames);
        controller(position).count(ecat::reg::kReceiveErrors);
        for (std::size_t at = 0; at < reached; ++at) {
            if (at > position) {
                controller(at).count(ecat::reg::kForwardedErrors);
            }
            if (at + 1 < reached) {
                controller(at).count(ecat::reg::kForwardedErrors + 1);
            }
        }
    }
};

EthercatChain::EthercatChain(const std::vector<EthercatSlaveOptions>& slaves)
    : parts_(std::make_unique<Parts>()) {
    auto& stations = parts_->stations;
    for (const EthercatSlaveOptions& options : slaves) {
        const ecat::Time delayBefore = stations.empty() ? 0 : stations.back()->delay;
        stations.push_back(std::make_unique<ChainStation>(options, stations.size(), delayBefore));
    }
    parts_->followSwitches();
}

EthercatChain::~EthercatChain() = default;

std::vector<EthercatSlaveOptions> EthercatChain::tgzDrives(std::size_t count) {
    std::vector<EthercatSlaveOptions> drives(count);
    for (std::size_t at = 0; at < count; ++at) {
        drives[at].alias = ecat::lowWord(at + 1);
        // Scattered over the 50 ppm either way that a crystal may be off.
        drives[at].driftPpm = static_cast<double>((62 + 37 * at) % 101) - 50;
    }
    return drives;
}

std::vector<EthercatSlaveOptions> EthercatChain::demoMachine() {
    using Kind = EthercatSlaveOptions::Kind;
    return {{.kind = Kind::Tgz, .alias = 1, .hasSpringyLoad = true, .driftPpm = 12},
            {.kind = Kind::Cia402Drive, .driftPpm = -31},
            {.kind = Kind::IoTerminal, .driftPpm = 24}};
}

bool EthercatChain::process(std::span<std::uint8_t> frame, Nanoseconds ahead) {
    Parts& parts = *parts_;
    parts.followSwitches();
    const std::size_t reached = parts.countReached();
    if (reached == 0 || !ethercat::isEthercat(frame)) {
        return false;
    }
    if (!ethercat::isWellFormed(frame)) {
        parts.controller(0).count(ecat::reg::kProcessingErrors);
        return false;
    }
    parts.frameTime = parts.now + ahead.count();
    const ecat::Time turnsAt = parts.frameTime + parts.stations[reached - 1]->delay;
    for (std::size_t at = 0; at < reached; ++at) {
        ChainStation& station = *parts.stations[at];
        if (station.framesToDamage.load(std::memory_order_relaxed) > 0) {
            --station.framesToDamage;
            parts.countDamage(at, reached);
            return false;
        }
        const ecat::Time arrival = parts.frameTime + station.delay;
        const ecat::Passage passage{arrival, at + 1 < reached ? 2 * turnsAt - arrival : ecat::kNever};
        ethercat::forEachDatagram(frame, [&](ethercat::DatagramEdit datagram) {
            station.slave.controller().process(datagram, passage);
        });
    }
    constexpr std::size_t kSourceAddress = 6;
    frame[kSourceAddress] |= 0x02U;
    return true;
}

void EthercatChain::advance(Nanoseconds time) {
    parts_->followSwitches();
    if (time <= Nanoseconds::zero()) {
        return;
    }
    parts_->now += time.count();
    for (const auto& station : parts_->stations) {
        station->slave.advance(parts_->frameTime, parts_->now);
    }
}

Nanoseconds EthercatChain::untilNextSync() const {
    ecat::Time next = ecat::kNever;
    for (const auto& station : parts_->stations) {
        next = std::min(next, station->slave.controller().clock().nextSync());
    }
    return Nanoseconds(next - parts_->now);
}

void EthercatChain::setCable(std::size_t position, bool isPlugged) {
    parts_->stations.at(position)->cable.set(isPlugged);
    parts_->isSwitched = true;
}

void EthercatChain::setPower(std::size_t position, bool isOn) {
    parts_->stations.at(position)->power.set(isOn);
    parts_->isSwitched = true;
}

void EthercatChain::damageFrames(std::size_t position, int count) {
    parts_->stations.at(position)->framesToDamage = count;
}

double EthercatChain::shaftTurns(std::size_t position, std::size_t axis) const {
    const ecat::ServoAxis* servo = parts_->slave(position).device().servo(axis);
    return servo != nullptr ? servo->turns() : 0;
}

bool EthercatChain::hasTorque(std::size_t position, std::size_t axis) const {
    const ecat::ServoAxis* servo = parts_->slave(position).device().servo(axis);
    return servo != nullptr && servo->isPowered();
}

void EthercatChain::placeShaft(std::size_t position, std::size_t axis, double turns) {
    if (ecat::ServoAxis* servo = parts_->slave(position).device().servo(axis)) {
        servo->place(turns);
    }
}

void EthercatChain::setMechanics(std::size_t position, std::size_t axis, const Mechanics& mechanics) {
    if (ecat::ServoAxis* servo = parts_->slave(position).device().servo(axis)) {
        servo->setMechanics(mechanics);
    }
}

void EthercatChain::injectFault(std::size_t position, std::size_t axis, unsigned bit) {
    parts_->slave(position).device().injectFault(axis, bit % 32);
}

void EthercatChain::setHardwareEnable(std::size_t position, std::size_t axis, bool isOn) {
    parts_->slave(position).device().setHardwareEnable(axis, isOn);
}

void EthercatChain::setInputs(std::size_t position, std::uint32_t bits) {
    parts_->slave(position).device().setInputs(bits);
}

std::uint32_t EthercatChain::outputs(std::size_t position) const {
    return parts_->slave(position).device().outputs();
}

std::int64_t EthercatChain::object(std::size_t position, std::uint16_t index, std::uint8_t subIndex) const {
    ecat::Device& device = parts_->slave(position).device();
    device.showEverything();
    const ecat::Entry* entry = device.objects().find(index, subIndex);
    return entry != nullptr ? entry->fitted(entry->value) : 0;
}

void EthercatChain::setObject(std::size_t position, std::uint16_t index, std::uint8_t subIndex,
                              std::int64_t value) {
    ecat::Device& device = parts_->slave(position).device();
    if (ecat::Entry* entry = device.objects().find(index, subIndex)) {
        device.assign(*entry, value);
    }
}

std::span<const std::uint8_t> EthercatChain::memory(std::size_t position) const {
    return parts_->slave(position).controller().memory();
}

std::uint64_t EthercatChain::systemTime(std::size_t position) const {
    return parts_->slave(position).controller().clock().systemTime(parts_->now);
}

std::uint64_t EthercatChain::missedSyncs(std::size_t position) const {
    return parts_->slave(position).missedSyncs();
}

}  // namespace servodesk::sim
