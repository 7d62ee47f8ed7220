#pragma once

#include "motion_core/clock/clock.h"
#include "protocols/simulation/tgz/can_sdo_server.h"

namespace servodesk::sim {

/// The TGZ's four RPDOs and four TPDOs, with their objects.
class CanPdos {
public:
    using Send = std::function<void(const CanFrame&)>;

    /// Their identifiers start as those of node 0.
    CanPdos(ecat::Device& drive, Send send);

    /// Of a write to any object.
    ecat::Abort vet(const ecat::Entry& entry, std::int64_t value);
    /// Reads their objects anew. A PDO that has changed, or every one, forgets what it sent and received.
    void configure(bool startsAfresh);

    // In the operational state only.

    /// False if it is an RPDO that is too short.
    bool receive(const CanFrame& frame);
    void onSync();
    /// Sends the TPDOs whose content has changed or whose timer has run out.
    void sendEvents(Nanoseconds now);
    /// When sendEvents() has to run although the drive is idle.
    std::optional<Nanoseconds> nextEvent() const;
    bool hasEvents() const;

private:
    struct Item {
        /// Null for a gap.
        ecat::Entry* entry;
        std::size_t size;

        bool operator==(const Item&) const = default;
    };
    struct Layout {
        std::uint16_t id = 0;
        unsigned type = 0;
        bool answersRemote = false;
        Nanoseconds inhibitTime{0};
        Nanoseconds eventTime{0};
        /// Empty if it is off.
        std::vector<Item> items;

        bool operator==(const Layout&) const = default;
    };
    struct Pdo : Layout {
        /// Sent or latched last; for an RPDO, waiting for SYNC.
        std::optional<CanFrame> frame;
        Nanoseconds sentAt{0};
        unsigned syncs = 0;
        bool isInhibited = false;
    };

    ecat::Abort vetCommunication(const ecat::Entry& entry, std::int64_t value);
    ecat::Abort vetMapping(const ecat::Entry& entry, std::int64_t value);
    ecat::Abort vetItem(bool isReceived, std::int64_t item);
    Layout readLayout(unsigned communication);
    CanFrame sample(const Pdo& pdo);
    void apply(const Pdo& pdo, const CanFrame& frame);

    ecat::Device& drive_;
    Send send_;
    std::array<Pdo, 4> received_;
    std::array<Pdo, 4> sent_;
};

/// Of the identifiers that CiA 301 keeps for other services.
bool isRestrictedCanId(std::int64_t id);

}  // namespace servodesk::sim
