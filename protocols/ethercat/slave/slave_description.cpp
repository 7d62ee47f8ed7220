#include "protocols/ethercat/slave/slave_description.h"

#include "protocols/base/text.h"
#include "protocols/ethercat/slave/registers.h"

namespace servodesk::ethercat {

Bytes SyncManager::registersWhenOn() const {
    Bytes bytes(esc::kSyncManagerBytes);
    store(bytes, 0, start);
    store(bytes, 2, length);
    bytes[4] = control;
    bytes[6] = 1;
    return bytes;
}

const SlaveDescription* findDescription(std::span<const SlaveDescription> known,
                                        const SlaveIdentity& identity) {
    // Of two that are as near, the older promises nothing that the slave lacks.
    const auto distance = [&identity](const SlaveDescription& description) {
        const std::int64_t newerBy = std::int64_t{description.identity.revision} - identity.revision;
        return std::pair(std::abs(newerBy), newerBy);
    };
    const SlaveDescription* nearest = nullptr;
    for (const SlaveDescription& description : known) {
        if (description.identity.vendor != identity.vendor ||
            description.identity.product != identity.product) {
            continue;
        }
        if (description.identity.revision == identity.revision) {
            return &description;
        }
        // An ESI has no mark for a boot loader but its name.
        const bool isBootLoader = lowered(description.name).find("boot") != std::string::npos;
        if (!isBootLoader && (nearest == nullptr || distance(description) < distance(*nearest))) {
            nearest = &description;
        }
    }
    return nearest;
}

}  // namespace servodesk::ethercat
