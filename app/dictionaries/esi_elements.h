#pragma once

#include <optional>

#include "app/files/xml_file.h"

/// What the readers of an ESI's dictionary and of its bus settings share.
namespace servodesk {

/// Slots multiply their modules' content, so a small file could ask for any amount.
constexpr std::size_t kMostSlots = 256;

/// That it is an ESI, and has a device.
Result<> checkIsEsi(const std::string& path, const XmlElement& root);

bool isYes(const std::string& text);
/// "#x1A00", "0x1A00" or decimal.
std::optional<std::int64_t> parseEsiNumber(std::string_view text);

/// Of the children with that name, the text of the English one, else of the first. Empty if there is none.
std::string englishText(const XmlElement& parent, std::string_view name);
std::string nameOfDevice(const XmlElement& device);

}  // namespace servodesk
