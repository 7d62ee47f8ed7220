// CanLink's connection, and what it hears. can_management.cpp has NMT, SYNC and our own heartbeat.
#include "app/canopen/can_link.h"

#include "app/canopen/pdo_sampler.h"
#include "app/device/device.h"
#include "app/wall_clock.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::canopen {
namespace {

constexpr std::uint16_t kSyncIdObject = 0x1005;
constexpr std::uint16_t kEmergencyIdObject = 0x1014;
constexpr std::uint16_t kHeartbeatTimeObject = 0x1017;
constexpr std::size_t kEmergenciesKept = 200;

}  // namespace

CanLink* CanLink::of(const Device& device) {
    return dynamic_cast<CanLink*>(&device.link());
}

CanLink::CanLink(const DeviceAddress& address, BusSettings settings, std::shared_ptr<SharedBus> bus,
                 Subscription claim)
    : ObjectLink(bus->network->scheduler(), address, true),
      settings_(std::move(settings)),
      bus_(std::move(bus)),
      claim_(std::move(claim)),
      node_(network(), settings_.node),
      pdos_(network(), settings_.node),
      sampler_(std::make_unique<PdoSampler>(*this)) {
    subscriptions_ = {
        network().lost.connect([this](const Error& error) { device().noteFailure(error); }),
        network().heard.connect([this](const BusFrame& news) {
            if (!news.isOurs && news.frame.id > kEmergencyBase + kHighestNode &&
                news.frame.id < kHeartbeatBase) {
                pdoHeardAt_[news.frame.id] = scheduler().now();
            }
            if (nodeOf(news.frame, kSdoRequestBase) == settings_.node &&
                !std::exchange(hasToldOfRival_, true)) {
                device().notice.notify(
                    Severity::Warning,
                    Text::tr("Another master sends SDOs to node %1. A node serves one at a time, so "
                             "transfers of either may fail.")
                        .arg(settings_.node));
            }
        }),
        node_.bootedUp.connect([this] { noteBootUp(); }),
        node_.emergency.connect([this](const Emergency& emergency) { noteEmergency(emergency); }),
        node_.heartbeatLost.connect([this] {
            loseContact(Cause::Timeout,
                        Text::tr("The heartbeat of node %1 has stopped.").arg(settings_.node));
        }),
        node_.changed.connect([this] {
            if (isUnidentified_ && node_.state() != NmtState::Stopped) {
                device().noteFailure(
                    {Cause::PortLost, Text::tr("Node %1 is no longer stopped.").arg(settings_.node)});
            }
        }),
        pdos_.arrived.connect([this](const TransmitPdo&, const PdoWatch::Arrival& arrival) {
            // A frame or two may still have been on their way when the node was told to stop.
            if (!node_.state() || (node_.state() == NmtState::Operational && arrival.count > 1)) {
                node_.setState(NmtState::Operational, true);
            }
        })};
}

CanLink::~CanLink() = default;

Task<Result<bool>> CanLink::reach(DeviceAddress /*address*/) {
    CO_TRY(network().open());
    // We may have missed a command or a restart.
    pdos_.forget();
    const auto sign = network().signs().find(settings_.node);
    const bool hasJustBooted =
        sign != network().signs().end() && sign->second.bootedAt > scheduler().now() - kLongestBoot;
    if (node_.state() != NmtState::Stopped && node_.pulse() != NodeWatch::Pulse::Beating && !hasJustBooted) {
        node_.setState(std::nullopt, false);
    }
    bool isStopped = node_.state() == NmtState::Stopped;
    if (isStopped) {
        CO_TRY_VALUE(isAnswering, answers(network(), settings_.node));
        isStopped = !isAnswering;
    }
    isUnidentified_ = isStopped;
    co_return !isStopped;
}

Task<SdoResult<SdoAnswer>> CanLink::transfer(SdoRequest request) {
    const auto stopped = [this] {
        return tl::unexpected(SdoError{
            {Cause::Refused, Text::tr("Node %1 is stopped, so it answers no SDO. Make it pre-operational.")
                                 .arg(settings_.node)}});
    };
    if (node_.state() == NmtState::Stopped && request.dispatch.priority <= Priority::Polling) {
        co_return stopped();
    }
    const bool wasStopped = node_.state() == NmtState::Stopped;
    const Task<SdoResult<SdoAnswer>> transferring = network().transfer(settings_.node, request);
    SdoResult<SdoAnswer> answer = co_await transferring;
    if (node_.state() == NmtState::Stopped && !answer && answer.error().error.cause == Cause::Timeout &&
        request.dispatch.priority != Priority::Stop) {
        co_return stopped();
    }
    if (wasStopped && node_.state() == NmtState::Stopped && answer) {
        node_.setState(std::nullopt, false);
    }
    co_return answer;
}

Task<Result<Identity>> CanLink::finishConnecting(DriveFacts facts) {
    for (const std::uint16_t index : {kSyncIdObject, kEmergencyIdObject, kHeartbeatTimeObject}) {
        if (!isUnidentified_) {
            CO_TRY_VALUE(value, readNumberIfThere(transferFunction(), {index, 0}));
            useCommunicationObject(index, value);
        }
    }
    const NodeIdentity& told = facts.identity;
    std::string model = told.name;
    if (model.empty()) {
        model = told.vendor == 0 && told.product == 0
                    ? Text::tr("CANopen node").arg()
                    : Text::tr("Product %1 of vendor %2")
                          .arg(formatHex(told.product, 8), formatHex(told.vendor, 8));
    }
    co_return Identity{
        .model = model,
        .firmware = told.software.empty() ? formatHex(told.revision, 8) : told.software,
        .link = Text::tr("CANopen, node %1, %2 kb/s").arg(settings_.node, settings_.bitrate / 1000),
        .simulated = settings_.isSimulated()};
}

void CanLink::useCommunicationObject(std::uint16_t index, std::optional<std::uint32_t> value) {
    constexpr std::uint32_t kExtendedFrame = 0x2000'0000;
    const auto id = static_cast<std::uint16_t>(
        (value.value_or(0) & kExtendedFrame) == 0 ? value.value_or(0) & 0x7FFU : 0);
    if (index == kHeartbeatTimeObject) {
        hasHeartbeat_ = value.has_value();
        node_.setHeartbeatPeriod(std::chrono::milliseconds(value.value_or(0) & 0xFFFFU));
    } else if (index == kSyncIdObject && id != 0) {
        network().setSyncId(id);
    } else if (index == kEmergencyIdObject) {
        node_.setEmergencyId(id != 0 && id != kSyncId ? id : idOf(kEmergencyBase, settings_.node));
    }
}

void CanLink::noteWritten(const ObjectAddress& address, const Bytes& data) {
    pdos_.noteWrite(address.index);
    useCommunicationObject(address.index, static_cast<std::uint32_t>(numberOf(data)));
}

void CanLink::loseContact(Cause cause, const std::string& why) {
    if (device().state() == Device::State::Connected) {
        device().noteFailure({cause, why});
        device().notice.notify(Severity::Warning, why);
    }
}

void CanLink::noteBootUp() {
    pdos_.forget();
    const std::string why = Text::tr("Node %1 has restarted.").arg(settings_.node);
    if (expectsBootUp_) {
        device().noteFailure({Cause::PortLost, why});
    } else {
        loseContact(Cause::PortLost, why);
    }
}

void CanLink::noteEmergency(const Emergency& emergency) {
    const bool isRepeat = !emergencies_.empty() && emergencies_.back().emergency.code == emergency.code;
    emergencies_.push_back({timeOfDayText(), emergency});
    if (emergencies_.size() > kEmergenciesKept) {
        emergencies_.pop_front();
    }
    changed.notify();
    // An axis shows its own faults.
    if (!emergency.isReset() && !isRepeat && axisCount() == 0) {
        device().notice.notify(Severity::Warning,
                               Text::tr("Node %1 reports %2.").arg(settings_.node, describe(emergency)));
    }
}

void CanLink::clearEmergencies() {
    emergencies_.clear();
    changed.notify();
}

Task<Result<>> CanLink::moveTo(DeviceAddress address) {
    const Result<BusSettings> wanted = BusSettings::from(address);
    CO_CHECK(wanted);
    if (wanted->port != settings_.port || wanted->adapter != settings_.adapter || wanted->node == 0) {
        CO_TRY(Link::moveTo(address));
    }
    if (wanted->bitrate != settings_.bitrate && bus_.use_count() > 1) {
        co_return fail(Cause::Refused,
                       Text::tr("The drive now runs at %1 b/s, and other devices use %2 at %3 b/s.")
                           .arg(wanted->bitrate, settings_.port, settings_.bitrate));
    }
    if (wanted->bitrate != settings_.bitrate && settings_.adapter == "socketcan" &&
        !settings_.isSimulated()) {
        co_return fail(
            Cause::Refused,
            Text::tr("The drive now runs at %1 b/s. Give the interface that rate, and connect to %3: "
                     "sudo ip link set %2 down && sudo ip link set %2 up type can bitrate %1")
                .arg(wanted->bitrate, settings_.port, address.text()));
    }
    if (wanted->node != settings_.node) {
        const Result<Subscription> claim = bus_->claim(wanted->node);
        CO_CHECK(claim);
        claim_ = *claim;
        node_.setNode(wanted->node);
        pdos_.setNode(wanted->node);
    }
    settings_ = *wanted;
    network().setBitrate(settings_.bitrate);
    setAddress(address);
    co_return Result<>{};
}

Task<std::optional<bool>> CanLink::answersAt(DeviceAddress address) {
    const Result<BusSettings> other = BusSettings::from(address);
    if (!other || other->port != settings_.port || other->node == 0) {
        co_return std::nullopt;
    }
    if (other->node == settings_.node) {
        co_return false;
    }
    const Nanoseconds since = scheduler().now() - std::chrono::seconds(3);
    const Result<bool> isAnswering = co_await answers(network(), other->node);
    const auto sign = network().signs().find(other->node);
    const bool isStopped = sign != network().signs().end() && sign->second.time >= since &&
                           sign->second.state == NmtState::Stopped;
    co_return isAnswering ? std::optional(*isAnswering || isStopped) : std::nullopt;
}

}  // namespace servodesk::canopen
