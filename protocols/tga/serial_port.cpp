#include "protocols/tga/serial_port.h"

#include <algorithm>

#include "protocols/base/text.h"
#include "protocols/tga/identity.h"

namespace servodesk::tga {
namespace {

using namespace std::chrono_literals;
using Owed = OwedReplies::Kind;

/// Beyond the time on the wire: room for the drive, a USB adapter and a busy computer.
constexpr Nanoseconds kReplyAllowance = 250ms;
/// Longer than an FTDI adapter's default latency.
constexpr Nanoseconds kQuietTime = 25ms;
constexpr int kTriesPerBaud = 2;
constexpr std::size_t kMostLoggedBytes = 600;

Request markerFor(const Request& request) {
    const bool isIdentify = request.kind == Request::Kind::Identify;
    Request marker{.address = kFirmwareAddress, .dispatch = request.dispatch};
    marker.subject = isIdentify ? Text::tr("firmware") : Text::tr("firmware, to get back in step");
    if (isIdentify) {
        marker.dispatch.priority = Priority::Normal;  // so that the traffic log does not hide it as routine
    }
    return marker;
}

bool readsFirmware(const Request& request) {
    return request.kind == Request::Kind::Read && request.address == kFirmwareAddress &&
           request.sizeBytes == 2;
}

std::string describeReply(const Request& request, const Reply& reply) {
    if (request.kind != Request::Kind::Read || reply.status != Status::Ok) {
        return describe(reply.status);
    }
    const std::uint32_t value = readLittleEndian(reply.data);
    const std::int32_t number =
        request.sizeBytes == 2 ? static_cast<std::int16_t>(value) : static_cast<std::int32_t>(value);
    return Text::tr("OK: %1 (%2)").arg(formatHex(value, static_cast<int>(2 * request.sizeBytes)), number);
}

}  // namespace

SerialPort::SerialPort(Scheduler& scheduler, std::shared_ptr<TrafficLog> traffic, std::string name,
                       std::unique_ptr<ByteStream> line, std::optional<int> fixedBaud)
    : Port(scheduler, std::move(traffic), std::move(name)),
      line_(std::move(line)),
      fixedBaud_(fixedBaud),
      driveBaud_(fixedBaud.value_or(kBaudRates.front())),
      closedReason_{Cause::PortLost, Text::tr("The port %1 is not open.").arg(this->name())} {
    line_->onBytes = [this](std::span<const std::uint8_t> bytes) { receive(bytes); };
    line_->onLost = [this](const Error& error) {
        lineBaud_.reset();
        closedReason_ = {Cause::PortLost, error.message};
        if (exchange_) {
            endExchange(fail(closedReason_));
        } else {
            log({}, TrafficEntry::Kind::Problem, {}, error.message);
        }
    };
}

Task<Port::Attempt> SerialPort::attempt(Request request, bool isRepeat) {
    if (request.kind == Request::Kind::Identify) {
        Attempt identified = co_await identify(request);
        co_return identified;
    }
    if (!lineBaud_ || !useBaud(driveBaud_)) {
        co_return Attempt{fail(closedReason_)};
    }
    const bool wasOutOfStep = owed_.count(Owed::Request) > 0;
    if (!isRepeat) {
        suspectData_.reset();
    }
    // Any reply to an earlier try of the same request is a right one, and Stop cannot wait.
    if (wasOutOfStep && !isRepeat && !isStopWrite(request)) {
        Attempt inStep = co_await resynchronise(request);
        if (!inStep.result) {
            co_return inStep;
        }
    }
    const Awaited awaited = readsFirmware(request) && firmware_ ? Awaited::Marker : Awaited::Reply;
    Result<Answer> answer = co_await exchange(request, awaited);
    if (!answer) {
        const bool isHopeless = answer.error().cause == Cause::PortLost;
        co_return Attempt{answer, isHopeless ? Attempt::Next::Finish : Attempt::Next::Retry};
    }
    // Not knowing an extra is a proper answer. Any other error may come of a damaged request.
    const bool isExtra = request.kind == Request::Kind::Extra;
    if (isError(answer->status) && (!isExtra || answer->status == Status::BadChecksum)) {
        const std::string message = Text::tr("The drive on %1 refused \"%2\": %3.")
                                        .arg(name(), describe(request), describe(answer->status));
        const Cause cause = answer->status == Status::BadChecksum ? Cause::Damaged : Cause::Rejected;
        co_return Attempt{fail(cause, message), Attempt::Next::Retry};
    }
    if (awaited == Awaited::Marker || answer->data.empty()) {
        co_return Attempt{answer};
    }
    Attempt proven = co_await prove(request, *answer);
    co_return proven;
}

Task<Port::Attempt> SerialPort::prove(Request request, Answer answer) {
    const Bytes frame = encodeSerial(request);
    if (repeats_.needsProof(frame, answer.data, request.dispatch.priority <= Priority::Polling)) {
        // If the reply was another's, the true one is still to come, and comes before the marker's.
        owed_.add(Owed::Request, scheduler().now());
        if (shouldYield(request)) {
            co_return Attempt{fail(closedReason_), Attempt::Next::Yield};
        }
        const Request marker = markerFor(request);
        Result<Answer> proof = co_await exchange(marker, Awaited::Marker);
        if (proof && (framesInLastExchange_ != 1 || owed_.count(Owed::Request) > 0)) {
            proof = fail(damage(Text::tr("it came twice, or late")));
        }
        if (!proof) {
            co_return Attempt{proof, Attempt::Next::Retry};
        }
    }
    repeats_.noteAccepted(frame, answer.data);
    co_return Attempt{answer};
}

Task<Port::Attempt> SerialPort::identify(Request request) {
    if (fixedBaud_ && request.value != 0) {
        fixedBaud_ = driveBaud_ = static_cast<int>(request.value);
    }
    std::vector<int> rates{driveBaud_};
    if (!fixedBaud_) {
        std::copy_if(kBaudRates.begin(), kBaudRates.end(), std::back_inserter(rates),
                     [this](int rate) { return rate != driveBaud_; });
    }
    std::optional<Error> damaged;
    for (const int baud : rates) {
        Attempt outcome = co_await identifyAt(request, baud, fixedBaud_ ? kTries : kTriesPerBaud);
        if (outcome.result || outcome.next != Attempt::Next::Retry) {
            co_return outcome;
        }
        if (outcome.result.error().cause == Cause::Damaged && !damaged) {
            damaged = outcome.result.error();
        }
    }
    if (damaged) {
        co_return Attempt{fail(*damaged)};
    }
    const std::string message =
        fixedBaud_
            ? Text::tr(
                  "No answer from %1 at %2 b/s (timeout). Check the drive's supply, the cable and the rate.")
                  .arg(name(), *fixedBaud_)
            : Text::tr(
                  "No answer from %1 at 9600, 19200, 38400 or 57600 b/s (timeout). Check the drive's "
                  "supply and the cable.")
                  .arg(name());
    co_return Attempt{fail(Cause::Timeout, message)};
}

Task<Port::Attempt> SerialPort::identifyAt(Request request, int baud, int tries) {
    if (const Result<> ready = useBaud(baud); !ready) {
        co_return Attempt{fail(ready.error())};
    }
    // Late replies to earlier requests look like firmware words, so it takes more equal ones than those.
    const int lateReplies = owed_.count(Owed::Request);
    const Request marker = markerFor(request);
    constexpr int mostExchanges = 24;
    Result<Answer> answer;
    Bytes firmware;
    int equalReplies = 0;
    for (int count = 0; equalReplies < lateReplies + 2; ++count) {
        if (shouldYield(request)) {
            co_return Attempt{fail(closedReason_), Attempt::Next::Yield};
        }
        if (count == mostExchanges + lateReplies) {
            co_return Attempt{fail(damage(Text::tr("the firmware word keeps changing"))),
                              Attempt::Next::Retry};
        }
        answer = co_await exchange(marker, Awaited::AnyWord);
        if (answer) {
            equalReplies = answer->data == firmware ? equalReplies + 1 : 1;
            firmware = answer->data;
            tries = kTries;
        } else if (answer.error().cause == Cause::PortLost) {
            co_return Attempt{answer};
        } else if (--tries == 0) {
            co_return Attempt{answer, Attempt::Next::Retry};
        }
    }
    firmware_ = readLittleEndian(firmware);
    driveBaud_ = baud;
    // Only the last two are sure to have been markers: an earlier one may be a reply from before we opened.
    owed_.settle(Owed::Marker);
    owed_.settle(Owed::Marker);
    repeats_.noteInStep(firmware);
    // Those sent at a wrong rate will never be answered, and would swallow replies that look like theirs.
    if (lateReplies == 0 && owed_.count(Owed::Marker) > 0) {
        co_await drain(kReplyAllowance + 2 * kQuietTime);
        owed_.clear();
    }
    co_return Attempt{answer};
}

Task<Port::Attempt> SerialPort::resynchronise(Request request) {
    const Request marker = markerFor(request);
    int failures = 0;
    while (owed_.count(Owed::Request) > 0) {
        if (shouldYield(request)) {
            co_return Attempt{fail(closedReason_), Attempt::Next::Yield};
        }
        Result<Answer> answer = co_await exchange(marker, Awaited::Marker);
        failures = answer ? 0 : failures + 1;
        if (!answer && (failures == kTries || answer.error().cause == Cause::PortLost)) {
            co_return Attempt{answer};
        }
    }
    co_return shouldYield(request) ? Attempt{fail(closedReason_), Attempt::Next::Yield} : Attempt{Answer{}};
}

Task<Result<Answer>> SerialPort::exchange(Request request, Awaited awaited) {
    if (!lineBaud_) {
        co_return fail(closedReason_);
    }
    const int baud = *lineBaud_;
    const Bytes frame = encodeSerial(request);
    const Pending<Result<Reply>> ended;
    exchange_ = Exchange{.request = request, .awaited = awaited, .resolve = ended.resolver()};
    const Nanoseconds sentAt = scheduler().now();
    owed_.add(awaited == Awaited::Reply ? Owed::Request : Owed::Marker, sentAt);
    line_->write(frame);
    logEndedExchange();
    log(request, TrafficEntry::Kind::Sent, formatBytes(frame), describe(request));

    const std::size_t replyBytes = replySize(request) + 3;
    Timer timeout(scheduler());
    timeout.start(wireTime(frame.size() + 2 * replyBytes, baud) + kReplyAllowance,
                  [this] { endExchange(fail(silenceError())); });
    Result<Reply> reply = co_await ended;
    timeout.stop();

    if (!reply) {
        co_await drain(kQuietTime);
        co_return fail(reply.error());
    }
    const Nanoseconds now = scheduler().now();
    // An adapter delays what it receives, not what it sends, so the request's end dates the value best.
    co_return Answer{.status = reply->status,
                     .data = std::move(reply->data),
                     .time = std::min(now, sentAt + wireTime(frame.size(), baud)),
                     .overhead = now - sentAt - wireTime(frame.size() + replyBytes, baud),
                     .baud = baud};
}

Task<Done> SerialPort::drain(Nanoseconds quiet) {
    const Nanoseconds giveUpAt = scheduler().now() + 4 * quiet;
    const auto remaining = [this, quiet, giveUpAt] {
        return std::min(lastByteAt_ + quiet, giveUpAt) - scheduler().now();
    };
    while (lineBaud_ && remaining() > 0ns) {
        co_await sleepFor(scheduler(), remaining());
    }
    co_return Done{};
}

Result<> SerialPort::useBaud(int baud) {
    if (lineBaud_ == baud) {
        return {};
    }
    logEndedExchange();
    const Result<> done = lineBaud_ ? line_->setBaud(baud) : line_->open(baud);
    if (!done) {
        line_->close();
        lineBaud_.reset();
        if (closedReason_.message != done.error().message) {
            log({}, TrafficEntry::Kind::Problem, {}, done.error().message);
        }
        closedReason_ = {Cause::PortLost, done.error().message};
        return fail(closedReason_);
    }
    lineBaud_ = baud;
    log({}, TrafficEntry::Kind::Event, {}, Text::tr("open at %1 b/s").arg(baud));
    return {};
}

void SerialPort::receive(std::span<const std::uint8_t> bytes) {
    lastByteAt_ = scheduler().now();
    if (!exchange_) {
        log({}, TrafficEntry::Kind::Problem,
            formatBytes(bytes.first(std::min(bytes.size(), kMostLoggedBytes))),
            Text::tr("discarded: noise or a late reply"));
        return;
    }
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        if (exchange_->received.size() < kMostLoggedBytes) {
            exchange_->received.push_back(bytes[index]);
        }
        exchange_->reader.feed(bytes[index]);
        std::optional<Result<Reply>> outcome = examineFrame();
        if (!outcome) {
            continue;
        }
        // A byte of noise inside a frame can leave the checksum right and push the real one out behind.
        const std::span<const std::uint8_t> rest = bytes.subspan(index + 1);
        if (*outcome && !rest.empty() && std::exchange(suspectData_, (*outcome)->data) != (*outcome)->data) {
            const std::span<const std::uint8_t> logged = rest.first(std::min(rest.size(), kMostLoggedBytes));
            exchange_->received.insert(exchange_->received.end(), logged.begin(), logged.end());
            outcome = fail(damage(Text::tr("stray bytes followed the reply")));
        }
        endExchange(std::move(*outcome));
        return;
    }
}

std::optional<Result<Reply>> SerialPort::examineFrame() {
    ReplyReader& reader = exchange_->reader;
    const Awaited awaited = exchange_->awaited;
    if (awaited != Awaited::AnyWord && owed_.count(Owed::Marker) > 0 && reader.isComplete(2)) {
        std::optional<Reply> reply = reader.reply();
        if (reply && reply->status == Status::Ok && readLittleEndian(reply->data) == firmware_) {
            owed_.settle(Owed::Marker);
            reader.dropFrame();
            return awaited == Awaited::Marker ? std::optional<Result<Reply>>(*reply) : std::nullopt;
        }
    }
    if (awaited == Awaited::Marker || !reader.isComplete(replySize(exchange_->request))) {
        return std::nullopt;
    }
    const std::optional<Reply> reply = reader.reply();
    if (!reply) {
        return fail(damage(Text::tr("wrong checksum")));
    }
    const bool isRecorderState = exchange_->request.kind == Request::Kind::Extra && reply->data.empty();
    const bool isProperError = isError(reply->status) && awaited == Awaited::Reply;
    if (reply->status != Status::Ok && !isRecorderState && !isProperError) {
        return fail(damage(describe(reply->status)));
    }
    return *reply;
}

void SerialPort::endExchange(Result<Reply> outcome) {
    Exchange ended = std::move(*exchange_);
    exchange_.reset();
    framesInLastExchange_ = ended.reader.framesBegun();
    if (outcome && ended.awaited == Awaited::Marker) {
        repeats_.noteInStep(outcome->data);
    }
    // An error status settles nothing: it may answer a marker that was damaged on its way.
    if (outcome && ended.awaited == Awaited::Reply && !isError(outcome->status)) {
        owed_.settle(Owed::Request);
    }
    // Decoding for the log waits until the next request, if there is one, is on the wire.
    const auto resolve = std::move(ended.resolve);
    unlogged_.emplace(std::move(ended), outcome);
    resolve(std::move(outcome));
    logEndedExchange();
}

void SerialPort::logEndedExchange() {
    if (!unlogged_) {
        return;
    }
    const auto& [ended, outcome] = *unlogged_;
    const bool isFine = outcome && (!isError(outcome->status) || ended.request.isProbe);
    log(ended.request, isFine ? TrafficEntry::Kind::Received : TrafficEntry::Kind::Problem,
        formatBytes(ended.received),
        outcome ? describeReply(ended.request, *outcome) : outcome.error().message);
    unlogged_.reset();
}

Error SerialPort::silenceError() const {
    if (exchange_->received.empty()) {
        return {Cause::Timeout, Text::tr("No answer from the drive on %1 in time (timeout).").arg(name())};
    }
    const ReplyReader& reader = exchange_->reader;
    if (exchange_->awaited == Awaited::Marker || (reader.framesBegun() > 0 && !reader.hasBegun())) {
        return damage(Text::tr("it is late, corrupt or from another drive"));
    }
    return damage(reader.hasBegun() ? Text::tr("the frame is cut short") : Text::tr("noise, but no frame"));
}

Error SerialPort::damage(const std::string& what) const {
    return {Cause::Damaged,
            Text::tr("Damaged reply on %1: %2. Check the cable, its shield and the rate.").arg(name(), what)};
}

}  // namespace servodesk::tga
