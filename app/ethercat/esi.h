#pragma once

#include "app/dictionaries/description_file.h"
#include "protocols/ethercat/slave/slave_description.h"

namespace servodesk {

/// Every device of an ESI file, in its order; one without a product code has 0. A modular device has the
/// PDOs and start-up commands of its slots' default modules. Errors give the file and the line.
Result<std::vector<ethercat::SlaveDescription>> loadEsi(const std::string& path);

}  // namespace servodesk
