#include "protocols/canopen/sdo_transfer.h"

#include <algorithm>

#include "protocols/base/text.h"

namespace servodesk::canopen {
namespace {

// The top three bits of a frame's first byte.
constexpr unsigned kCommandBits = 0xE0;
constexpr unsigned kAskDownload = 0x20;
constexpr unsigned kAskUpload = 0x40;
constexpr unsigned kAskSegment = 0x60;
constexpr unsigned kUploadedSegment = 0x00;
constexpr unsigned kSegmentTaken = 0x20;
constexpr unsigned kUploadBegun = 0x40;
constexpr unsigned kDownloadBegun = 0x60;
constexpr unsigned kAbort = 0x80;

constexpr unsigned kToggle = 0x10;
constexpr unsigned kExpedited = 0x02;
constexpr unsigned kSized = 0x01;
constexpr unsigned kLastSegment = 0x01;
constexpr std::size_t kSegmentBytes = 7;

ObjectAddress addressIn(const CanFrame& frame) {
    return {static_cast<std::uint16_t>(numberOf(std::span(frame.data).subspan(1, 2))), frame.data[3]};
}

std::uint32_t fieldIn(const CanFrame& frame) {
    return static_cast<std::uint32_t>(numberOf(std::span(frame.data).subspan(4)));
}

std::size_t expeditedSize(const CanFrame& frame) {
    return (frame.data[0] & kSized) != 0 ? 4 - (frame.data[0] >> 2U & 3U) : 4;
}

std::string describeField(const CanFrame& frame) {
    if ((frame.data[0] & kExpedited) == 0) {
        return Text::tr("%1 bytes in segments").arg(fieldIn(frame));
    }
    const std::size_t size = expeditedSize(frame);
    return formatHex(numberOf(std::span(frame.data).subspan(4, size)), static_cast<int>(2 * size));
}

}  // namespace

SdoTransfer::SdoTransfer(int node, ObjectAddress address, std::optional<Bytes> data)
    : node_(node), address_(address), isUpload_(!data), data_(std::move(data).value_or(Bytes())) {
    if (isUpload_) {
        request_ = addressed(kAskUpload, 0);
    } else if (isExpeditedDownload()) {
        const auto unused = static_cast<unsigned>(4 - data_.size());
        request_ = addressed(kAskDownload | unused << 2U | kExpedited | kSized, numberOf(data_));
    } else {
        request_ = addressed(kAskDownload | kSized, data_.size());
    }
}

CanFrame SdoTransfer::addressed(unsigned command, std::uint64_t field) const {
    const std::uint64_t all = command | std::uint64_t{address_.index} << 8U |
                              std::uint64_t{address_.subIndex} << 24U | field << 32U;
    CanFrame frame{.id = idOf(kSdoRequestBase, node_), .length = 8};
    for (std::size_t at = 0; at < frame.data.size(); ++at) {
        frame.data[at] = static_cast<std::uint8_t>(all >> (8 * at));
    }
    return frame;
}

CanFrame SdoTransfer::abortFrame(std::uint32_t code) const {
    return addressed(kAbort, code);
}

SdoTransfer::Outcome SdoTransfer::violated(std::uint32_t code) {
    abortCode_ = code;
    return Outcome::Violated;
}

SdoTransfer::Outcome SdoTransfer::take(const CanFrame& reply) {
    if (nodeOf(reply, kSdoReplyBase) != node_ || reply.length == 0) {
        return Outcome::Foreign;
    }
    if ((reply.data[0] & kCommandBits) != kAbort) {
        return hasBegun_ ? takeSegment(reply) : takeFirst(reply);
    }
    // Between segments, some nodes name no object.
    const ObjectAddress named = addressIn(reply);
    if (reply.length < 8 || (named != address_ && !(hasBegun_ && named.index == 0))) {
        return Outcome::Foreign;
    }
    abortCode_ = fieldIn(reply) != 0 ? fieldIn(reply) : kAbortGeneral;
    return Outcome::Aborted;
}

SdoTransfer::Outcome SdoTransfer::takeFirst(const CanFrame& reply) {
    const unsigned head = reply.data[0];
    if (reply.length < 4 || (head & kCommandBits) != (isUpload_ ? kUploadBegun : kDownloadBegun) ||
        addressIn(reply) != address_) {
        return Outcome::Foreign;
    }
    hasBegun_ = true;
    if (!isUpload_) {
        return isExpeditedDownload() ? Outcome::Done : nextSegment();
    }
    const std::size_t size = (head & kExpedited) != 0 ? expeditedSize(reply) : 4;
    if (reply.length < 4 + size) {
        return violated(kAbortWrongLength);
    }
    if ((head & kExpedited) != 0) {
        const auto content = std::span(reply.data).subspan(4, size);
        data_ = Bytes(content.begin(), content.end());
        isSizeKnown_ = (head & kSized) != 0;
        return Outcome::Done;
    }
    if ((head & kSized) != 0) {
        announced_ = fieldIn(reply);
    }
    return announced_.value_or(0) > kLongestUpload ? violated(kAbortOutOfMemory) : nextSegment();
}

SdoTransfer::Outcome SdoTransfer::takeSegment(const CanFrame& reply) {
    const unsigned head = reply.data[0];
    if ((head & kCommandBits) != (isUpload_ ? kUploadedSegment : kSegmentTaken)) {
        return Outcome::Foreign;
    }
    if ((head & kToggle) != toggle_) {
        return violated(kAbortToggle);
    }
    toggle_ ^= kToggle;
    if (!isUpload_) {
        return sent_ == data_.size() ? Outcome::Done : nextSegment();
    }
    const std::size_t size = kSegmentBytes - (head >> 1U & 7U);
    const bool isLast = (head & kLastSegment) != 0;
    // Empty segments could go on for ever.
    if (reply.length < 1 + size || (size == 0 && !isLast)) {
        return violated(kAbortWrongLength);
    }
    for (const std::uint8_t byte : std::span(reply.data).subspan(1, size)) {
        data_.push_back(byte);
    }
    if (!isLast) {
        return data_.size() > announced_.value_or(kLongestUpload) ? violated(kAbortWrongLength)
                                                                  : nextSegment();
    }
    if (data_.size() < announced_.value_or(0)) {
        return violated(kAbortWrongLength);
    }
    // Some nodes do not say how much of the last segment is padding.
    data_.resize(announced_.value_or(data_.size()));
    return Outcome::Done;
}

SdoTransfer::Outcome SdoTransfer::nextSegment() {
    request_.data = {static_cast<std::uint8_t>(kAskSegment | toggle_)};
    if (!isUpload_) {
        const std::size_t size = std::min(kSegmentBytes, data_.size() - sent_);
        for (std::size_t at = 0; at < size; ++at) {
            request_.data[1 + at] = data_[sent_++];
        }
        request_.data[0] = static_cast<std::uint8_t>(toggle_ | (kSegmentBytes - size) << 1U |
                                                     (sent_ == data_.size() ? kLastSegment : 0));
    }
    return Outcome::GoesOn;
}

std::string describeSdo(const CanFrame& frame) {
    const unsigned command = frame.data[0] & kCommandBits;
    const std::string object = nameOf(addressIn(frame));
    if (command == kAbort) {
        return Text::tr("abort %1 with %2").arg(object, describeAbort(fieldIn(frame)));
    }
    if (frame.id > kSdoRequestBase) {
        return command == kAskUpload     ? Text::tr("read %1").arg(object)
               : command == kAskDownload ? Text::tr("write %1: %2").arg(object, describeField(frame))
                                         : Text::tr("segment").arg();
    }
    return command == kUploadBegun     ? Text::tr("%1 is %2").arg(object, describeField(frame))
           : command == kDownloadBegun ? Text::tr("%1: OK").arg(object)
                                       : Text::tr("segment").arg();
}

}  // namespace servodesk::canopen
