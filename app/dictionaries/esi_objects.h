#pragma once

#include <unordered_map>

#include "app/dictionaries/file_reading.h"
#include "app/files/xml_file.h"

namespace servodesk {

/// Reads the objects of one <Dictionary> of an ESI, by its data types.
class EsiObjects {
public:
    EsiObjects(const XmlElement& dictionary, FileReading& reading);

    canopen::ObjectDescription read(const XmlElement& element, std::uint16_t index);

private:
    using Entries = std::vector<canopen::EntryDescription>;

    const XmlElement* typeOf(const XmlElement& owner, std::string_view tag) const;
    std::optional<std::uint32_t> number(const XmlElement& owner, std::string_view path, std::uint32_t most);
    void readType(const XmlElement& owner, std::string_view tag, canopen::EntryDescription& entry,
                  int depth = 0);
    Entries readSubItems(const XmlElement& type, const canopen::EntryDescription& parent);
    void readSubItemInfos(const XmlElement& object, Entries& entries);

    FileReading& reading_;
    std::unordered_map<std::string_view, const XmlElement*> types_;
};

}  // namespace servodesk
