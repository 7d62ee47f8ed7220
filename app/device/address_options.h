#pragma once

#include <algorithm>

#include "app/device/device_address.h"
#include "protocols/base/text.h"

namespace servodesk {

/// Each option that an address may have, with its values; none listed means any.
using AllowedOptions = std::map<std::string, std::vector<std::string>>;

inline Result<> checkOptions(const DeviceAddress& address, const AllowedOptions& allowed) {
    for (const auto& [key, value] : address.options) {
        const auto found = allowed.find(key);
        if (found == allowed.end()) {
            std::vector<std::string> keys;
            for (const auto& entry : allowed) {
                keys.push_back(entry.first);
            }
            return fail(Cause::Invalid,
                        Text::tr("%1 has no option \"%2\". It takes %3.")
                            .arg(address.protocol + ":" + address.port, key, join(keys, ", ")));
        }
        if (!found->second.empty() && std::ranges::count(found->second, lowered(value)) == 0) {
            return fail(Cause::Invalid,
                        Text::tr("%1=%2 is not one of %3.").arg(key, value, join(found->second, ", ")));
        }
    }
    return {};
}

}  // namespace servodesk
