#pragma once

#include <optional>

#include "app/files/file_io.h"
#include "protocols/canopen/object_description.h"

namespace servodesk {

constexpr std::size_t kLargestEsi = 64 * kMebibyte;

struct DescriptionFile {
    /// One for an EDS or a DCF; those of an ESI in its order.
    std::vector<canopen::DeviceDescription> devices;
    /// Flaws that the rest was loaded in spite of, each as "FILE:LINE: cause".
    std::vector<std::string> warnings;
};

/// An EDS, a DCF or an ESI, told apart by their content. Any thread may call it.
Result<DescriptionFile> loadDescriptionFile(const std::string& path);

/// The one device that fits. The error lists the candidates.
Result<canopen::DeviceDescription> chooseDevice(const DescriptionFile& file,
                                                std::optional<std::uint32_t> product,
                                                std::optional<std::uint32_t> revision);

}  // namespace servodesk
