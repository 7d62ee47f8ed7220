// Which datagrams are meant for a slave, and what they add to the working counter.

#include <algorithm>

#include "protocols/simulation/ethercat/slave_controller.h"

namespace servodesk::sim::ecat {
namespace {

using ethercat::Command;

/// The longest that a datagram's length field can say, and a byte for a mapping that starts inside one.
using DatagramScratch = std::array<std::uint8_t, 0x800>;

unsigned workingCount(bool wasRead, bool wasWritten, bool isReadWrite) {
    const unsigned perWrite = isReadWrite ? 2 : 1;
    return (wasRead ? 1 : 0) + (wasWritten ? perWrite : 0);
}

}  // namespace

void SlaveController::process(ethercat::DatagramEdit datagram, const Passage& passage) {
    const Command command = datagram.command();
    if (command == Command::Nop || command > Command::Frmw) {
        return;
    }
    passage_ = passage;
    const bool isLogical = command >= Command::Lrd && command <= Command::Lrw;
    const unsigned count = isLogical ? processLogical(datagram) : processPhysical(datagram);
    datagram.setWorkingCounter(lowWord(datagram.workingCounter() + count));
}

unsigned SlaveController::processPhysical(ethercat::DatagramEdit datagram) {
    const Command command = datagram.command();
    const std::uint16_t slave = datagram.slave();
    const bool isBroadcast = command >= Command::Brd && command <= Command::Brw;
    bool isAddressed = isBroadcast || slave == 0;
    if ((command >= Command::Fprd && command <= Command::Fprw) || command == Command::Frmw) {
        isAddressed =
            slave == load<std::uint16_t>(memory_, reg::kStation) ||
            ((memory_[reg::kAliasEnable] & 1U) != 0 && slave == load<std::uint16_t>(memory_, reg::kAlias));
    } else {
        datagram.setSlave(lowWord(slave + 1));
    }
    if (command >= Command::Armw) {
        return exchange(datagram.offset(), datagram.data(), isAddressed, !isAddressed, false);
    }
    if (!isAddressed) {
        return 0;
    }
    // Each way of addressing has a read, a write and a read-write command, in that order.
    const int kind = (static_cast<int>(command) - 1) % 3;
    return exchange(datagram.offset(), datagram.data(), kind != 1, kind != 0, isBroadcast);
}

unsigned SlaveController::exchange(std::size_t address, ByteSpan data, bool reads, bool writes,
                                   bool isBroadcast) {
    if (!reads) {
        return workingCount(false, write(address, data), false);
    }
    DatagramScratch scratch;
    const ByteSpan incoming = ByteSpan(scratch).first(data.size());
    std::ranges::copy(data, incoming.begin());
    const bool wasRead = read(address, data);
    if (isBroadcast) {
        std::ranges::transform(data, incoming, data.begin(),
                               [](auto own, auto other) { return lowByte(own | other); });
    }
    return workingCount(wasRead, writes && write(address, incoming), true);
}

unsigned SlaveController::processLogical(ethercat::DatagramEdit datagram) {
    const Command command = datagram.command();
    const auto transferAll = [&](bool isWrite) {
        bool isAnyDone = false;
        for (std::size_t fmmu = 0; fmmu < model_.fmmuCount; ++fmmu) {
            isAnyDone = transferMapped(fmmu, datagram, isWrite) || isAnyDone;
        }
        return isAnyDone;
    };
    // Outputs go first, since inputs may be mapped over them.
    const bool wasWritten = command != Command::Lrd && transferAll(true);
    const bool wasRead = command != Command::Lwr && transferAll(false);
    return workingCount(wasRead, wasWritten, command == Command::Lrw);
}

bool SlaveController::transferMapped(std::size_t fmmu, ethercat::DatagramEdit datagram, bool isWrite) {
    const ByteView entry = ByteView(memory_).subspan(reg::kFmmus + 16 * fmmu, 16);
    const std::uint64_t length = load<std::uint16_t>(entry, 4);
    if ((entry[12] & 1U) == 0 || (entry[11] & (isWrite ? 2U : 1U)) == 0 || length == 0) {
        return false;
    }
    // From here on, everything is in bits.
    const std::uint64_t logical = load<std::uint32_t>(entry);
    const std::uint64_t mappedFirst = 8 * logical + (entry[6] & 7U);
    const std::uint64_t mappedEnd = 8 * (logical + length - 1) + (entry[7] & 7U) + 1;
    const ByteSpan data = datagram.data();
    const std::uint64_t dataFirst = 8 * std::uint64_t{datagram.address()};
    const std::uint64_t first = std::max(mappedFirst, dataFirst);
    const std::uint64_t end = std::min(mappedEnd, dataFirst + 8 * data.size());
    if (first >= end) {
        return false;
    }
    const std::size_t count = end - first;
    const std::size_t inData = first - dataFirst;
    const std::size_t physical =
        8U * load<std::uint16_t>(entry, 8) + (entry[10] & 7U) + (first - mappedFirst);
    if ((count | inData | physical) % 8 == 0) {
        const ByteSpan bytes = data.subspan(inData / 8, count / 8);
        return isWrite ? write(physical / 8, bytes) : read(physical / 8, bytes);
    }

    DatagramScratch scratch;
    const ByteSpan bytes = ByteSpan(scratch).first((physical % 8 + count + 7) / 8);
    if (physical / 8 + bytes.size() > kMemoryBytes) {
        return false;
    }
    std::copy_n(&memory_[physical / 8], bytes.size(), bytes.begin());
    if (isWrite) {
        copyBits(data, inData, bytes, physical % 8, count);
        return write(physical / 8, bytes);
    }
    const bool wasRead = read(physical / 8, bytes);
    if (wasRead) {
        copyBits(bytes, physical % 8, data, inData, count);
    }
    return wasRead;
}

}  // namespace servodesk::sim::ecat
