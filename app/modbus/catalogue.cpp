#include "app/modbus/catalogue.h"

#include "app/files/file_io.h"
#include "protocols/modbus/simulator.h"

namespace servodesk::modbus {

Result<Catalogue> Catalogue::of(const DeviceAddress& address) {
    const Result<ServerModel> server = ServerModel::of(address);
    if (!server) {
        return fail(server.error());
    }
    const std::string path = address.option("variables");
    const Result<std::string> text = !path.empty()           ? readTextFile(path, kLargestListBytes)
                                     : address.port == "sim" ? std::string(kSimulatedVariables)
                                                             : formatVariableRows({});
    if (!text) {
        return fail(Cause::File, text.error().message);
    }
    const Result<std::vector<VariableRow>> rows = parseVariableRows(*text);
    const Result<std::vector<Variable>> variables = rows.and_then(variablesOf);
    if (!variables) {
        return fail(Cause::File, path + ": " + variables.error().message);
    }
    Catalogue catalogue{address, *server, *rows};
    for (const Variable& each : *variables) {
        const Variable variable = catalogue.placed(each);
        catalogue.variables.emplace(variable.parameter.name, variable);
        catalogue.dictionary.put(variable.parameter);
        if (const Result<Access> access = accessTo(variable, *server); !access) {
            catalogue.warnings.push_back(access.error().message);
        }
    }
    return catalogue;
}

Variable Catalogue::placed(Variable variable) const {
    variable.isHighWordFirst = variable.isHighWordFirst.value_or(server.isHighWordFirst);
    const Result<Access> access = accessTo(variable, server);
    variable.parameter.address = access ? access->first : variable.place;
    if (!access && variable.isByOffset) {
        variable.parameter.memory = "Data";
    }
    return variable;
}

Result<Variable> Catalogue::find(const std::string& name) const {
    if (const auto found = variables.find(name); found != variables.end()) {
        return found->second;
    }
    return parseRawVariable(name).map([this](const Variable& raw) { return placed(raw); });
}

Result<Access> Catalogue::accessOf(const std::string& name) const {
    return find(name).and_then([this](const Variable& variable) { return accessTo(variable, server); });
}

}  // namespace servodesk::modbus
