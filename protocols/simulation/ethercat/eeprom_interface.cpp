#include "protocols/simulation/ethercat/eeprom_interface.h"

#include <utility>

namespace servodesk::sim::ecat {
namespace {

constexpr unsigned kEepromRead = 0x0100;
constexpr unsigned kEepromWrite = 0x0200;
constexpr unsigned kEepromReload = 0x0400;
constexpr unsigned kEepromChecksumError = 0x0800;
constexpr unsigned kEepromCommandError = 0x2000;
constexpr unsigned kEepromWriteError = 0x4000;
constexpr unsigned kEepromBusy = 0x8000;
constexpr Time kEepromReadTime = 150 * kMicrosecond;
constexpr Time kEepromWriteTime = 3 * kMillisecond;
constexpr std::size_t kSiiAliasByte = 8;
constexpr std::size_t kSiiChecksumByte = 14;

}  // namespace

std::uint8_t siiChecksum(ByteView image) {
    unsigned crc = 0xFF;
    for (const std::uint8_t byte : image.first(kSiiChecksumByte)) {
        crc ^= byte;
        for (int bit = 0; bit < 8; ++bit) {
            crc = (crc << 1U ^ ((crc & 0x80U) != 0 ? 0x07U : 0U)) & 0xFFU;
        }
    }
    return lowByte(crc);
}

EepromInterface::EepromInterface(Memory& memory, std::vector<std::uint8_t> image, std::size_t readBytes)
    : memory_(memory), image_(std::move(image)), readBytes_(readBytes) {}

void EepromInterface::reset() {
    isWriteEnabled_ = isCommanded_ = false;
    doneAt_ = kNever;
    loadConfiguration();
    showStatus(0);
}

void EepromInterface::loadConfiguration() {
    hasBadChecksum_ = siiChecksum(image_) != image_[kSiiChecksumByte];
    if (!hasBadChecksum_) {
        store(memory_, reg::kPdiControl, load<std::uint16_t>(image_));
        store(memory_, reg::kAlias, load<std::uint16_t>(image_, kSiiAliasByte));
    }
}

void EepromInterface::showStatus(unsigned bits) {
    store(memory_, reg::kEepromControl,
          lowWord(bits | (readBytes_ == 8 ? 0x40U : 0U) | (hasBadChecksum_ ? kEepromChecksumError : 0U)));
}

bool EepromInterface::writeRegister(std::size_t address, std::uint8_t value) {
    if (address == reg::kEepromOffer) {
        memory_[address] = value & 3U;
        if ((value & 2U) != 0) {
            memory_[reg::kEepromTaken] = 0;
        }
        return true;
    }
    if (((memory_[reg::kEepromOffer] | memory_[reg::kEepromTaken]) & 1U) != 0 || doneAt_ != kNever) {
        return false;
    }
    if (address == reg::kEepromControl) {
        isWriteEnabled_ = (value & 1U) != 0;
    } else if (address == reg::kEepromControl + 1) {
        command_ = (value & 7U) << 8U;
        isCommanded_ = true;
    } else {
        memory_[address] = value;
    }
    return true;
}

void EepromInterface::startCommand(Time now) {
    const bool mayWrite = std::exchange(isWriteEnabled_, false);
    if (!std::exchange(isCommanded_, false)) {
        return;
    }
    if (command_ == kEepromWrite && !mayWrite) {
        showStatus(kEepromWriteError);
    } else if (command_ == kEepromRead || command_ == kEepromWrite || command_ == kEepromReload) {
        doneAt_ = now + (command_ == kEepromWrite ? kEepromWriteTime : kEepromReadTime);
        showStatus(kEepromBusy | command_);
    } else {
        showStatus(command_ == 0 ? 0 : kEepromCommandError);
    }
}

void EepromInterface::catchUp(Time now) {
    if (now < doneAt_) {
        return;
    }
    doneAt_ = kNever;
    const std::size_t first = 2 * std::size_t{load<std::uint32_t>(memory_, reg::kEepromAddress)};
    if (command_ == kEepromReload) {
        loadConfiguration();
    } else if (first >= image_.size()) {
        showStatus(kEepromCommandError);
        return;
    } else if (command_ == kEepromWrite) {
        store(image_, first, load<std::uint16_t>(memory_, reg::kEepromData));
    } else {
        for (std::size_t byte = 0; byte < readBytes_; ++byte) {
            memory_[reg::kEepromData + byte] = image_[(first + byte) % image_.size()];
        }
    }
    showStatus(0);
}

bool EepromInterface::takeOver() {
    memory_[reg::kEepromTaken] |= lowByte(memory_[reg::kEepromOffer] & 1U);
    return memory_[reg::kEepromTaken] != 0;
}

void EepromInterface::setAlias(std::uint16_t alias) {
    store(image_, kSiiAliasByte, alias);
    image_[kSiiChecksumByte] = siiChecksum(image_);
}

}  // namespace servodesk::sim::ecat
