#include "protocols/tga/can_port.h"

#include "protocols/base/text.h"
#include "protocols/canopen/frames.h"
#include "protocols/tga/identity.h"

namespace servodesk::tga {
namespace {

/// The drive needs 2 ms; the rest is for a USB adapter and a busy computer.
constexpr std::chrono::milliseconds kCanTimeout{200};

std::string describeAnswer(const Request& request, const CanFrame& frame) {
    if (request.kind == Request::Kind::Monitor) {
        const Monitoring state = decodeMonitoring(frame.data);
        return Text::tr("status %1, position %2, inputs %3, outputs %4")
            .arg(formatHex(state.status, 2), state.position, formatHex(state.inputs, 2),
                 formatHex(state.outputs, 1));
    }
    if (request.kind == Request::Kind::Write) {
        return Text::tr("OK");
    }
    return Text::tr("OK: %1 (%2)")
        .arg(formatHex(dataField(frame), 8), static_cast<std::int32_t>(dataField(frame)));
}

}  // namespace

CanPort::CanPort(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name,
                 std::unique_ptr<CanBus> bus, Rates rates)
    : Port(scheduler, std::move(traffic), std::move(name)),
      rates_(std::move(rates)),
      closedReason_{Cause::PortLost, Text::tr("The port %1 is not open.").arg(this->name())} {
    adopt(std::move(bus));
}

void CanPort::adopt(std::unique_ptr<CanBus> bus) {
    bus_ = std::move(bus);
    bus_->onFrame = [this](const CanFrame& frame) { receive(frame); };
    bus_->onLost = [this](const Error& error) {
        isOpen_ = false;
        closedReason_ = {Cause::PortLost, error.message};
        if (exchange_) {
            endExchange(fail(closedReason_));
        } else {
            log({}, TrafficEntry::Kind::Problem, {}, error.message);
        }
    };
}

Task<Port::Attempt> CanPort::attempt(Request request, bool /*isRepeat*/) {
    Task<Result<Answer>> task =
        request.kind == Request::Kind::Identify ? identify(request) : transfer(request);
    Result<Answer> answer = co_await task;
    const bool isWorthRetrying = !answer && answer.error().cause == Cause::Timeout;
    co_return Attempt{answer, isWorthRetrying ? Attempt::Next::Retry : Attempt::Next::Finish};
}

Task<Result<>> CanPort::open() {
    if (isOpen_) {
        co_return Result<>{};
    }
    if (!bus_) {
        co_return fail(closedReason_);
    }
    const Pending<Result<>> opened;
    bus_->open(opened.resolver());
    const Result<> result = co_await opened;
    isOpen_ = result.has_value();
    if (result) {
        log({}, TrafficEntry::Kind::Event, {}, Text::tr("open"));
        co_return result;
    }
    if (closedReason_.message != result.error().message) {
        log({}, TrafficEntry::Kind::Problem, {}, result.error().message);
    }
    closedReason_ = {Cause::PortLost, result.error().message};
    co_return fail(closedReason_);
}

Task<Result<Answer>> CanPort::identify(Request request) {
    if (const auto bitrate = static_cast<int>(request.value);
        rates_.makeBus && bitrate != 0 && bitrate != rates_.bitrate) {
        // An adapter has one rate, so it is let go first.
        bus_.reset();
        isOpen_ = false;
        rates_.bitrate = 0;
        Result<std::unique_ptr<CanBus>> bus = rates_.makeBus(bitrate);
        if (!bus) {
            co_return fail(bus.error());
        }
        adopt(std::move(*bus));
        rates_.bitrate = bitrate;
    }
    const Result<> opened = co_await open();
    if (!opened) {
        co_return fail(opened.error());
    }
    Request word{.node = request.node, .address = kFirmwareAddress, .subject = Text::tr("firmware")};
    Request dword = word;
    dword.sizeBytes = 4;
    const Result<CanFrame> asWord = co_await exchange(word);
    if (!asWord) {
        co_return fail(asWord.error());
    }
    const Result<CanFrame> asDword = co_await exchange(dword);
    if (!asDword) {
        co_return fail(asDword.error());
    }
    wordPlaces_[request.node] = findWordPlace(dataField(*asWord), dataField(*asDword));
    co_return toAnswer(word, *asWord);
}

Task<Result<Answer>> CanPort::transfer(Request request) {
    const Nanoseconds sentAt = scheduler().now();
    const Result<CanFrame> frame = co_await exchange(request);
    if (!frame) {
        co_return fail(frame.error());
    }
    Result<Answer> answer = toAnswer(request, *frame);
    if (answer) {
        answer->overhead = scheduler().now() - sentAt;
        answer->time = sentAt + answer->overhead / 2;
    }
    co_return answer;
}

Task<Result<CanFrame>> CanPort::exchange(Request request) {
    if (!isOpen_) {
        co_return fail(closedReason_);
    }
    const CanFrame sent = encodeCan(request);
    const Pending<Result<CanFrame>> ended;
    exchange_ = Exchange{request, sent, ended.resolver()};
    bus_->send(sent);
    log(request, TrafficEntry::Kind::Sent, canopen::formatFrame(sent), describe(request));

    Timer timeout(scheduler());
    timeout.start(kCanTimeout, [this, node = request.node] {
        endExchange(fail(Cause::Timeout,
                         Text::tr("No answer from node %1 on %2 (timeout). Check the drive's supply, its "
                                  "address, the bit rate and the terminators.")
                             .arg(node, name())));
    });
    Result<CanFrame> frame = co_await ended;
    co_return frame;
}

void CanPort::receive(const CanFrame& frame) {
    if (exchange_ && answers(frame, exchange_->sent)) {
        endExchange(frame);
        return;
    }
    const Request routine{.dispatch = {.priority = Priority::Polling}};
    log(routine, TrafficEntry::Kind::Received, canopen::formatFrame(frame),
        Text::tr("ignored: late, or not for us"));
}

void CanPort::endExchange(Result<CanFrame> outcome) {
    const Exchange ended = std::move(*exchange_);
    exchange_.reset();
    if (outcome) {
        log(ended.request, TrafficEntry::Kind::Received, canopen::formatFrame(*outcome),
            describeAnswer(ended.request, *outcome));
    } else {
        log(ended.request, TrafficEntry::Kind::Problem, {}, outcome.error().message);
    }
    ended.resolve(std::move(outcome));
}

Result<Answer> CanPort::toAnswer(const Request& request, const CanFrame& frame) const {
    Answer answer;
    if (request.kind == Request::Kind::Monitor) {
        answer.data.assign(frame.data.begin(), frame.data.end());
    } else if (request.kind == Request::Kind::Read && request.sizeBytes == 4) {
        appendLittleEndian(answer.data, dataField(frame), 4);
    } else if (request.kind == Request::Kind::Read) {
        const auto place = wordPlaces_.find(request.node);
        const auto word =
            wordOf(dataField(frame), place == wordPlaces_.end() ? WordPlace::Unknown : place->second);
        if (!word) {
            return fail(Cause::Rejected,
                        Text::tr("Node %1 answered \"%2\" with %3, and it is not known which half of "
                                 "that holds the word.")
                            .arg(request.node, describe(request), formatHex(dataField(frame), 8)));
        }
        appendLittleEndian(answer.data, *word, 2);
    }
    return answer;
}

}  // namespace servodesk::tga
