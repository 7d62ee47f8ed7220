#pragma once

#include "app/tgz/registers/register_list.h"

/// What resources/devices knows of the TGZ: tgz-registers.csv, with the meanings in tgz-notes.json.
namespace servodesk::tgz {

struct Register {
    Parameter parameter;
    std::string listedName;  ///< the vendor's, which two registers may share
    std::string section;
    std::vector<std::string> aliases;
    /// Published for every firmware, so that a user's list does not move it.
    bool hasFirmAddress = false;
};

/// Two neighbouring registers that are one 64-bit position.
struct PositionView {
    std::string name;
    std::string low;
    std::string high;
    std::string help;
};

struct KnownRegisters {
    /// In the order of a restore. Text and dotted defaults have their first byte lowest.
    std::vector<Register> registers;
    std::vector<PositionView> positions;
    std::vector<Parameter> surroundings;
};

const KnownRegisters& knownRegisters();

/// Takes the type, unit, range and default from a row, where it has them.
void takeFormat(Parameter& parameter, const ListedRegister& row);

}  // namespace servodesk::tgz
