#pragma once

#include "app/device/dictionary.h"

/// The CSV file in which users supply the addresses and codes that are not public.
namespace servodesk {

/// Cells as typed. A row gives a parameter its address, type and scale, or gives "set.key" its code.
/// A row with a new name adds a parameter of the user's own. A row with only a name is ignored.
struct MapRow {
    std::string name;
    std::string address;
    std::string type;
    std::string scale;
    std::string code;
    std::string unit;  ///< of a parameter of the user's own
    std::string kind;  ///< likewise: "live" (the default) or "setting"
    std::string note;
    int line = 0;

    bool isCode() const { return name.find('.') != std::string::npos; }
};

using AddressMap = std::vector<MapRow>;

Result<AddressMap> loadAddressMap(const std::string& path);
Result<> saveAddressMap(const std::string& path, const AddressMap& map);

/// `map`, followed by a blank row for each address and code that `dictionary` still lacks.
AddressMap withBlankRows(AddressMap map, const Dictionary& dictionary);

/// All or nothing: an error names the row's line and the cause.
Result<Dictionary> applyAddressMap(Dictionary dictionary, const AddressMap& map, Evidence evidence);

}  // namespace servodesk
