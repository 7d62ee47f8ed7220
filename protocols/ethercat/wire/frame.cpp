#include "protocols/ethercat/wire/frame.h"

#include <algorithm>

namespace servodesk::ethercat {
namespace {

constexpr std::size_t kEtherTypeAt = 12;
constexpr std::size_t kEthercatHeaderAt = 14;
constexpr unsigned kDatagramsType = 1;

}  // namespace

[[gnu::hot]] bool isEthercat(std::span<const std::uint8_t> frame) {
    return frame.size() >= kEthercatHeaderAt &&
           (frame[kEtherTypeAt] << 8U | frame[kEtherTypeAt + 1]) == kEtherType;
}

[[gnu::hot]] bool isWellFormed(std::span<const std::uint8_t> frame) {
    if (!isEthercat(frame) || frame.size() < kFrameHeaderBytes) {
        return false;
    }
    const unsigned header = load<std::uint16_t>(frame, kEthercatHeaderAt);
    const std::size_t end = kFrameHeaderBytes + (header & 0x7FFU);
    if (header >> 12U != kDatagramsType || end > frame.size()) {
        return false;
    }
    for (std::size_t at = kFrameHeaderBytes; at + kDatagramOverhead <= end;) {
        const unsigned lengthWord = load<std::uint16_t>(frame, at + 6);
        at += (lengthWord & 0x7FFU) + kDatagramOverhead;
        if ((lengthWord & 0x8000U) == 0) {
            return at == end;
        }
    }
    return false;
}

Frame::Frame(const MacAddress& source) {
    std::fill_n(bytes_.begin(), source.size(), 0xFF);
    std::ranges::copy(source, bytes_.begin() + source.size());
    bytes_[kEtherTypeAt] = kEtherType >> 8U;
    bytes_[kEtherTypeAt + 1] = kEtherType & 0xFFU;
}

DatagramEdit Frame::add(Command command, std::uint32_t address, std::size_t dataBytes) {
    if (!isEmpty()) {
        bytes_[lastDatagram_ + 7] |= 0x80U;
    }
    lastDatagram_ = used_;
    used_ += kDatagramOverhead + dataBytes;
    bytes_[lastDatagram_] = static_cast<std::uint8_t>(command);
    store(bytes_, lastDatagram_ + 2, address);
    store(bytes_, lastDatagram_ + 6, static_cast<std::uint16_t>(dataBytes));
    store(bytes_, kEthercatHeaderAt,
          static_cast<std::uint16_t>((used_ - kFrameHeaderBytes) | kDatagramsType << 12U));
    return DatagramEdit(std::span(bytes_).subspan(lastDatagram_, used_ - lastDatagram_));
}

}  // namespace servodesk::ethercat
