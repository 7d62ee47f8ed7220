#include "protocols/simulation/ethercat/device.h"

#include <algorithm>
#include <utility>

namespace servodesk::sim::ecat {
namespace {

constexpr unsigned kErrorRegister = 0x1001;
constexpr unsigned kErrorHistory = 0x1003;
constexpr unsigned kStoreParameters = 0x1010;
constexpr unsigned kRestoreParameters = 0x1011;
constexpr std::int64_t kSaveSignature = 0x65766173;
constexpr std::int64_t kLoadSignature = 0x64616F6C;

constexpr ObjectSpec kCommunicationObjects[] = {
    {0x1000, 0, "Device type", DataType::U32, Access::Read, 0x00020192},
    {kErrorRegister, 0, "Error register", DataType::U8, Access::Input},
    {kStoreParameters, 0, "Store parameters", DataType::U8, Access::Read, 1},
    {kStoreParameters, 1, "Store all", DataType::U32, Access::Command, 1},
    {kRestoreParameters, 0, "Restore default parameters", DataType::U8, Access::Read, 1},
    {kRestoreParameters, 1, "Restore all", DataType::U32, Access::Command, 1},
    {0x1018, 0, "Identity", DataType::U8, Access::Read, 4},
};

/// Their indices are those of kOutputSync.
constexpr ObjectSpec kSyncObjects[] = {
    {kOutputSync, 0x00, "Synchronisation", DataType::U8, Access::Read, 0x20},
    {kOutputSync, 0x01, "Synchronisation type", DataType::U16, Access::Command, 0, 0, 0x22},
    {kOutputSync, 0x02, "Cycle time", DataType::U32, Access::Command},
    {kOutputSync, 0x0B, "Missed events", DataType::U16},
    {kOutputSync, 0x20, "Synchronisation error", DataType::Bit},
};

}  // namespace

Device::Device(DeviceModel model, const EthercatSlaveOptions& options)
    : model_(std::move(model)), isStrict_(options.isStrictAboutSync) {}

void Device::addCommunicationObjects(std::uint32_t serial, std::size_t errorHistory) {
    objects_.add(kCommunicationObjects);
    objects_.add({0x1018, 1, "Vendor", DataType::U32, Access::Read, model_.vendor});
    objects_.add({0x1018, 2, "Product code", DataType::U32, Access::Read, model_.product});
    objects_.add({0x1018, 3, "Revision", DataType::U32, Access::Read, kSimulatedRevision});
    objects_.add({0x1018, 4, "Serial number", DataType::U32, Access::Read, serial});
    objects_.addList({kErrorHistory, 0, "Error history"}, {}, errorHistory);
    objects_.add({kErrorHistory, 0, "Error history", DataType::U8, Access::Command, 0, 0, 0});

    std::vector<std::uint32_t> uses;
    uses.reserve(model_.syncManagers.size());
    for (const SyncManagerLayout& layout : model_.syncManagers) {
        uses.push_back(static_cast<std::uint32_t>(layout.use));
    }
    objects_.addList({0x1C00, 0, "Sync manager types", DataType::U8}, uses);
    for (const unsigned index : {kOutputSync, kInputSync}) {
        objects_.add(kSyncObjects, index - kOutputSync);
        // Bit 0 is free run, bit 1 the frame, and bit 2 SYNC0.
        objects_.add({lowWord(index), 4, "Supported types", DataType::U16, Access::Read, isStrict_ ? 4 : 7});
        objects_.add(
            {lowWord(index), 5, "Shortest cycle", DataType::U32, Access::Read, model_.shortestCycle});
    }
}

void Device::restart() {
    objects_.loadStored();
    emergencies_.clear();
    onRestart();
}

Abort Device::write(Entry& entry, ByteView data, bool isPreOp) {
    if (!entry.isWritable()) {
        return Abort::ReadOnly;
    }
    if (!entry.bytes.empty() && data.size() <= entry.size()) {
        std::fill(std::ranges::copy(data, entry.bytes.begin()).out, entry.bytes.end(), 0);
        return Abort::None;
    }
    if (data.size() != entry.size()) {
        return Abort::Length;
    }
    std::int64_t value = 0;
    std::memcpy(&value, data.data(), data.size());
    value = entry.fitted(value);
    if (entry.access == Access::Layout && !isPreOp) {
        return Abort::WrongState;
    }
    if (value < entry.least || value > entry.most) {
        return Abort::Range;
    }
    if ((entry.index == kStoreParameters && value != kSaveSignature) ||
        (entry.index == kRestoreParameters && value != kLoadSignature)) {
        return Abort::NotStored;
    }
    const Abort refusal = entry.access == Access::Layout ? vetLayout(entry, value) : vet(entry, value);
    if (refusal == Abort::None) {
        assign(entry, value);
    }
    return refusal;
}

void Device::assign(Entry& entry, std::int64_t value) {
    if (entry.index == kStoreParameters) {
        if (!eepromForgets_) {
            objects_.storeSettings();
        }
    } else if (entry.index == kRestoreParameters) {
        objects_.forgetStored();
    } else {
        entry.value = entry.fitted(value);
        onWritten(entry);
    }
}

Abort Device::vetLayout(const Entry& entry, std::int64_t value) {
    const bool isAssignment = entry.index >= kAssignments;
    const bool isOutput =
        isAssignment ? model_.syncManagers[entry.index - kAssignments].use == SyncManagerLayout::Use::Outputs
                     : entry.index < 0x1A00;
    const auto vetItem = [&](std::int64_t item) {
        if (!isAssignment) {
            return vetMapping(isOutput, item);
        }
        const bool isPdo = Extent{isOutput ? 0x1600U : 0x1A00U, 0x200}.touches(lowWord(item));
        return isPdo && objects_.find(lowWord(item)) != nullptr ? Abort::None : Abort::Range;
    };
    if (entry.subIndex != 0) {
        if (objects_.at(entry.index) != 0) {
            return Abort::CountNotZero;
        }
        return value == 0 ? Abort::None : vetItem(value);
    }
    for (unsigned subIndex = 1; subIndex <= value; ++subIndex) {
        if (const Abort refusal = vetItem(objects_.at(entry.index, subIndex)); refusal != Abort::None) {
            return refusal;
        }
    }
    return Abort::None;
}

Abort Device::vetMapping(bool isOutput, std::int64_t mapping) {
    const std::uint16_t index = lowWord(mapping >> 16);
    const std::size_t bits = lowByte(mapping);
    if (index == 0) {
        return bits == 0 ? Abort::NotMappable : Abort::None;
    }
    const Entry* mapped = objects_.find(index, lowByte(mapping >> 8));
    const bool fits = mapped != nullptr && mapped->bits() == bits &&
                      mapped->access == (isOutput ? Access::Output : Access::Input);
    return fits ? Abort::None : Abort::NotMappable;
}

void Device::send(const Emergency& emergency) {
    objects_.at(kErrorRegister) = emergency.errorRegister;
    if (!emergencies_.isFull()) {
        emergencies_.push() = emergency;
    }
}

void Device::reportError(std::uint16_t code, std::uint16_t detail, std::uint8_t errorRegister) {
    send({code, errorRegister, {lowByte(detail), lowByte(detail >> 8U)}});
    std::int64_t& count = objects_.at(kErrorHistory);
    if (objects_.find(kErrorHistory, lowByte(count + 1)) != nullptr) {
        ++count;
    }
    for (unsigned subIndex = lowByte(count); subIndex > 1; --subIndex) {
        objects_.at(kErrorHistory, subIndex) = objects_.at(kErrorHistory, subIndex - 1);
    }
    objects_.at(kErrorHistory, 1) = std::int64_t{detail} << 16 | code;
}

void Device::reportReset(std::uint8_t errorRegister) {
    send({0, errorRegister});
}

double Device::interpolationS(Cadence cadence, Time configured) const {
    // A strict drive believes what it was told. Another does so while the frames' jitter can explain the
    // rest.
    const bool isBelieved =
        isStrict_ || (!cadence.isSynchronous && std::abs(cadence.period - configured) < configured / 5);
    return toSeconds(Nanoseconds(std::max(isBelieved ? configured : cadence.period, model_.shortestCycle)));
}

}  // namespace servodesk::sim::ecat
