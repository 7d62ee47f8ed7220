#include "protocols/ethercat/slave/sdo.h"

#include <algorithm>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/canopen/frames.h"

namespace servodesk::ethercat {
namespace {

// A message is two bytes of CoE, a command byte, and then either a segment's data or the index, the
// subindex and four bytes.
constexpr std::size_t kSdoCommandAt = 2;
constexpr std::size_t kSdoSegmentAt = 3;
constexpr std::size_t kSdoValueAt = 6;
constexpr std::size_t kSdoBytes = 10;
constexpr std::size_t kShortestSegment = 7;

constexpr unsigned kSdoRequest = 2;
constexpr unsigned kSdoResponse = 3;
constexpr unsigned kSdoInformation = 8;

constexpr unsigned kSdoCommandMask = 0xE0;
constexpr unsigned kDownloadSegment = 0x00;
constexpr unsigned kInitiateDownload = 0x20;
constexpr unsigned kInitiateUpload = 0x40;
constexpr unsigned kUploadSegment = 0x60;
constexpr unsigned kSdoAbort = 0x80;
constexpr unsigned kUploadSegmentReply = 0x00;
constexpr unsigned kDownloadSegmentReply = 0x20;
constexpr unsigned kUploadReply = 0x40;
constexpr unsigned kDownloadReply = 0x60;

constexpr unsigned kSizeGiven = 0x01;
constexpr unsigned kExpedited = 0x02;
constexpr unsigned kCompleteAccess = 0x10;
constexpr unsigned kLastSegment = 0x01;
constexpr unsigned kSegmentToggle = 0x10;

constexpr std::size_t kInformationAt = 6;
constexpr unsigned kInformationError = 7;
constexpr unsigned kMoreFragments = 0x80;

constexpr std::size_t kLongestUpload = std::size_t{1} << 20U;

Bytes coeMessage(unsigned service, unsigned command) {
    Bytes message(kSdoBytes);
    message[1] = static_cast<std::uint8_t>(service << 4U);
    message[kSdoCommandAt] = static_cast<std::uint8_t>(command);
    return message;
}

Bytes sdoMessage(unsigned command, const SdoAddress& address, std::uint32_t value) {
    Bytes message = coeMessage(kSdoRequest, command | (address.isCompleteAccess ? kCompleteAccess : 0));
    store(message, 3, address.index);
    message[5] = address.subIndex;
    store(message, kSdoValueAt, value);
    return message;
}

unsigned coeServiceOf(const Bytes& message) {
    return message[1] >> 4U;
}

/// An abort is a request by the standard, but some slaves send it as a response.
bool isSdoAbort(const Bytes& message) {
    return message.size() >= kSdoBytes && (message[kSdoCommandAt] & kSdoCommandMask) == kSdoAbort &&
           (coeServiceOf(message) == kSdoRequest || coeServiceOf(message) == kSdoResponse);
}

bool isSdoResponse(const Bytes& message, unsigned command) {
    return message.size() > kSdoCommandAt && coeServiceOf(message) == kSdoResponse &&
           (message[kSdoCommandAt] & kSdoCommandMask) == command;
}

tl::unexpected<Error> malformedReply() {
    return fail(Cause::Damaged, Text::tr("The slave's reply is not as long as it says."));
}

}  // namespace

std::string nameOf(const SdoAddress& address) {
    return canopen::nameOf(canopen::ObjectAddress{address.index, address.subIndex});
}

tl::unexpected<Error> SdoClient::aborted(std::uint32_t code) {
    abortCode_ = code;
    unfinished_.reset();
    return fail(Cause::Rejected, Text::tr("It refuses with %1.").arg(describeAbort(code)));
}

tl::unexpected<SdoError> SdoClient::failure(const std::string& what, const Error& error) const {
    return tl::unexpected(SdoError{{error.cause, what + " " + error.message}, abortCode_});
}

Task<Result<>> SdoClient::abortUnfinished() {
    if (unfinished_) {
        CO_TRY(mailbox_.post(
            sdoMessage(kSdoAbort, {unfinished_->index, unfinished_->subIndex}, reasonToAbort_)));
        unfinished_.reset();
    }
    co_return Result<>{};
}

Task<Result<>> SdoClient::begin() {
    abortCode_ = 0;
    CO_CHECK(mailbox_.checkUsable());
    CO_TRY(abortUnfinished());
    reasonToAbort_ = canopen::kAbortGeneral;
    co_return Result<>{};
}

/// Without an abort a slave can stay stuck in the transfer.
Task<Done> SdoClient::giveUp(Cause cause) {
    if (cause == Cause::Timeout) {
        reasonToAbort_ = canopen::kAbortTimeout;
    }
    // A slave that takes no mail must not double the wait, so the abort is then left to the next transfer.
    if (unfinished_) {
        const bool takesMail = co_await mailbox_.takesMail();
        if (takesMail) {
            co_await abortUnfinished();
        }
    }
    co_return Done{};
}

Task<Result<Bytes>> SdoClient::ask(Bytes request, Mailbox::IsReply isReply) {
    const bool writes = (request[kSdoCommandAt] & kSdoCommandMask) <= kInitiateDownload;
    CO_TRY_VALUE(reply, mailbox_.exchange(std::move(request), std::move(isReply), writes));
    if (isSdoAbort(reply)) {
        co_return aborted(load<std::uint32_t>(reply, kSdoValueAt));
    }
    co_return reply;
}

Task<Result<Bytes>> SdoClient::initiate(SdoAddress address, Bytes request, unsigned replyCommand) {
    unfinished_ = address;
    return ask(std::move(request), [address, replyCommand](const Bytes& message) {
        if (message.size() < kSdoValueAt) {
            return false;
        }
        const auto index = load<std::uint16_t>(message, 3);
        const bool isOurs =
            index == address.index && (message[5] == address.subIndex || address.isCompleteAccess);
        return isSdoAbort(message) ? isOurs || index == 0 : isOurs && isSdoResponse(message, replyCommand);
    });
}

Task<Result<Bytes>> SdoClient::askSegment(Bytes request, unsigned replyCommand) {
    const Mailbox::IsReply isReply = [replyCommand](const Bytes& message) {
        return isSdoAbort(message) || isSdoResponse(message, replyCommand);
    };
    CO_TRY_VALUE(reply, ask(request, isReply));
    if (((reply[kSdoCommandAt] ^ request[kSdoCommandAt]) & kSegmentToggle) != 0) {
        reasonToAbort_ = canopen::kAbortToggle;
        co_return fail(Cause::Damaged, Text::tr("The slave's segments are out of order."));
    }
    co_return reply;
}

Task<Result<Bytes>> SdoClient::runUpload(SdoAddress address) {
    CO_TRY(begin());
    CO_TRY_VALUE(first, initiate(address, sdoMessage(kInitiateUpload, address, 0), kUploadReply));
    if (first.size() < kSdoBytes) {
        co_return malformedReply();
    }
    if (const unsigned command = first[kSdoCommandAt]; (command & kExpedited) != 0) {
        const unsigned unused = (command & kSizeGiven) != 0 ? command >> 2U & 3U : 0;
        co_return Bytes(first.begin() + kSdoValueAt, first.begin() + kSdoBytes - unused);
    }
    const std::size_t size = load<std::uint32_t>(first, kSdoValueAt);
    if (size > kLongestUpload) {
        co_return fail(Cause::Refused,
                       Text::tr("It has %1 bytes, and the limit is %2.").arg(size, kLongestUpload));
    }
    Bytes data(first.begin() + kSdoBytes, first.end());
    bool isLast = data.size() >= size;
    for (unsigned toggle = 0; !isLast; toggle ^= kSegmentToggle) {
        CO_TRY_VALUE(segment,
                     askSegment(coeMessage(kSdoRequest, kUploadSegment | toggle), kUploadSegmentReply));
        const unsigned unused = segment.size() == kSdoBytes ? segment[kSdoCommandAt] >> 1U & 7U : 0;
        const std::size_t before = data.size();
        data.insert(data.end(), segment.begin() + kSdoSegmentAt, segment.end() - unused);
        isLast = (segment[kSdoCommandAt] & kLastSegment) != 0;
        if (data.size() > size || (isLast ? data.size() < size : data.size() == before)) {
            co_return malformedReply();
        }
    }
    data.resize(size);
    co_return data;
}

Task<Result<>> SdoClient::runDownload(SdoAddress address, Bytes data) {
    CO_TRY(begin());
    const auto size = static_cast<std::uint32_t>(data.size());
    std::span<const std::uint8_t> rest = data;
    const auto moveInto = [&rest](Bytes& message, std::size_t at, std::size_t room) {
        const std::size_t bytes = std::min(rest.size(), room - at);
        message.resize(std::max(message.size(), at + bytes));
        std::ranges::copy(rest.first(bytes), message.data() + at);
        rest = rest.subspan(bytes);
        return bytes;
    };
    const bool isExpedited = size >= 1 && size <= 4;
    Bytes first = isExpedited
                      ? sdoMessage(kInitiateDownload | kSizeGiven | kExpedited | (4 - size) << 2U, address, 0)
                      : sdoMessage(kInitiateDownload | kSizeGiven, address, size);
    moveInto(first, isExpedited ? kSdoValueAt : kSdoBytes, mailbox_.room());
    CO_TRY(initiate(address, first, kDownloadReply));
    for (unsigned toggle = 0; !rest.empty(); toggle ^= kSegmentToggle) {
        Bytes segment = coeMessage(kSdoRequest, kDownloadSegment);
        const std::size_t bytes = moveInto(segment, kSdoSegmentAt, mailbox_.room());
        const std::size_t unused = kShortestSegment - std::min(bytes, kShortestSegment);
        segment[kSdoCommandAt] |=
            static_cast<std::uint8_t>(toggle | unused << 1U | (rest.empty() ? kLastSegment : 0));
        CO_TRY(askSegment(segment, kDownloadSegmentReply));
    }
    co_return Result<>{};
}

Task<Result<Bytes>> SdoClient::runInformation(std::uint8_t opcode, Bytes question, std::size_t echoed) {
    CO_TRY(begin());
    Bytes request = coeMessage(kSdoInformation, opcode);
    request.resize(kInformationAt + question.size());
    std::ranges::copy(question, request.begin() + kInformationAt);
    const auto isError = [](const Bytes& message) {
        return isSdoAbort(message) ||
               (message.size() >= kSdoBytes && coeServiceOf(message) == kSdoInformation &&
                (message[kSdoCommandAt] & ~kMoreFragments) == kInformationError);
    };
    const Mailbox::IsReply isFragment = [opcode, isError](const Bytes& message) {
        return isError(message) ||
               (message.size() >= kInformationAt && coeServiceOf(message) == kSdoInformation &&
                (message[kSdoCommandAt] & ~kMoreFragments) == opcode + 1U);
    };
    question.resize(echoed);
    const Mailbox::IsReply isFirst = [=](const Bytes& message) {
        return isError(message) ||
               (isFragment(message) && message.size() >= kInformationAt + echoed &&
                std::equal(question.begin(), question.end(), message.begin() + kInformationAt));
    };
    Bytes data;
    Result<Bytes> fragment = co_await mailbox_.exchange(request, isFirst);
    for (std::optional<unsigned> left; fragment;) {
        if (isError(*fragment)) {
            co_return aborted(load<std::uint32_t>(*fragment, kSdoValueAt));
        }
        const unsigned nowLeft = load<std::uint16_t>(*fragment, 4);
        if (left && nowLeft + 1 != *left) {
            co_return fail(Cause::Damaged, Text::tr("A fragment of the slave's reply is missing."));
        }
        left = nowLeft;
        data.insert(data.end(), fragment->begin() + kInformationAt, fragment->end());
        if (((*fragment)[kSdoCommandAt] & kMoreFragments) == 0) {
            co_return data;
        }
        fragment = co_await mailbox_.receive(isFragment);
    }
    co_return fragment;
}

Task<SdoResult<Bytes>> SdoClient::upload(SdoAddress address) {
    Result<Bytes> data = co_await runUpload(address);
    if (!data) {
        co_await giveUp(data.error().cause);
        co_return failure(
            Text::tr("%1 of slave %2 cannot be read.").arg(nameOf(address), mailbox_.position()),
            data.error());
    }
    unfinished_.reset();
    co_return std::move(*data);
}

Task<SdoResult<>> SdoClient::download(SdoAddress address, Bytes data) {
    const Task<Result<>> writing = runDownload(address, std::move(data));
    const Result<> written = co_await writing;
    if (!written) {
        co_await giveUp(written.error().cause);
        const Text what = written.error().isLinkFailure()
                              ? Text::tr("%1 of slave %2 may or may not have been written.")
                              : Text::tr("%1 of slave %2 cannot be written.");
        co_return failure(what.arg(nameOf(address), mailbox_.position()), written.error());
    }
    unfinished_.reset();
    co_return SdoResult<>{};
}

Task<SdoResult<Bytes>> SdoClient::inform(std::uint8_t opcode, Bytes question, std::size_t echoed) {
    const Task<Result<Bytes>> asking = runInformation(opcode, std::move(question), echoed);
    Result<Bytes> data = co_await asking;
    if (!data) {
        co_return failure(Text::tr("Slave %1 does not describe its objects.").arg(mailbox_.position()),
                          data.error());
    }
    co_return std::move(*data);
}

}  // namespace servodesk::ethercat
