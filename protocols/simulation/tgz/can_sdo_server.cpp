#include "protocols/simulation/tgz/can_sdo_server.h"

#include <algorithm>

namespace servodesk::sim {

using ecat::Abort;
using ecat::lowByte;

namespace {

/// The top three bits of a request.
enum ClientCommand : unsigned { SendSegment, StartSending, StartFetching, FetchSegment, Abandon };

constexpr unsigned kToggleBit = 0x10;
constexpr std::size_t kSegmentBytes = 7;
constexpr std::size_t kExpeditedBytes = 4;

}  // namespace

ecat::Entry* findOnCan(ecat::Device& drive, unsigned index, unsigned subIndex) {
    const unsigned page = index >> 8U;
    const bool isOfEthercat = page == 0x17 || page == 0x1B || page == 0x1C || page == 0x50 || page == 0x51;
    return isOfEthercat ? nullptr : drive.objects().find(index, subIndex);
}

std::optional<CanData> CanSdoServer::answer(const CanData& request) {
    reply_ = {};
    written_ = nullptr;
    const unsigned command = request[0] >> 5U;
    Abort refusal = Abort::UnknownCommand;
    if (command == Abandon) {
        reset();
        return std::nullopt;
    }
    if (command == SendSegment) {
        refusal = continueDownload(request);
    } else if (command == FetchSegment) {
        refusal = continueUpload(request[0]);
    } else if (const Abort missing = select(request); command == StartFetching) {
        refusal = missing != Abort::None ? missing : startUpload();
    } else if (command == StartSending) {
        refusal = missing != Abort::None ? missing : startDownload(request);
    }
    if (refusal != Abort::None) {
        reset();
        reply_ = {0x80, address_[0], address_[1], address_[2]};
        ecat::store(reply_, 4, refusal);
    }
    return reply_;
}

Abort CanSdoServer::select(const CanData& request) {
    reset();
    toggle_ = 0;
    address_ = {request[1], request[2], request[3]};
    std::ranges::copy(address_, &reply_[1]);
    const auto index = ecat::load<std::uint16_t>(request, 1);
    entry_ = findOnCan(drive_, index, request[3]);
    if (entry_ != nullptr) {
        return Abort::None;
    }
    return findOnCan(drive_, index) != nullptr ? Abort::NoSubIndex : Abort::NoObject;
}

Abort CanSdoServer::startUpload() {
    if (entry_->index == 0x1003 && entry_->subIndex > drive_.objects().at(0x1003)) {
        return Abort::NoData;
    }
    drive_.showEverything();
    const ecat::ByteView content = entry_->content();
    if (content.size() <= kExpeditedBytes) {
        reply_[0] = lowByte(0x43U | (kExpeditedBytes - content.size()) << 2U);
        std::ranges::copy(content, &reply_[4]);
    } else {
        reply_[0] = 0x41;
        ecat::store(reply_, 4, static_cast<std::uint32_t>(content.size()));
        data_.assign(content.begin(), content.end());
        transfer_ = Transfer::Upload;
    }
    return Abort::None;
}

Abort CanSdoServer::startDownload(const CanData& request) {
    if (!entry_->isWritable()) {
        return Abort::ReadOnly;
    }
    reply_[0] = 0x60;
    const bool hasSize = (request[0] & 1U) != 0;
    if ((request[0] & 2U) != 0) {
        const std::size_t size =
            hasSize ? kExpeditedBytes - (request[0] >> 2U & 3U) : std::min(entry_->size(), kExpeditedBytes);
        const ecat::ByteView value = ecat::ByteView(request).subspan(4, size);
        data_.assign(value.begin(), value.end());
        return commit();
    }
    if (drive_.isStrict()) {
        return Abort::UnknownCommand;
    }
    announcedSize_.reset();
    if (hasSize) {
        announcedSize_ = ecat::load<std::uint32_t>(request, 4);
    }
    data_.clear();
    transfer_ = Transfer::Download;
    return announcedSize_.value_or(0) > entry_->size() ? Abort::TooLong : Abort::None;
}

Abort CanSdoServer::vetSegment(Transfer wanted, unsigned command) const {
    if (transfer_ != wanted) {
        return Abort::UnknownCommand;
    }
    return (command & kToggleBit) == toggle_ ? Abort::None : Abort::Toggle;
}

Abort CanSdoServer::continueUpload(unsigned command) {
    if (const Abort refusal = vetSegment(Transfer::Upload, command); refusal != Abort::None) {
        return refusal;
    }
    const std::size_t count = std::min(data_.size(), kSegmentBytes);
    std::copy_n(data_.begin(), count, &reply_[1]);
    data_.erase(data_.begin(), data_.begin() + static_cast<std::ptrdiff_t>(count));
    reply_[0] = lowByte(toggle_ | (kSegmentBytes - count) << 1U | (data_.empty() ? 1U : 0U));
    toggle_ ^= kToggleBit;
    transfer_ = data_.empty() ? Transfer::None : transfer_;
    return Abort::None;
}

Abort CanSdoServer::continueDownload(const CanData& request) {
    if (const Abort refusal = vetSegment(Transfer::Download, request[0]); refusal != Abort::None) {
        return refusal;
    }
    std::copy_n(&request[1], kSegmentBytes - (request[0] >> 1U & 7U), std::back_inserter(data_));
    reply_[0] = lowByte(0x20U | toggle_);
    toggle_ ^= kToggleBit;
    if (data_.size() > entry_->size()) {
        return Abort::TooLong;
    }
    if ((request[0] & 1U) == 0) {
        return Abort::None;
    }
    return data_.size() == announcedSize_.value_or(data_.size()) ? commit() : Abort::Length;
}

Abort CanSdoServer::commit() {
    reset();
    if (entry_->bytes.empty()) {
        if (data_.size() != entry_->size()) {
            return data_.size() > entry_->size() ? Abort::TooLong : Abort::TooShort;
        }
        CanData number{};
        std::ranges::copy(data_, number.begin());
        const std::int64_t value = entry_->fitted(ecat::load<std::int64_t>(number));
        if (const Abort refusal = vet_(*entry_, value); refusal != Abort::None) {
            return refusal;
        }
        if (value < entry_->least || value > entry_->most) {
            return value < entry_->least ? Abort::TooLow : Abort::TooHigh;
        }
    }
    const Abort refusal = drive_.write(*entry_, data_, true);
    written_ = refusal == Abort::None ? entry_ : nullptr;
    return refusal;
}

}  // namespace servodesk::sim
