#pragma once

#include <map>
#include <string>
#include <string_view>

#include "protocols/base/result.h"

namespace servodesk {

/// PROTOCOL:PORT[?key=value&...]. In a value, %26 stands for "&" and %25 for "%".
struct DeviceAddress {
    std::string protocol;
    std::string port;
    std::map<std::string, std::string> options;

    /// Tells a device from a file's path.
    static bool looksLikeOne(std::string_view text);
    static Result<DeviceAddress> parse(std::string_view text);
    std::string text() const;

    std::string option(const std::string& key, const std::string& fallback = {}) const;
};

}  // namespace servodesk
