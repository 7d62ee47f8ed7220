#include "protocols/ethercat/slave/sii.h"

#include <algorithm>

#include "protocols/base/text.h"
#include "protocols/ethercat/slave/device_text.h"

namespace servodesk::ethercat {
namespace {

using SiiBytes = std::span<const std::uint8_t>;

enum SiiType : std::uint16_t {
    Strings = 10,
    General = 30,
    SyncManagers = 41,
    TxPdos = 50,
    RxPdos = 51,
    Clocks = 60,
    End = 0xFFFF
};

constexpr std::size_t kSiiChecksumAt = 14;
constexpr std::size_t kSiiMailboxAt = 0x30;
constexpr std::size_t kSiiProtocolsAt = 0x38;
constexpr std::size_t kSiiSizeAt = 0x7C;
constexpr std::size_t kMostSiiSyncManagers = 32;

/// Each read...() is false if its category is cut short.
class SiiParser {
public:
    SiiContent parse(SiiBytes image) {
        description_.identity = siiIdentity(image.subspan(kSiiIdentityAt));
        content_.mailboxProtocols = load<std::uint16_t>(image, kSiiProtocolsAt);
        const bool isWhole = readCategories(image.first(std::min(image.size(), siiSize(image))));
        readMailbox(image.subspan(kSiiMailboxAt));
        if (description_.hasMailbox() && (content_.mailboxProtocols & 0x04U) != 0) {
            description_.coe = abilities_;
        }
        for (const std::size_t number : {orderString_, nameString_}) {
            if (number >= 1 && number <= content_.strings.size() && !content_.strings[number - 1].empty()) {
                description_.name = content_.strings[number - 1];
            }
        }
        if (siiChecksum(image) != image[kSiiChecksumAt]) {
            content_.problem = Text::tr("The EEPROM's checksum is wrong.");
        } else if (!isWhole) {
            content_.problem = Text::tr("The EEPROM's categories are cut short.");
        }
        content_.description = std::move(description_);
        return std::move(content_);
    }

private:
    bool readCategories(SiiBytes image) {
        bool isWhole = true;
        SiiBytes rest = image.subspan(kSiiHeaderBytes);
        while (rest.size() >= SiiCategory::kHeaderBytes) {
            const std::optional<SiiCategory> category = SiiCategory::from(rest);
            if (!category) {
                return isWhole;
            }
            rest = rest.subspan(SiiCategory::kHeaderBytes);
            if (category->bytes > rest.size()) {
                return false;
            }
            content_.categories.push_back(category->type);
            isWhole = readCategory(category->type, rest.first(category->bytes)) && isWhole;
            rest = rest.subspan(category->bytes);
        }
        // A full EEPROM has no room for the end mark.
        return isWhole &&
               (image.size() == siiSize(image) || (rest.size() >= 2 && load<std::uint16_t>(rest) == End));
    }

    bool readCategory(std::uint16_t type, SiiBytes data) {
        switch (type) {
            case Strings: return readStrings(data);
            case General: return readGeneral(data);
            case SyncManagers: return readSyncManagers(data);
            case TxPdos: return readPdos(data, false);
            case RxPdos: return readPdos(data, true);
            case Clocks: readClocks(data); return true;
            default: return true;
        }
    }

    bool readStrings(SiiBytes data) {
        for (std::size_t left = data.empty() ? 0 : data[0], at = 1; left > 0; --left) {
            if (at >= data.size() || at + 1 + data[at] > data.size()) {
                return false;
            }
            content_.strings.push_back(deviceText(data.subspan(at + 1, data[at])));
            at += 1U + data[at];
        }
        return true;
    }

    bool readGeneral(SiiBytes data) {
        if (data.size() < 12) {
            return false;
        }
        orderString_ = data[2];
        nameString_ = data[3];
        abilities_ = {.sdoInformation = (data[5] & 0x02U) != 0,
                      .pdoAssign = (data[5] & 0x04U) != 0,
                      .pdoConfig = (data[5] & 0x08U) != 0,
                      .completeAccess = (data[5] & 0x20U) != 0};
        description_.needsLrdAndLwr = (data[11] & 0x02U) != 0;
        return true;
    }

    bool readSyncManagers(SiiBytes data) {
        for (; data.size() >= 8 && description_.syncManagers.size() < kMostSiiSyncManagers;
             data = data.subspan(8)) {
            const auto use = data[7] <= 4 ? static_cast<SyncManager::Use>(data[7]) : SyncManager::Use::None;
            description_.syncManagers.push_back(
                {use, load<std::uint16_t>(data), load<std::uint16_t>(data, 2), data[4]});
        }
        return data.empty();
    }

    bool readPdos(SiiBytes data, bool isOutput) {
        while (data.size() >= 8 && data.size() >= 8U * (1U + data[2])) {
            Pdo pdo{
                .index = load<std::uint16_t>(data), .isOutput = isOutput, .isFixed = (data[6] & 0x10U) != 0};
            if (data[3] < kMostSiiSyncManagers) {
                pdo.syncManager = data[3];
            }
            for (std::size_t number = 1; number <= data[2]; ++number) {
                const SiiBytes entry = data.subspan(8 * number);
                pdo.entries.push_back({load<std::uint16_t>(entry), entry[2], entry[5]});
            }
            data = data.subspan(8U * (1U + data[2]));
            description_.pdos.push_back(std::move(pdo));
        }
        return data.empty();
    }

    void readClocks(SiiBytes data) {
        for (; data.size() >= 24 && !description_.clock; data = data.subspan(24)) {
            if (const auto assignActivate = load<std::uint16_t>(data, 14); (assignActivate & 0x0200U) != 0) {
                description_.clock = {assignActivate, Nanoseconds(load<std::int32_t>(data, 4))};
            }
        }
    }

    /// The header's mailbox wins over the category's, which stands in where the header has none.
    void readMailbox(SiiBytes words) {
        const std::array<SyncManager, 2> boxes{
            {{SyncManager::Use::MailboxOut, load<std::uint16_t>(words), load<std::uint16_t>(words, 2), 0x26},
             {SyncManager::Use::MailboxIn, load<std::uint16_t>(words, 4), load<std::uint16_t>(words, 6),
              0x22}}};
        if (std::ranges::any_of(
                boxes, [](const SyncManager& box) { return box.length == 0 || box.length == 0xFFFF; })) {
            return;
        }
        std::vector<SyncManager>& managers = description_.syncManagers;
        managers.resize(std::max(managers.size(), boxes.size()));
        for (std::size_t number = 0; number < boxes.size(); ++number) {
            const SyncManager listed = std::exchange(managers[number], boxes[number]);
            if (listed.use == boxes[number].use) {
                managers[number].control = listed.control;
            }
        }
    }

    SiiContent content_;
    SlaveDescription description_;
    CoeAbilities abilities_;
    std::size_t orderString_ = 0;
    std::size_t nameString_ = 0;
};

}  // namespace

SiiContent parseSii(std::span<const std::uint8_t> image) {
    if (image.size() < kSiiHeaderBytes) {
        return {.problem = Text::tr("The EEPROM's header is cut short.")};
    }
    // Programming only the first words is common, so those after them decide.
    const SiiBytes header = image.first(kSiiHeaderBytes).subspan(kSiiIdentityAt);
    if ((header[0] == 0 || header[0] == 0xFF) &&
        std::ranges::count(header, header[0]) == std::ssize(header)) {
        return {.problem = Text::tr("The EEPROM is blank.")};
    }
    return SiiParser().parse(image);
}

std::uint8_t siiChecksum(std::span<const std::uint8_t> image) {
    unsigned sum = 0xFF;
    for (const std::uint8_t byte : image.first(kSiiChecksumAt)) {
        sum ^= byte;
        for (int bit = 0; bit < 8; ++bit) {
            sum = (sum << 1U ^ ((sum & 0x80U) != 0 ? 0x07U : 0U)) & 0xFFU;
        }
    }
    return static_cast<std::uint8_t>(sum);
}

SlaveIdentity siiIdentity(std::span<const std::uint8_t> bytes) {
    return {load<std::uint32_t>(bytes), load<std::uint32_t>(bytes, 4), load<std::uint32_t>(bytes, 8),
            load<std::uint32_t>(bytes, 12)};
}

std::size_t siiSize(std::span<const std::uint8_t> header) {
    // The word is often left at 0, and the usual chip has 2 KiB.
    const std::size_t declared = (load<std::uint16_t>(header, kSiiSizeAt) + std::size_t{1}) * 128;
    return declared == 128 ? 2048 : std::min<std::size_t>(declared, 0x10000);
}

std::optional<SiiCategory> SiiCategory::from(std::span<const std::uint8_t> header) {
    const SiiCategory category{load<std::uint16_t>(header), std::size_t{2} * load<std::uint16_t>(header, 2)};
    const bool isEnd = category.type == End || (category.type == 0 && category.bytes == 0);
    return isEnd ? std::nullopt : std::optional(category);
}

bool SiiCategory::isUsed() const {
    return type == Strings || type == General || type == SyncManagers || type == TxPdos || type == RxPdos ||
           type == Clocks;
}

}  // namespace servodesk::ethercat
