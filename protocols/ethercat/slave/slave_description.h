#pragma once

#include <optional>
#include <string>

#include "protocols/ethercat/wire/datagram_port.h"

/// What a slave's SII or its ESI says that a master needs.
namespace servodesk::ethercat {

struct SlaveIdentity {
    std::uint32_t vendor = 0;
    std::uint32_t product = 0;
    std::uint32_t revision = 0;
    std::uint32_t serial = 0;  ///< 0 in an ESI

    bool operator==(const SlaveIdentity&) const = default;
};

struct SyncManager {
    enum class Use { None, MailboxOut, MailboxIn, Outputs, Inputs };

    Use use = Use::None;
    std::uint16_t start = 0;
    std::uint16_t length = 0;  ///< often 0 for process data
    std::uint8_t control = 0;

    /// What is written to the slave controller to set it up and switch it on.
    Bytes registersWhenOn() const;
};

struct PdoEntry {
    std::uint16_t index = 0;  ///< 0 is padding
    std::uint8_t subIndex = 0;
    std::uint8_t bits = 0;

    bool operator==(const PdoEntry&) const = default;
};

struct Pdo {
    std::uint16_t index = 0;
    bool isOutput = false;                   ///< an RxPDO
    std::optional<std::size_t> syncManager;  ///< that it is assigned to
    bool isFixed = false;
    std::vector<PdoEntry> entries;
};

/// An SDO download that an ESI asks for.
struct StartUpCommand {
    std::vector<std::string> transitions;  ///< "IP", "PS", "SO" and so on
    std::uint16_t index = 0;
    std::uint8_t subIndex = 0;
    bool isCompleteAccess = false;
    Bytes data;
};

/// The first operation mode that uses SYNC0.
struct ClockMode {
    std::uint16_t assignActivate = 0x0300;
    Nanoseconds sync0Shift{0};
    Nanoseconds sync1Cycle{0};
};

struct StateTimeouts {
    Nanoseconds toPreOp = std::chrono::seconds(3);
    Nanoseconds toSafeOpOrOp = std::chrono::seconds(10);
    Nanoseconds backToInit = std::chrono::seconds(5);
};

struct CoeAbilities {
    bool sdoInformation = false;
    bool pdoAssign = false;
    bool pdoConfig = false;
    bool completeAccess = false;
};

struct SlaveDescription {
    SlaveIdentity identity;
    std::string name;  ///< valid UTF-8
    /// By number. With a mailbox, 0 and 1 are its two, with their lengths.
    std::vector<SyncManager> syncManagers;
    std::optional<CoeAbilities> coe;
    std::vector<Pdo> pdos;
    std::optional<ClockMode> clock;
    bool needsLrdAndLwr = false;  ///< it cannot take LRW
    std::vector<StartUpCommand> startUp;
    StateTimeouts timeouts;
    Nanoseconds mailboxPatience = std::chrono::seconds(3);  ///< for a reply
    std::size_t dictionaryObjects = 0;                      ///< that its ESI lists

    bool hasMailbox() const {
        return syncManagers.size() >= 2 && syncManagers[0].use == SyncManager::Use::MailboxOut &&
               syncManagers[0].length > 0 && syncManagers[1].length > 0;
    }
};

/// The one of `known` for this slave: of its revision, or else the nearest that is no boot loader. Or null.
const SlaveDescription* findDescription(std::span<const SlaveDescription> known,
                                        const SlaveIdentity& identity);

}  // namespace servodesk::ethercat
