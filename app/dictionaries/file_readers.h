#pragma once

#include "app/dictionaries/description_file.h"

/// loadDescriptionFile() for each format. `path` is for the messages.
namespace servodesk {

Result<DescriptionFile> readEds(const std::string& path, std::string_view bytes);
Result<DescriptionFile> readEsiDictionaries(const std::string& path, std::string_view bytes);

}  // namespace servodesk
