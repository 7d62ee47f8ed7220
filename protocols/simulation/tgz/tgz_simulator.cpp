#include "protocols/simulation/tgz/tgz_simulator.h"

#include "protocols/base/signal.h"
#include "protocols/simulation/tgz/can_node.h"
#include "protocols/simulation/tgz/udp_listener.h"
#include "protocols/simulation/tgz/udp_service.h"
#include "protocols/transports/handlers.h"

namespace servodesk::sim {
namespace {

constexpr Nanoseconds kDriveTick = std::chrono::microseconds(50);
constexpr Nanoseconds kLongestRun = std::chrono::milliseconds(1);
/// A busy drive runs when somebody looks, and at least this often, so that its emergencies are timely.
constexpr Nanoseconds kBusyPeriod = std::chrono::milliseconds(5);
/// A timer that is later than this shows a stalled host. The drive's time then stood still too.
constexpr Nanoseconds kShortestStall = std::chrono::milliseconds(30);
constexpr Nanoseconds kCanFrameTime = std::chrono::microseconds(300);

std::unique_ptr<ecat::Device> makeDrive(const TgzOptions& options) {
    using Kind = EthercatSlaveOptions::Kind;
    return ecat::makeTgzDrive({.kind = options.hasTwoAxes ? Kind::Tgz : Kind::SingleAxisTgz,
                               .alias = ecat::lowWord(options.node),
                               .hasSpringyLoad = options.hasSpringyLoad,
                               .isStrictAboutSync = options.strict,
                               .hasOlderFirmware = options.hasOlderFirmware},
                              options.serial, options.bitrate);
}

/// The drive in time, and the wires at its ports.
class WiredTgz : public std::enable_shared_from_this<WiredTgz> {
public:
    WiredTgz(Scheduler& scheduler, const TgzOptions& options)
        : scheduler_(scheduler),
          drive_(makeDrive(options)),
          node_(*drive_, options.bitrate, [this](const CanFrame& frame) { outbox_.push_back(frame); }),
          reached_(scheduler.now()) {
        drive_->restart();
        node_.boot(reached_);
        // That was before anybody listened.
        outbox_.clear();
    }

    /// For a caller who may change it.
    ecat::Device& drive() {
        catchUp();
        wakeAt(now());
        return *drive_;
    }

    void cyclePower() {
        catchUp();
        restart();
        settle();
    }

    void receive(ecat::ByteView request, const UdpListener::Answer& answer) {
        const auto self = shared_from_this();
        callHandler(udpWire.onRequest, request);
        if (udpWire.cut == WireCut::BothWays) {
            return;
        }
        catchUp();
        std::optional<Bytes> content = answerTgzDatagram(*drive_, request);
        settle();
        if (!content) {
            return;
        }
        WireReply<Bytes> reply{.request = Bytes(request.begin(), request.end()),
                               .content = std::move(*content)};
        callHandler(udpWire.onReply, reply);
        if (!reply.dropped && udpWire.cut == WireCut::None) {
            scheduler_.at(scheduler_.now() + udpWire.latency + reply.delay,
                          [weak = weak_from_this(), answer, bytes = std::move(reply.content)] {
                              if (const auto alive = weak.lock()) {
                                  answer(bytes);
                              }
                          });
        }
    }

    /// Without a `bitrate`, the station's is taken to be right.
    void receive(const CanFrame& frame, std::optional<int> bitrate) {
        const auto self = shared_from_this();
        callHandler(canWire.onCanRequest, frame);
        if (canWire.cut != WireCut::BothWays && bitrate.value_or(node_.bitrate()) == node_.bitrate()) {
            catchUp();
            node_.receive(frame, now());
            settle(frame);
        }
    }

    /// To the other in-process stations.
    void passOn(const CanFrame& frame, int bitrate, const CanBus* sender) {
        betweenStations_.add(scheduler_.now(),
                             [this, frame, bitrate, sender] { deliver(frame, bitrate, sender); });
    }

    UdpWire udpWire;
    Wire canWire;
    /// With its bit rate, and its sender unless that is the drive.
    Signal<const CanFrame&, int, const CanBus*> onBus;

private:
    /// The drive's time.
    Nanoseconds now() const { return scheduler_.now() - stalled_; }

    void catchUp() {
        if (due_ && now() - *due_ > kShortestStall) {
            stalled_ += now() - *due_;
        }
        Nanoseconds left = (now() - reached_) / kDriveTick * kDriveTick;
        reached_ += left;
        while (left.count() > 0) {
            const Nanoseconds step = drive_->isIdle() ? left : std::min(left, kLongestRun);
            drive_->run(step.count());
            left -= step;
        }
    }

    void wakeAt(std::optional<Nanoseconds> due) {
        due_ = due;
        if (due) {
            wake_.startAt(*due + stalled_, [this] { wake(); });
        } else {
            wake_.stop();
        }
    }

    void restart() {
        drive_->restart();
        node_.boot(now());
    }

    void wake() {
        const auto self = shared_from_this();
        catchUp();
        settle();
    }

    /// Sends what the node has to say, and sleeps for as long as it can.
    void settle(const CanFrame& cause = {}) {
        node_.advance(now());
        flush(cause);
        if (drive_->takePowerCycle()) {
            restart();
            flush({});
        }
        std::optional<Nanoseconds> due = node_.nextDeadline();
        if (!drive_->isIdle() || node_.watchesTheDrive()) {
            const Nanoseconds soon = now() + (node_.watchesTheDrive() ? kLongestRun : kBusyPeriod);
            due = std::min(due.value_or(soon), soon);
        }
        wakeAt(due);
    }

    void flush(const CanFrame& cause) {
        const int bitrate = node_.bitrate();
        for (const CanFrame& frame : std::exchange(outbox_, {})) {
            CanReply reply{.request = cause, .content = frame};
            callHandler(canWire.onCanReply, reply);
            canReplies_.send(reply, scheduler_.now() + kCanFrameTime,
                             [this, bitrate](const CanFrame& sent) { deliver(sent, bitrate, nullptr); });
        }
    }

    void deliver(const CanFrame& frame, int bitrate, const CanBus* sender) {
        const auto self = shared_from_this();
        onBus.notify(frame, bitrate, sender);
    }

    Scheduler& scheduler_;
    std::unique_ptr<ecat::Device> drive_;
    std::vector<CanFrame> outbox_;
    CanNode node_;
    Nanoseconds reached_;
    Nanoseconds stalled_{0};
    std::optional<Nanoseconds> due_;
    Timer wake_{scheduler_};
    ReplyPath<CanFrame> canReplies_{scheduler_, canWire};
    DelayLine betweenStations_{scheduler_};
};

class TgzUdpCable final : public DatagramLink {
public:
    explicit TgzUdpCable(std::shared_ptr<WiredTgz> tgz) : tgz_(std::move(tgz)) {}

    Result<> open() override {
        sourcePort_ = std::make_shared<bool>();
        return {};
    }
    void close() override { sourcePort_.reset(); }
    void send(std::span<const std::uint8_t> datagram) override {
        if (sourcePort_) {
            tgz_->receive(datagram, [this, port = std::weak_ptr(sourcePort_)](const Bytes& reply) {
                if (!port.expired()) {
                    callHandler(onDatagram, reply);
                }
            });
        }
    }

private:
    std::shared_ptr<WiredTgz> tgz_;
    /// Exists while open.
    std::shared_ptr<bool> sourcePort_;
};

class TgzCanStation final : public CanBus {
public:
    TgzCanStation(std::shared_ptr<WiredTgz> tgz, int bitrate) : tgz_(std::move(tgz)), bitrate_(bitrate) {}

    void open(std::function<void(Result<>)> done) override {
        hearing_ = tgz_->onBus.connect([this](const CanFrame& frame, int bitrate, const CanBus* sender) {
            if (bitrate == bitrate_ && sender != this) {
                callHandler(onFrame, frame);
            }
        });
        done({});
    }
    void close() override { hearing_.reset(); }
    void send(const CanFrame& frame) override {
        if (hearing_) {
            tgz_->passOn(frame, bitrate_, this);
            tgz_->receive(frame, bitrate_);
        }
    }

private:
    std::shared_ptr<WiredTgz> tgz_;
    int bitrate_;
    Subscription hearing_;
};

}  // namespace

struct TgzSimulator::Parts : WiredTgz {
    using WiredTgz::WiredTgz;

    std::vector<std::unique_ptr<UdpListener>> listeners;
    std::vector<std::unique_ptr<CanBus>> servedBuses;
    std::vector<Subscription> hearings;
};

TgzSimulator::TgzSimulator(Scheduler& scheduler, const TgzOptions& options)
    : parts_(std::make_shared<Parts>(scheduler, options)) {}

TgzSimulator::~TgzSimulator() = default;

std::unique_ptr<DatagramLink> TgzSimulator::udpCable() {
    return std::make_unique<TgzUdpCable>(parts_);
}

std::unique_ptr<CanBus> TgzSimulator::canCable(int bitrate) {
    return std::make_unique<TgzCanStation>(parts_, bitrate);
}

Result<std::uint16_t> TgzSimulator::serveUdp(const std::string& address, std::uint16_t port) {
    auto listener = std::make_unique<UdpListener>(
        [&parts = *parts_](ecat::ByteView request, const UdpListener::Answer& answer) {
            parts.receive(request, answer);
        });
    Result<std::uint16_t> bound = listener->listen(address, port);
    if (bound) {
        parts_->listeners.push_back(std::move(listener));
    }
    return bound;
}

void TgzSimulator::serve(std::unique_ptr<CanBus> bus) {
    bus->onFrame = [&parts = *parts_](const CanFrame& frame) { parts.receive(frame, std::nullopt); };
    parts_->hearings.push_back(
        parts_->onBus.connect([end = bus.get()](const CanFrame& frame, int, const CanBus* sender) {
            if (sender == nullptr) {
                end->send(frame);
            }
        }));
    parts_->servedBuses.push_back(std::move(bus));
}

ecat::Device& TgzSimulator::drive() {
    return parts_->drive();
}

UdpWire& TgzSimulator::udpWire() {
    return parts_->udpWire;
}

Wire& TgzSimulator::canWire() {
    return parts_->canWire;
}

void TgzSimulator::cyclePower() {
    parts_->cyclePower();
}

void TgzSimulator::setEepromForgets(bool forgets) {
    parts_->drive().setEepromForgets(forgets);
}

}  // namespace servodesk::sim
