#include "protocols/canopen/network.h"

namespace servodesk::canopen {

template <class T>
std::function<void(T)> Network::atHome(std::function<void(T)> handler) const {
    return [&home = home_, self = std::weak_ptr(self_), handler = std::move(handler)](T value) {
        if (self.expired()) {
            return;
        }
        home.post([self, handler, value = std::move(value)] {
            if (!self.expired()) {
                handler(value);
            }
        });
    };
}

Network::Network(Scheduler& home, Scheduler& ports, std::shared_ptr<TrafficLog> traffic, std::string name,
                 int bitrate, Port::BusFactory makeBus)
    : home_(home), ports_(ports), name_(std::move(name)), bitrate_(bitrate) {
    ports_.post([port = port_, &ports, traffic = std::move(traffic), name = name_,
                 makeBus = std::move(makeBus),
                 onFrame = atHome<BusFrame>([this](const BusFrame& news) { hear(news); }),
                 onLost = atHome<Error>([this](const Error& error) { lost.notify(error); })] {
        *port = std::make_unique<Port>(ports, traffic, name, makeBus);
        (*port)->onFrame = onFrame;
        (*port)->onLost = onLost;
    });
}

Network::~Network() {
    ports_.post([port = port_] { port->reset(); });
}

void Network::onPort(std::function<void(Port&)> action) {
    ports_.post([port = port_, action = std::move(action)] { action(**port); });
}

Task<Result<>> Network::open() {
    const Pending<Result<>> opened;
    onPort([bitrate = bitrate_, done = atHome(opened.resolver())](Port& port) { port.open(bitrate, done); });
    Result<> result = co_await opened;
    co_return result;
}

Task<SdoResult<SdoAnswer>> Network::transfer(int node, SdoRequest request) {
    const Pending<SdoResult<SdoAnswer>> answered;
    onPort([node, request, done = atHome(answered.resolver())](Port& port) {
        port.transfer(node, request, done);
    });
    SdoResult<SdoAnswer> answer = co_await answered;
    co_return answer;
}

Task<Result<>> Network::sendInTurn(int node, CanFrame frame, Dispatch dispatch) {
    const Pending<SdoResult<SdoAnswer>> sent;
    onPort([node, frame, dispatch, done = atHome(sent.resolver())](Port& port) {
        port.sendInTurn(node, frame, dispatch, done);
    });
    const SdoResult<SdoAnswer> result = co_await sent;
    co_return result ? Result<>() : fail(result.error().error);
}

void Network::sendNow(const CanFrame& frame) {
    onPort([frame](Port& port) { port.sendNow(frame); });
}

Task<Done> Network::catchUp() {
    const Pending<Done> returned;
    onPort([done = atHome(returned.resolver())](Port&) { done({}); });
    co_await returned;
    co_return Done{};
}

void Network::setSyncId(std::uint16_t id) {
    syncId_ = id;
    applySync();
}

Subscription Network::produceSync(Nanoseconds period) {
    std::shared_ptr<Nanoseconds> held(new Nanoseconds(period),
                                      [self = std::weak_ptr(self_)](const Nanoseconds* own) {
                                          delete own;
                                          if (const std::shared_ptr<Network*> network = self.lock()) {
                                              (*network)->applySync();
                                          }
                                      });
    syncPeriods_.emplace_back(held);
    applySync();
    return held;
}

void Network::applySync() {
    std::erase_if(syncPeriods_, [](const auto& period) { return period.expired(); });
    Nanoseconds shortest{0};
    for (const std::weak_ptr<Nanoseconds>& held : syncPeriods_) {
        const Nanoseconds period = *held.lock();
        shortest = shortest == Nanoseconds(0) ? period : std::min(shortest, period);
    }
    onPort([id = syncId_, shortest](Port& port) { port.produceSync(id, shortest); });
}

bool Network::hearsForeignSync() const {
    return foreignSyncAt_ && home_.now() - *foreignSyncAt_ < Port::kSyncPause;
}

void Network::hear(const BusFrame& news) {
    if (news.frame.id == syncId_) {
        ++syncCount_;
        foreignSyncAt_ = news.isOurs ? foreignSyncAt_ : news.time;
    }
    if (const std::optional<Heartbeat> beat = decodeHeartbeat(news.frame); beat && !news.isOurs) {
        Sign& sign = signs_[beat->node];
        sign = {beat->state, news.time, beat->state == NmtState::BootUp ? news.time : sign.bootedAt};
    }
    heard.notify(news);
}

}  // namespace servodesk::canopen
