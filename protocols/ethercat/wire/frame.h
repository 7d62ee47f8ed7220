#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <span>

/// EtherCAT frames, read and built in place. Nothing here allocates.
namespace servodesk::ethercat {

constexpr std::uint16_t kEtherType = 0x88A4;
constexpr std::size_t kShortestFrame = 60;
constexpr std::size_t kLongestFrame = 1514;
/// Ethernet's header and EtherCAT's.
constexpr std::size_t kFrameHeaderBytes = 16;
constexpr std::size_t kDatagramHeaderBytes = 10;
/// The header and the working counter.
constexpr std::size_t kDatagramOverhead = 12;
constexpr std::size_t kMostDatagramData = kLongestFrame - kFrameHeaderBytes - kDatagramOverhead;

using MacAddress = std::array<std::uint8_t, 6>;

enum class Command : std::uint8_t {
    Nop,
    Aprd,
    Apwr,
    Aprw,
    Fprd,
    Fpwr,
    Fprw,
    Brd,
    Bwr,
    Brw,
    Lrd,
    Lwr,
    Lrw,
    Armw,
    Frmw
};

/// Little-endian, at any alignment. The bytes must be there.
template <class T>
T load(std::span<const std::uint8_t> bytes, std::size_t offset = 0) {
    T value;
    std::memcpy(&value, bytes.data() + offset, sizeof value);
    return value;
}

template <class T>
void store(std::span<std::uint8_t> bytes, std::size_t offset, T value) {
    std::memcpy(bytes.data() + offset, &value, sizeof value);
}

/// One datagram of a frame. `Byte` is const for a frame that is only read.
template <class Byte>
class DatagramIn {
public:
    DatagramIn() = default;
    explicit DatagramIn(std::span<Byte> bytes) : bytes_(bytes) {}

    Command command() const { return static_cast<Command>(bytes_[0]); }
    std::uint8_t index() const { return bytes_[1]; }
    /// The logical address, which is slave() and offset() together.
    std::uint32_t address() const { return load<std::uint32_t>(bytes_, 2); }
    std::uint16_t slave() const { return load<std::uint16_t>(bytes_, 2); }
    std::uint16_t offset() const { return load<std::uint16_t>(bytes_, 4); }
    std::span<Byte> data() const {
        return bytes_.subspan(kDatagramHeaderBytes, bytes_.size() - kDatagramOverhead);
    }
    std::uint16_t workingCounter() const { return load<std::uint16_t>(bytes_, bytes_.size() - 2); }

    void setIndex(std::uint8_t index) const { bytes_[1] = index; }
    void setSlave(std::uint16_t slave) const { store(bytes_, 2, slave); }
    void setWorkingCounter(std::uint16_t count) const { store(bytes_, bytes_.size() - 2, count); }

private:
    std::span<Byte> bytes_;
};

using DatagramView = DatagramIn<const std::uint8_t>;
using DatagramEdit = DatagramIn<std::uint8_t>;

bool isEthercat(std::span<const std::uint8_t> frame);
/// It is EtherCAT, and its datagrams end where its header says, inside the frame.
bool isWellFormed(std::span<const std::uint8_t> frame);

/// Of a frame that isWellFormed().
template <class Byte, class Visit>
void forEachDatagram(std::span<Byte> frame, const Visit& visit) {
    for (std::size_t at = kFrameHeaderBytes, more = 1; more != 0;) {
        const std::size_t lengthWord = load<std::uint16_t>(frame, at + 6);
        const std::size_t size = (lengthWord & 0x7FFU) + kDatagramOverhead;
        visit(DatagramIn<Byte>(frame.subspan(at, size)));
        at += size;
        more = lengthWord & 0x8000U;
    }
}

/// A broadcast frame that is being built, or is sent again and again.
class Frame {
public:
    explicit Frame(const MacAddress& source = {});

    bool fits(std::size_t dataBytes) const { return used_ + kDatagramOverhead + dataBytes <= kLongestFrame; }
    /// If it fits(). Its data is zero.
    DatagramEdit add(Command command, std::uint32_t address, std::size_t dataBytes);
    bool isEmpty() const { return used_ == kFrameHeaderBytes; }

    /// With its padding.
    std::span<std::uint8_t> bytes() {
        return {bytes_.data(), used_ < kShortestFrame ? kShortestFrame : used_};
    }
    std::span<const std::uint8_t> bytes() const {
        return {bytes_.data(), used_ < kShortestFrame ? kShortestFrame : used_};
    }

private:
    std::array<std::uint8_t, kLongestFrame> bytes_{};
    std::size_t used_ = kFrameHeaderBytes;
    std::size_t lastDatagram_ = 0;
};

constexpr std::uint32_t physicalAddress(std::uint16_t slave, std::uint16_t offset) {
    return slave | std::uint32_t{offset} << 16U;
}

}  // namespace servodesk::ethercat
