#include "app/device/device_address.h"

#include "protocols/base/text.h"

namespace servodesk {

bool DeviceAddress::looksLikeOne(std::string_view text) {
    // One letter before the colon is a Windows drive.
    const std::size_t colon = text.find(':');
    return colon != std::string_view::npos && colon > 1 &&
           lowered(text).find_first_not_of("abcdefghijklmnopqrstuvwxyz-") == colon;
}

Result<DeviceAddress> DeviceAddress::parse(std::string_view text) {
    const std::size_t colon = text.find(':');
    const std::size_t question = std::min(text.find('?'), text.size());
    if (!looksLikeOne(text) || question == colon + 1) {
        return fail(Cause::Invalid,
                    Text::tr("\"%1\" is not a device. Write PROTOCOL:PORT, as in tga:/dev/ttyUSB0 or "
                             "tga:sim.")
                        .arg(text));
    }
    DeviceAddress address{lowered(text.substr(0, colon)),
                          std::string(text.substr(colon + 1, question - colon - 1))};
    for (const std::string& option : split(text.substr(std::min(question + 1, text.size())), '&')) {
        if (option.empty()) {
            continue;
        }
        const std::size_t equals = option.find('=');
        if (equals == std::string::npos || equals == 0 || equals + 1 == option.size()) {
            return fail(Cause::Invalid,
                        Text::tr("The option \"%1\" is not of the form key=value.").arg(option));
        }
        const std::string key = lowered(option.substr(0, equals));
        const std::string value = replaced(replaced(option.substr(equals + 1), "%26", "&"), "%25", "%");
        if (!address.options.try_emplace(key, value).second) {
            return fail(Cause::Invalid, Text::tr("The option \"%1\" is given twice.").arg(key));
        }
    }
    return address;
}

std::string DeviceAddress::text() const {
    std::string result = protocol + ":" + port;
    char separator = '?';
    for (const auto& [key, value] : options) {
        result += separator + key + "=" + replaced(replaced(value, "%", "%25"), "&", "%26");
        separator = '&';
    }
    return result;
}

std::string DeviceAddress::option(const std::string& key, const std::string& fallback) const {
    const auto found = options.find(key);
    return found == options.end() ? fallback : found->second;
}

}  // namespace servodesk
