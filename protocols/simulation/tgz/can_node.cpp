#include "protocols/simulation/tgz/can_node.h"

#include <algorithm>

#include "protocols/simulation/ethercat/tgz_objects.h"
#include "protocols/simulation/tgz/tgz_surroundings.h"

namespace servodesk::sim {

using ecat::Abort;
using ecat::lowByte;
using ecat::lowWord;

namespace {

// The predefined connection set. All but the first two add the node id.
constexpr int kNmtId = 0;
constexpr int kSyncId = 0x80;
constexpr int kEmergencyId = 0x80;
constexpr int kSdoReplyId = 0x580;
constexpr int kSdoRequestId = 0x600;
constexpr int kHeartbeatId = 0x700;
constexpr int kLastNode = 127;

constexpr unsigned kSyncCobId = 0x1005;
constexpr unsigned kEmergencyCobId = 0x1014;
constexpr unsigned kConsumerTimes = 0x1016;
constexpr unsigned kProducerTime = 0x1017;

enum NmtCommand : unsigned {
    StartNode = 1,
    StopNode = 2,
    EnterPreOperational = 0x80,
    ResetNode = 0x81,
    ResetCommunication = 0x82,
};

constexpr std::uint16_t kHeartbeatLost = 0x8130;
constexpr std::uint16_t kPdoTooShort = 0x8210;
constexpr Nanoseconds kRestartTime = std::chrono::milliseconds(50);

}  // namespace

CanNode::CanNode(ecat::Device& drive, int bitrate, CanPdos::Send send)
    : drive_(drive),
      send_(std::move(send)),
      pdos_(drive, send_),
      sdo_(drive, [this](const ecat::Entry& entry, std::int64_t value) { return vet(entry, value); }),
      bitrate_(bitrate) {
    if (!drive.isStrict()) {
        addOptionalObjects();
    }
}

void CanNode::addOptionalObjects() {
    using ecat::Access;
    using ecat::DataType;
    ecat::ObjectDictionary& objects = drive_.objects();
    objects.add({kSyncCobId, 0, "COB-ID of SYNC", DataType::U32, Access::Setting, kSyncId});
    objects.add({kEmergencyCobId, 0, "COB-ID of EMCY", DataType::U32, Access::Read, kEmergencyId});
    objects.add({kProducerTime, 0, "Producer heartbeat time", DataType::U16, Access::Setting});
    objects.add(
        {kConsumerTimes, 0, "Consumer heartbeat times", DataType::U8, Access::Read, std::ssize(watches_)});
    for (std::size_t at = 1; at <= watches_.size(); ++at) {
        objects.add({kConsumerTimes, lowByte(at), "Consumer heartbeat time", DataType::U32, Access::Setting});
    }
    const std::string_view name = "Simulated TGZ servo drive";
    objects.add({0x1008, 0, "Device name", DataType::Text}).bytes.assign(name.begin(), name.end());
    objects.add({0x5FFF, 0, "Scratch text", DataType::Text, Access::Command}).bytes.resize(32);
}

std::int64_t CanNode::optional(unsigned index, std::int64_t otherwise, unsigned subIndex) {
    const ecat::Entry* entry = drive_.objects().find(index, subIndex);
    return entry != nullptr ? entry->value : otherwise;
}

void CanNode::boot(Nanoseconds now) {
    now_ = now;
    bootAt_.reset();
    const std::int64_t id = drive_.objects().at(ecat::tgz::kId);
    node_ = id >= 1 && id <= kLastNode ? static_cast<int>(id) : 0;
    if (const std::int64_t kbitPerS = optional(tgz_surroundings::kCanKbitPerS, 0); kbitPerS != 0) {
        bitrate_ = static_cast<int>(1000 * kbitPerS);
    }
    if (node_ != 0) {
        moveIdentifiers(node_);
    }
    resetCommunication();
}

void CanNode::moveIdentifiers(int node) {
    const int shift = node - std::exchange(identifiedAs_, node);
    for (ecat::Entry& entry : drive_.objects().entries()) {
        const unsigned page = entry.index >> 8U;
        if (entry.index == kEmergencyCobId || ((page == 0x14 || page == 0x18) && entry.subIndex == 1)) {
            // An identifier that the user chose stays.
            entry.stored += (entry.stored & 0x7FF) == entry.initial ? shift : 0;
            entry.initial += shift;
        }
    }
}

void CanNode::resetCommunication() {
    for (ecat::Entry& entry : drive_.objects().entries()) {
        if (entry.index < 0x2000 &&
            (entry.access == ecat::Access::Setting || entry.index == kEmergencyCobId)) {
            entry.value = entry.stored;
        }
    }
    sdo_.reset();
    watches_ = {};
    guardToggle_ = 0;
    heartbeatAt_.reset();
    state_ = State::Booting;
    if (node_ != 0) {
        sendState(lowByte(state_));
        state_ = State::PreOperational;
        scheduleHeartbeat(now_);
    }
}

void CanNode::receive(const CanFrame& frame, Nanoseconds now) {
    now_ = now;
    if (state_ == State::Booting) {
        return;
    }
    if (frame.id == kNmtId) {
        if (!frame.remote && frame.length == 2 && (frame.data[1] == 0 || frame.data[1] == node_)) {
            obeyNmt(frame.data[0]);
        }
    } else if (frame.id > kHeartbeatId) {
        if (!frame.remote && frame.length == 1) {
            hearHeartbeat(frame.id - kHeartbeatId);
        } else if (frame.remote && frame.id == kHeartbeatId + node_ && !drive_.isStrict() && !heartbeatAt_) {
            sendState(lowByte(state_) | std::exchange(guardToggle_, guardToggle_ ^ 0x80U));
        }
    } else if (frame.id == kSdoRequestId + node_) {
        serveSdo(frame);
    } else if (state_ == State::Operational) {
        if (frame.id == (optional(kSyncCobId, kSyncId) & 0x7FF) && !frame.remote) {
            pdos_.onSync();
        } else if (!pdos_.receive(frame)) {
            sendOwnEmergency(kPdoTooShort);
        }
    }
}

void CanNode::obeyNmt(unsigned command) {
    switch (command) {
        case StartNode:
            pdos_.configure(std::exchange(state_, State::Operational) != State::Operational);
            break;
        case StopNode:
            state_ = State::Stopped;
            sdo_.reset();
            drive_.loseOutputs();
            break;
        case EnterPreOperational: state_ = State::PreOperational; break;
        case ResetNode:
            drive_.restart();
            state_ = State::Booting;
            heartbeatAt_.reset();
            watches_ = {};
            bootAt_ = now_ + kRestartTime;
            break;
        case ResetCommunication:
            resetCommunication();
            drive_.loseOutputs();
            break;
        default: break;
    }
}

void CanNode::serveSdo(const CanFrame& frame) {
    if (state_ == State::Stopped || frame.remote || frame.length != 8) {
        return;
    }
    const std::optional<CanData> reply = sdo_.answer(frame.data);
    if (const ecat::Entry* entry = sdo_.written(); entry != nullptr && entry->index < 0x2000) {
        pdos_.configure(false);
        if (entry->index == kProducerTime) {
            scheduleHeartbeat(now_);
        } else if (entry->index == kConsumerTimes) {
            watches_.at(entry->subIndex - 1U) = {};
        }
    }
    if (reply) {
        send_({.id = lowWord(kSdoReplyId + node_), .length = 8, .data = *reply});
    }
}

Abort CanNode::vet(const ecat::Entry& entry, std::int64_t value) {
    if (entry.index == 0x1003 && value != 0) {
        return Abort::Range;
    }
    if (entry.index == kSyncCobId) {
        // It produces no SYNC, and has no 29-bit identifiers.
        return (value & 0x7FFF'F800) != 0 || isRestrictedCanId(value & 0x7FF) ? Abort::Range : Abort::None;
    }
    for (unsigned at = 1; entry.index == kConsumerTimes && lowWord(value) != 0 && at <= watches_.size();
         ++at) {
        const std::int64_t other = optional(kConsumerTimes, 0, at);
        if (at != entry.subIndex && lowWord(other) != 0 && lowByte(other >> 16) == lowByte(value >> 16)) {
            return Abort::Incompatible;
        }
    }
    return pdos_.vet(entry, value);
}

void CanNode::scheduleHeartbeat(Nanoseconds from) {
    const std::chrono::milliseconds period(optional(kProducerTime, 0));
    heartbeatAt_.reset();
    if (period.count() != 0) {
        heartbeatAt_ = (from + period > now_ ? from : now_) + period;
    }
}

void CanNode::hearHeartbeat(int node) {
    for (unsigned at = 0; at < watches_.size(); ++at) {
        const std::int64_t setting = optional(kConsumerTimes, 0, at + 1);
        if (lowByte(setting >> 16) == node && lowWord(setting) != 0) {
            if (watches_[at].isLost) {
                sendOwnEmergency(0);
            }
            watches_[at] = {now_ + std::chrono::milliseconds(lowWord(setting))};
        }
    }
}

void CanNode::superviseHeartbeats() {
    for (Watch& watch : watches_) {
        if (watch.deadline && now_ >= *watch.deadline) {
            watch = {.isLost = true};
            sendOwnEmergency(kHeartbeatLost);
            state_ = state_ == State::Operational ? State::PreOperational : state_;
            drive_.loseOutputs();
        }
    }
}

void CanNode::advance(Nanoseconds now) {
    now_ = now;
    if (bootAt_ && now >= *bootAt_) {
        boot(now);
    }
    superviseHeartbeats();
    while (!drive_.emergencies().isEmpty()) {
        sendEmergency(drive_.emergencies().pop());
    }
    if (heartbeatAt_ && now >= *heartbeatAt_) {
        sendState(lowByte(state_));
        scheduleHeartbeat(*heartbeatAt_);
    }
    if (state_ == State::Operational) {
        pdos_.sendEvents(now);
    }
}

std::optional<Nanoseconds> CanNode::nextDeadline() const {
    std::optional<Nanoseconds> next = state_ == State::Operational ? pdos_.nextEvent() : bootAt_;
    const auto consider = [&](std::optional<Nanoseconds> due) {
        if (due && (!next || *due < *next)) {
            next = due;
        }
    };
    consider(heartbeatAt_);
    for (const Watch& watch : watches_) {
        consider(watch.deadline);
    }
    return next;
}

void CanNode::sendState(unsigned state) {
    send_({.id = lowWord(kHeartbeatId + node_), .length = 1, .data = {lowByte(state)}});
}

void CanNode::sendEmergency(const ecat::Emergency& emergency) {
    if (drive_.isStrict() || (state_ != State::Operational && state_ != State::PreOperational)) {
        return;
    }
    CanFrame frame{.id = lowWord(kEmergencyId + node_),
                   .length = 8,
                   .data = {lowByte(emergency.code), lowByte(emergency.code >> 8U), emergency.errorRegister}};
    std::ranges::copy(emergency.data, &frame.data[3]);
    send_(frame);
}

void CanNode::sendOwnEmergency(std::uint16_t code) {
    constexpr std::int64_t kCommunicationError = 0x11;
    sendEmergency({code, lowByte(drive_.objects().at(0x1001) | (code != 0 ? kCommunicationError : 0))});
}

}  // namespace servodesk::sim
