#include "protocols/simulation/ethercat/sdo_server.h"

#include <algorithm>

namespace servodesk::sim::ecat {
namespace {

/// The top three bits of a request's command.
enum SdoRequest { DownloadSegment, InitiateDownload, InitiateUpload, UploadSegment, GiveUp };

constexpr std::size_t kSdoCommand = 2;
constexpr std::size_t kSdoIndex = 3;
constexpr std::size_t kSdoSubIndex = 5;
constexpr std::size_t kSdoValue = 6;
constexpr std::size_t kSegmentData = 3;
constexpr std::size_t kShortestSegment = 7;
constexpr unsigned kSdoToggle = 0x10;
constexpr unsigned kSdoCompleteAccess = 0x10;

}  // namespace

std::size_t SdoServer::answer(ByteView request, ByteSpan reply, bool isPreOp) {
    reply_ = reply;
    replySize_ = kShortestMessage;
    isPreOp_ = isPreOp;
    Abort refusal = Abort::UnknownCommand;
    switch (request[kSdoCommand] >> 5U) {
        case InitiateDownload:
        case InitiateUpload: refusal = initiate(request); break;
        case DownloadSegment: refusal = continueDownload(request); break;
        case UploadSegment: refusal = continueUpload(request[kSdoCommand]); break;
        case GiveUp: reset(); return 0;
        default: break;
    }
    if (refusal == Abort::None) {
        store<std::uint16_t>(reply, 0, 0x3000);
        return replySize_;
    }
    // An abort travels as a request, whichever side sends it.
    reset();
    store<std::uint16_t>(reply, 0, 0x2000);
    reply[kSdoCommand] = 0x80;
    store(reply, kSdoIndex, index_);
    reply[kSdoSubIndex] = subIndex_;
    store(reply, kSdoValue, refusal);
    return kShortestMessage;
}

Abort SdoServer::initiate(ByteView request) {
    const unsigned command = request[kSdoCommand];
    index_ = load<std::uint16_t>(request, kSdoIndex);
    subIndex_ = request[kSdoSubIndex];
    isCompleteAccess_ = (command & kSdoCompleteAccess) != 0;
    transfer_ = Transfer::None;
    toggle_ = 0;
    ObjectDictionary& objects = device_.objects();
    if (objects.find(index_) == nullptr) {
        return Abort::NoObject;
    }
    if (isCompleteAccess_ &&
        (!device_.model().hasFullCoe || subIndex_ > 1 || objects.find(index_, 1) == nullptr)) {
        return Abort::UnsupportedAccess;
    }
    if (objects.find(index_, subIndex_) == nullptr) {
        return Abort::NoSubIndex;
    }
    reply_[kSdoCommand] = command & kSdoCompleteAccess;
    store(reply_, kSdoIndex, index_);
    reply_[kSdoSubIndex] = subIndex_;
    return command >> 5U == InitiateUpload ? startUpload() : startDownload(request);
}

Abort SdoServer::gather() {
    device_.showEverything();
    ObjectDictionary& objects = device_.objects();
    size_ = 0;
    const std::int64_t last = isCompleteAccess_ ? objects.at(index_) : subIndex_;
    for (unsigned subIndex = subIndex_; subIndex <= last; ++subIndex) {
        const Entry* entry = objects.find(index_, subIndex);
        if (entry == nullptr) {
            return Abort::UnsupportedAccess;
        }
        std::ranges::copy(entry->content(), &data_[size_]);
        size_ += entry->size();
        if (isCompleteAccess_ && subIndex == 0) {
            data_[size_++] = 0;
        }
    }
    return Abort::None;
}

Abort SdoServer::startUpload() {
    if (const Abort refusal = gather(); refusal != Abort::None) {
        return refusal;
    }
    if (size_ >= 1 && size_ <= 4) {
        reply_[kSdoCommand] |= lowByte(0x43U | (4 - size_) << 2U);
        std::copy_n(data_.begin(), size_, &reply_[kSdoValue]);
        return Abort::None;
    }
    reply_[kSdoCommand] |= 0x41U;
    store(reply_, kSdoValue, static_cast<std::uint32_t>(size_));
    done_ = std::min(size_, reply_.size() - kShortestMessage);
    std::copy_n(data_.begin(), done_, reply_.subspan(kShortestMessage).begin());
    replySize_ += done_;
    transfer_ = done_ < size_ ? Transfer::Upload : Transfer::None;
    return Abort::None;
}

Abort SdoServer::continueUpload(std::uint8_t command) {
    if (transfer_ != Transfer::Upload) {
        return Abort::UnknownCommand;
    }
    if ((command & kSdoToggle) != toggle_) {
        return Abort::Toggle;
    }
    const std::size_t count = std::min(size_ - done_, reply_.size() - kSegmentData);
    std::copy_n(&data_[done_], count, &reply_[kSegmentData]);
    done_ += count;
    const std::size_t padding = kShortestSegment - std::min(count, kShortestSegment);
    reply_[kSdoCommand] = lowByte(toggle_ | padding << 1U | (done_ == size_ ? 1U : 0U));
    replySize_ = kSegmentData + count + padding;
    toggle_ ^= kSdoToggle;
    transfer_ = done_ < size_ ? Transfer::Upload : Transfer::None;
    return Abort::None;
}

Abort SdoServer::startDownload(ByteView request) {
    const unsigned command = request[kSdoCommand];
    const Entry& entry = *device_.objects().find(index_, subIndex_);
    reply_[kSdoCommand] |= 0x60U;
    if ((command & 2U) != 0) {
        size_ = (command & 1U) != 0 ? 4 - (command >> 2U & 3U) : std::min<std::size_t>(entry.size(), 4);
        std::copy_n(&request[kSdoValue], size_, data_.begin());
        return commit();
    }
    if (!isCompleteAccess_ && !entry.isWritable()) {
        return Abort::ReadOnly;
    }
    size_ = load<std::uint32_t>(request, kSdoValue);
    if (size_ > (isCompleteAccess_ ? data_.size() : entry.size())) {
        return Abort::Length;
    }
    done_ = std::min(size_, request.size() - kShortestMessage);
    std::copy_n(request.subspan(kShortestMessage).begin(), done_, data_.begin());
    if (done_ == size_) {
        return commit();
    }
    transfer_ = Transfer::Download;
    return Abort::None;
}

Abort SdoServer::continueDownload(ByteView request) {
    const unsigned command = request[kSdoCommand];
    if (transfer_ != Transfer::Download) {
        return Abort::UnknownCommand;
    }
    if ((command & kSdoToggle) != toggle_) {
        return Abort::Toggle;
    }
    std::size_t count = request.size() - kSegmentData;
    if (count == kShortestSegment) {
        count -= command >> 1U & 7U;
    }
    const bool isLast = (command & 1U) != 0;
    if (done_ + count > size_ || (isLast && done_ + count != size_)) {
        return Abort::Length;
    }
    std::copy_n(&request[kSegmentData], count, ByteSpan(data_).subspan(done_).begin());
    done_ += count;
    reply_[kSdoCommand] = lowByte(0x20U | toggle_);
    toggle_ ^= kSdoToggle;
    return isLast ? commit() : Abort::None;
}

Abort SdoServer::commit() {
    transfer_ = Transfer::None;
    const ByteView data = ByteView(data_).first(size_);
    return isCompleteAccess_ ? commitAllEntries(data)
                             : device_.write(*device_.objects().find(index_, subIndex_), data, isPreOp_);
}

Abort SdoServer::commitAllEntries(ByteView data) {
    ObjectDictionary& objects = device_.objects();
    Entry& countEntry = *objects.find(index_);
    std::array<std::uint8_t, 1> count{lowByte(countEntry.value)};
    if (subIndex_ == 0) {
        if (data.size() < 2) {
            return Abort::Length;
        }
        count[0] = data[0];
        data = data.subspan(2);
    }
    std::size_t expected = 0;
    for (unsigned subIndex = 1; subIndex <= count[0]; ++subIndex) {
        const Entry* entry = objects.find(index_, subIndex);
        if (entry == nullptr) {
            return Abort::NoSubIndex;
        }
        expected += entry->size();
    }
    if (data.size() != expected) {
        return Abort::Length;
    }

    // A list is emptied, filled and counted, as a master would do it entry by entry.
    const bool isList = countEntry.isWritable();
    Abort refusal = isList ? device_.write(countEntry, std::array<std::uint8_t, 1>{}, isPreOp_) : Abort::None;
    for (unsigned subIndex = 1; subIndex <= count[0] && refusal == Abort::None; ++subIndex) {
        Entry& entry = *objects.find(index_, subIndex);
        refusal = device_.write(entry, data.first(entry.size()), isPreOp_);
        data = data.subspan(entry.size());
    }
    return isList && refusal == Abort::None ? device_.write(countEntry, count, isPreOp_) : refusal;
}

}  // namespace servodesk::sim::ecat
