#include "protocols/modbus/port.h"

namespace servodesk::modbus {
namespace {

/// For each try, connecting included.
constexpr std::chrono::milliseconds kReplyPatience{1200};

}  // namespace

Port::Port(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name, std::uint8_t unit,
           std::unique_ptr<ByteStream> stream)
    : QueuedPort(scheduler, std::move(traffic), std::move(name)),
      unit_(unit),
      stream_(std::move(stream)),
      timeout_(scheduler) {
    stream_->onBytes = [this](std::span<const std::uint8_t> bytes) { receive(bytes); };
    stream_->onLost = [this](const Error& error) { end(fail(error)); };
}

Port::~Port() {
    abandonWork();
}

Task<Port::Attempt> Port::attempt(Request request, bool /*isRepeat*/) {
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
    if (const Result<> opened = isOpen_ ? Result<>() : stream_->open(0); !opened) {
        co_return Attempt{fail(opened.error())};
    }
    isOpen_ = true;

    const Pending<Result<Frame>> replied;
    resolve_ = replied.resolver();
    timeout_.start(kReplyPatience, [this] {
        end(fail(Cause::Timeout, Text::tr("No Modbus server answers at %1 as unit %2. Check the cable, the "
                                          "address and the unit id.")
                                     .arg(name(), unit_)));
    });
    const Bytes bytes = encode(Frame{++transaction_, unit_, encode(request.access)});
    const Nanoseconds sentAt = scheduler().now();
    stream_->write(bytes);
    log(request, TrafficEntry::Kind::Sent, formatBytes(bytes), describe(request));

    const Result<Frame> frame = co_await replied;
    Result<Reply> reply =
        frame.and_then([&](const Frame& one) { return decodeReply(request.access, one.pdu); });
    const std::string received = frame ? formatBytes(encode(*frame)) : std::string();
    if (!reply) {
        end(fail(reply.error()));
        log(request, TrafficEntry::Kind::Problem, received, reply.error().message);
        co_return Attempt{fail(reply.error()), Attempt::Next::Retry};
    }
    log(request, reply->exception == 0 ? TrafficEntry::Kind::Received : TrafficEntry::Kind::Problem, received,
        reply->exception == 0 ? describe(request) : describeException(reply->exception));
    co_return Attempt{Answer{std::move(*reply), sentAt + (scheduler().now() - sentAt) / 2}};
}

void Port::receive(std::span<const std::uint8_t> bytes) {
    input_.insert(input_.end(), bytes.begin(), bytes.end());
    Result<std::optional<Frame>> frame = takeFrame(input_);
    if (!frame) {
        end(fail(Cause::Damaged, name() + ": " + frame.error().message));
    } else if (*frame && (!resolve_ || (*frame)->transaction != transaction_ || (*frame)->unit != unit_)) {
        end(fail(Cause::Damaged, Text::tr("%1 has answered another request than ours.").arg(name())));
    } else if (*frame) {
        end(std::move(**frame));
    }
}

void Port::end(Result<Frame> outcome) {
    timeout_.stop();
    if (!outcome || !input_.empty()) {
        stream_->close();
        isOpen_ = false;
        input_.clear();
    }
    if (resolve_) {
        std::exchange(resolve_, nullptr)(std::move(outcome));
    }
}

}  // namespace servodesk::modbus
