#include "protocols/tgz/port.h"

namespace servodesk::tgz {
namespace {

using namespace std::chrono_literals;

/// For each try. The vendor gives no figure; a lost first reply must not starve the watchdog.
constexpr std::array<Nanoseconds, 3> kPatience{100ms, 500ms, 1500ms};
/// How long Stop waits for the reply to the request before it.
constexpr Nanoseconds kStopPatience = 20ms;

std::string describeOutcomes(const Request& request, const std::vector<Outcome>& outcomes) {
    std::vector<std::string> refusals;
    for (std::size_t at = 0; at < outcomes.size(); ++at) {
        if (outcomes[at].status != Status::Done) {
            refusals.push_back(describe(std::span(request.commands).subspan(at, 1)) + ": " +
                               describe(outcomes[at].status));
        }
    }
    if (!refusals.empty()) {
        return join(refusals, "; ");
    }
    const bool isOneValue = outcomes.size() == 1 && outcomes[0].values.size() == 1;
    return isOneValue ? std::to_string(static_cast<std::int32_t>(outcomes[0].values[0]))
                      : describe(Status::Done);
}

}  // namespace

std::string describe(const Request& request) {
    return describe(request.commands) + (request.subject.empty() ? "" : " (" + request.subject + ")");
}

Port::Port(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name,
           std::unique_ptr<DatagramLink> link)
    : QueuedPort(scheduler, std::move(traffic), std::move(name)), timeout_(scheduler), givingWay_(scheduler) {
    adopt(std::move(link));
}

Port::~Port() {
    abandonWork();
}

void Port::moveTo(std::string name, std::unique_ptr<DatagramLink> link) {
    nextName_ = std::move(name);
    nextLink_ = std::move(link);
}

void Port::adopt(std::unique_ptr<DatagramLink> link) {
    link_ = std::move(link);
    link_->onDatagram = [this](std::span<const std::uint8_t> datagram) { receive(datagram); };
    asked_.clear();
}

Result<> Port::openFor(const Command& first) {
    const std::pair head{first.operation, first.first};
    if (asked_.empty() || asked_.contains(head)) {
        asked_.clear();
        if (Result<> opened = link_->open(); !opened) {
            return opened;
        }
    }
    asked_.insert(head);
    return {};
}

Nanoseconds Port::patienceFor(const Request& request) const {
    const Nanoseconds usual = kPatience[mayRepeat(request) ? static_cast<std::size_t>(failedTries()) : 1];
    return std::clamp(4 * roundTrip_, usual, kPatience.back());
}

Task<Port::Attempt> Port::attempt(Request request, bool /*isRepeat*/) {
    if (nextLink_ && !request.identifies()) {
        co_return Attempt{fail(Cause::PortLost, Text::tr("Connecting to %1.").arg(nextName_))};
    }
    if (nextLink_) {
        adopt(std::move(nextLink_));
        rename(nextName_);
    }
    if (request.dispatch.priority == Priority::Sampling) {
        if (scheduler().now() < nextSampleAt_) {
            co_await sleepFor(scheduler(), nextSampleAt_ - scheduler().now());
        }
        if (shouldYield(request)) {
            co_return Attempt{fail(Cause::Cancelled, {}), Attempt::Next::Yield};
        }
        // A late one is not made up for.
        nextSampleAt_ = std::max(nextSampleAt_ + kSamplePeriod, scheduler().now() + kSamplePeriod / 2);
    }
    const Result<Bytes> datagram = encode(request.commands);
    const Result<> ready = datagram.and_then([&](const Bytes&) { return openFor(request.commands[0]); });
    if (!ready) {
        log(request, TrafficEntry::Kind::Problem, {}, ready.error().message);
        co_return Attempt{fail(ready.error())};
    }

    const Pending<Ending> ended;
    exchange_ = Exchange{request, scheduler().now(), ended.resolver()};
    timeout_.start(patienceFor(request), [end = ended.resolver()] { end(Ending::Silence); });
    link_->send(*datagram);
    log(request, TrafficEntry::Kind::Sent, formatBytes(*datagram), describe(request));
    // Among queued Stops only a first try gives way, or none of them would ever get its full time.
    if (isStopWaiting() && (request.dispatch.priority != Priority::Stop || failedTries() == 0)) {
        noteWaitingStop();
    }
    const Ending ending = co_await ended;
    co_return conclude(request, ending);
}

void Port::noteWaitingStop() {
    if (exchange_) {
        givingWay_.startAt(exchange_->sentAt + std::max(kStopPatience, 2 * roundTrip_),
                           [end = exchange_->end] { end(Ending::StopIsWaiting); });
    }
}

void Port::receive(std::span<const std::uint8_t> datagram) {
    if (!exchange_) {
        log({}, TrafficEntry::Kind::Problem, formatBytes(datagram),
            Text::tr("A reply that nothing waits for was dropped."));
        return;
    }
    const Request& request = exchange_->request;
    Result<std::vector<Outcome>> outcomes = decode(request.commands, datagram);
    if (!outcomes) {
        // The right one may still come.
        log(request, TrafficEntry::Kind::Problem, formatBytes(datagram), outcomes.error().message);
        exchange_->damage = outcomes.error();
        return;
    }
    const Nanoseconds tookTime = scheduler().now() - exchange_->sentAt;
    roundTrip_ = std::max(tookTime, roundTrip_ / 2);
    log(request, TrafficEntry::Kind::Received, formatBytes(datagram), describeOutcomes(request, *outcomes));
    exchange_->answer = {std::move(*outcomes), exchange_->sentAt + tookTime / 2};
    std::exchange(exchange_->end, nullptr)(Ending::Answered);
}

Port::Attempt Port::conclude(const Request& request, Ending ending) {
    timeout_.stop();
    givingWay_.stop();
    Exchange exchange = *std::exchange(exchange_, std::nullopt);
    if (ending == Ending::Answered) {
        return {std::move(exchange.answer)};
    }
    link_->close();
    asked_.clear();
    const Error failure =
        exchange.damage
            ? Error{Cause::Damaged, name() + ": " + exchange.damage->message}
            : Error{Cause::Timeout,
                    Text::tr("No TGZ answers at %1. Check the cable at X11, the drive's 24 V, and that "
                             "this computer has an address in the drive's network.")
                        .arg(name())};
    const bool givesWay = ending == Ending::StopIsWaiting;
    log(request, TrafficEntry::Kind::Problem, {},
        givesWay ? Text::tr("No reply yet, and Stop goes first.") : failure.message);
    if (!givesWay || request.dispatch.priority == Priority::Stop) {
        return {fail(failure), Attempt::Next::Retry};
    }
    if (mayRepeat(request)) {
        return {fail(failure), Attempt::Next::Yield};
    }
    return {fail(Cause::Cancelled,
                 Text::tr("Stop overtook the request \"%1\"; the drive may or may not have carried it out.")
                     .arg(describe(request)))};
}

}  // namespace servodesk::tgz
