#include "protocols/simulation/ethercat/sii_image.h"

#include <algorithm>

#include "protocols/simulation/ethercat/eeprom_interface.h"
#include "protocols/simulation/ethercat/process_image.h"

namespace servodesk::sim::ecat {
namespace {

using SiiBytes = std::vector<std::uint8_t>;
using SmUse = SyncManagerLayout::Use;

constexpr std::size_t kSiiBytes = 2048;

template <class... Values>
void appendTo(SiiBytes& bytes, Values... values) {
    const auto append = [&](auto value) {
        bytes.resize(bytes.size() + sizeof value);
        store(bytes, bytes.size() - sizeof value, value);
    };
    (append(values), ...);
}

class SiiWriter {
public:
    explicit SiiWriter(Device& device) : model_(device.model()), objects_(device.objects()) {}

    SiiBytes write(std::uint16_t alias, std::uint32_t serial) {
        writeHeader(alias, serial);
        // The strings come first, but the other categories collect them.
        const std::pair<int, SiiBytes> categories[] = {{30, general()},
                                                       {40, fmmus()},
                                                       {41, syncManagers()},
                                                       {50, pdos(SmUse::Inputs)},
                                                       {51, pdos(SmUse::Outputs)},
                                                       {60, clockModes()}};
        addCategory(10, strings());
        for (const auto& [type, content] : categories) {
            addCategory(type, content);
        }
        image_.resize(kSiiBytes, 0xFF);
        return image_;
    }

private:
    void writeHeader(std::uint16_t alias, std::uint32_t serial) {
        image_.assign(0x80, 0);
        const auto put = [&](std::size_t word, auto value) { store(image_, 2 * word, value); };
        put(0x00, lowWord(model_.hasMailbox() ? 0x0C08 : 0x0004));  // a processor's bus, or plain pins
        put(0x04, alias);
        put(0x07, siiChecksum(image_));
        put(0x08, model_.vendor);
        put(0x0A, model_.product);
        put(0x0C, kSimulatedRevision);
        put(0x0E, serial);
        if (model_.hasMailbox()) {
            put(0x18, model_.syncManagers[0].start);
            put(0x19, model_.mailboxBytes);
            put(0x1A, model_.syncManagers[1].start);
            put(0x1B, model_.mailboxBytes);
            put(0x1C, lowWord(4));
        }
        put(0x3E, lowWord(kSiiBytes * 8 / 1024 - 1));
        put(0x3F, lowWord(1));
    }

    void addCategory(int type, SiiBytes content) {
        if (!content.empty()) {
            content.resize((content.size() + 1) / 2 * 2);
            appendTo(image_, lowWord(type), lowWord(content.size() / 2));
            image_.insert(image_.end(), content.begin(), content.end());
        }
    }

    std::uint8_t numberOf(std::string_view text) {
        if (std::ranges::find(strings_, text) == strings_.end()) {
            strings_.push_back(text);
        }
        return lowByte(std::ranges::find(strings_, text) - strings_.begin() + 1);
    }

    SiiBytes strings() const {
        SiiBytes bytes{lowByte(strings_.size())};
        for (const std::string_view text : strings_) {
            bytes.push_back(lowByte(text.size()));
            bytes.insert(bytes.end(), text.begin(), text.end());
        }
        return bytes;
    }

    SiiBytes general() {
        SiiBytes bytes(32);
        bytes[2] = bytes[3] = numberOf(model_.name);
        bytes[0] = numberOf("Simulated");
        if (model_.hasMailbox()) {
            bytes[5] = model_.hasFullCoe ? 0x2F : 0x05;
            bytes[9] = 1;  // CiA 402
        }
        bytes[16] = 0x11;  // two Ethernet ports
        return bytes;
    }

    SiiBytes fmmus() const { return model_.hasMailbox() ? SiiBytes{1, 2, 3} : SiiBytes{1, 2}; }

    SiiBytes syncManagers() {
        SiiBytes bytes;
        for (std::size_t number = 0; number < model_.syncManagers.size(); ++number) {
            const SyncManagerLayout& layout = model_.syncManagers[number];
            std::size_t length = model_.mailboxBytes;
            if (layout.use >= SmUse::Outputs) {
                ProcessImage image;
                image.resolve(objects_, number);
                // As on many real drives, a length that depends on the mapping is left to the master.
                length = model_.hasFullCoe ? 0 : image.size();
            }
            appendTo(bytes, layout.start, lowWord(length), layout.control, lowByte(0), lowByte(1),
                     layout.use);
        }
        return bytes;
    }

    SiiBytes pdos(SmUse use) {
        SiiBytes bytes;
        for (std::size_t number = 0; number < model_.syncManagers.size(); ++number) {
            if (model_.syncManagers[number].use == use) {
                forEachAssignedPdo(objects_, number, [&](std::uint16_t pdo) { addPdo(bytes, pdo, number); });
            }
        }
        return bytes;
    }

    void addPdo(SiiBytes& bytes, std::uint16_t pdo, std::size_t syncManager) {
        const Entry& count = *objects_.find(pdo);
        appendTo(bytes, pdo, lowByte(count.value), lowByte(syncManager), lowByte(0), numberOf(count.name),
                 lowWord(count.isWritable() ? 0 : 0x10));
        for (unsigned at = 1; at <= count.value; ++at) {
            const std::int64_t mapping = objects_.at(pdo, at);
            const Entry* entry = objects_.find(lowWord(mapping >> 16), lowByte(mapping >> 8));
            appendTo(bytes, lowWord(mapping >> 16), lowByte(mapping >> 8),
                     lowByte(entry != nullptr ? numberOf(entry->name) : 0),
                     lowByte(entry != nullptr ? lowByte(entry->type) : 0), lowByte(mapping), lowWord(0));
        }
    }

    SiiBytes clockModes() {
        SiiBytes bytes;
        if (model_.clockBytes != 0) {
            bytes.resize(24);
            store<std::uint16_t>(bytes, 14, 0x0300);  // the activation word
            store<std::uint16_t>(bytes, 16, 1);       // SYNC0 once a cycle
            bytes[18] = numberOf("DC");
        }
        return bytes;
    }

    const DeviceModel& model_;
    ObjectDictionary& objects_;
    SiiBytes image_;
    std::vector<std::string_view> strings_;
};

}  // namespace

std::vector<std::uint8_t> makeSiiImage(Device& device, std::uint16_t alias, std::uint32_t serial) {
    return SiiWriter(device).write(alias, serial);
}

}  // namespace servodesk::sim::ecat
