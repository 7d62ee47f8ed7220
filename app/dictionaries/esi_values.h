#pragma once

#include "app/dictionaries/file_reading.h"
#include "app/files/xml_file.h"

namespace servodesk {

/// The default, the limits and the unit in an ESI's <Info>. The entry has its type already.
void readEsiInfo(const XmlElement& info, canopen::EntryDescription& entry, FileReading& reading);

/// The access and the mappability in <Flags>, where it gives them.
void readEsiFlags(const XmlElement& owner, canopen::EntryDescription& entry, FileReading& reading);

}  // namespace servodesk
