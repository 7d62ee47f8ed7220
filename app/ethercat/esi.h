#pragma once

#include "app/dictionaries/description_file.h"
#include "protocols/ethercat/slave/slave_description.h"

namespace servodesk {

/// Every device of an ESI file, in its order; one without a product code has 0. A modular device has the
/// PDOs and start-up commands of its slots' default modules. Errors give the file and the line.
Result<std::vector<ethercat::SlaveDescription>> loadEsi(const std::string& path);
/// All devices of these ESI files.
Result<std::vector<ethercat::SlaveDescription>> loadEsiFiles(const std::vector<std::string>& paths);
using EsiLoading = Task<Result<std::vector<ethercat::SlaveDescription>>>;
EsiLoading loadEsiFilesInBackground(Scheduler& scheduler, std::vector<std::string> paths);

}  // namespace servodesk
