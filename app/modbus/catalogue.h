#pragma once

#include <map>

#include "app/device/dictionary.h"
#include "app/modbus/read_plan.h"

namespace servodesk::modbus {

/// All that an address says of the variables.
struct Catalogue {
    /// Reads the list that the address names.
    static Result<Catalogue> of(const DeviceAddress& address);

    /// With its word order and its address on this server.
    Variable placed(Variable variable) const;
    /// A name of the list, or a raw address.
    Result<Variable> find(const std::string& name) const;
    Result<Access> accessOf(const std::string& name) const;

    DeviceAddress address;
    ServerModel server;
    std::vector<VariableRow> rows;
    std::map<std::string, Variable> variables;
    Dictionary dictionary{"modbus"};
    std::vector<std::string> warnings;
};

}  // namespace servodesk::modbus
