#include "app/dictionaries/description_file.h"

#include <algorithm>

#include "app/dictionaries/file_readers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using DeviceList = std::vector<const canopen::DeviceDescription*>;

bool startsAsXml(std::string_view bytes) {
    using namespace std::string_view_literals;
    // Blanks, byte-order marks, and the zeros of UTF-16.
    const std::size_t first = bytes.find_first_not_of(" \t\r\n\xEF\xBB\xBF\xFF\xFE\0"sv);
    return first != std::string_view::npos && bytes[first] == '<';
}

/// One a line. Those that have objects are the likelier to be wanted.
std::string listOfDevices(DeviceList devices) {
    constexpr std::size_t kMostListed = 40;
    std::ranges::stable_partition(devices, [](const auto* device) { return !device->objects.empty(); });
    std::string text;
    for (std::size_t at = 0; at < std::min(devices.size(), kMostListed); ++at) {
        const canopen::DeviceDescription& device = *devices[at];
        text += "\n  " + Text::tr("product %1, revision %2: %3 (%4 objects)")
                             .arg(formatHex(device.product, 8), formatHex(device.revision, 8), device.name,
                                  device.objects.size());
    }
    return devices.size() > kMostListed
               ? text + "\n  " + Text::tr("and %1 more").arg(devices.size() - kMostListed)
               : text;
}

}  // namespace

Result<DescriptionFile> loadDescriptionFile(const std::string& path) {
    return readFile(path, kLargestEsi).and_then([&path](const std::string& bytes) {
        if (trimmed(bytes).empty()) {
            return Result<DescriptionFile>(fail(Cause::Invalid, Text::tr("%1 is empty.").arg(path)));
        }
        return startsAsXml(bytes) ? readEsiDictionaries(path, bytes) : readEds(path, bytes);
    });
}

Result<canopen::DeviceDescription> chooseDevice(const DescriptionFile& file,
                                                std::optional<std::uint32_t> product,
                                                std::optional<std::uint32_t> revision) {
    DeviceList all;
    DeviceList fitting;
    for (const canopen::DeviceDescription& device : file.devices) {
        // Many an EDS gives no ids.
        const auto fits = [&](std::optional<std::uint32_t> wanted, std::uint32_t own) {
            return wanted.value_or(own) == own || (own == 0 && file.devices.size() == 1);
        };
        all.push_back(&device);
        if (fits(product, device.product) && fits(revision, device.revision)) {
            fitting.push_back(&device);
        }
    }
    if (fitting.empty()) {
        return fail(Cause::Invalid,
                    Text::tr("No device in the file has that product code and revision. It has:").arg() +
                        listOfDevices(all));
    }
    if (fitting.size() > 1 && !(product && revision)) {
        return fail(Cause::Invalid,
                    Text::tr("%1 devices in the file fit. Choose one by its product code and revision:")
                            .arg(fitting.size()) +
                        listOfDevices(fitting));
    }
    return *fitting.front();
}

}  // namespace servodesk
