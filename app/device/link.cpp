#include "app/device/link.h"

#include "app/device/axis.h"
#include "protocols/base/text.h"

namespace servodesk {

Task<Result<>> Link::useOption(std::string key, std::string /*value*/) {
    co_return fail(Cause::Invalid, Text::tr("This drive has no option \"%1\".").arg(key));
}

Task<std::vector<Result<Reading>>> Link::readMany(std::vector<ParameterRef> parameters, Dispatch dispatch) {
    std::vector<Result<Reading>> results;
    for (const ParameterRef& parameter : parameters) {
        const Result<Reading> result = co_await read(parameter, dispatch);
        results.push_back(result);
        if (!result && result.error().isLinkFailure()) {
            results.resize(parameters.size(), result);
            break;
        }
    }
    co_return results;
}

Result<> Link::checkStorageCommand(StorageCommand /*command*/) const {
    return fail(Cause::Refused, Text::tr("This device has no EEPROM."));
}

Task<Result<>> Link::sendStorageCommand(StorageCommand command, Dispatch /*dispatch*/) {
    co_return Link::checkStorageCommand(command);
}

Task<Result<>> Link::moveTo(DeviceAddress address) {
    co_return fail(Cause::Refused, Text::tr("Connect to %1 to go on.").arg(address.text()));
}

Task<std::optional<bool>> Link::answersAt(DeviceAddress /*address*/) {
    co_return std::nullopt;
}

std::unique_ptr<Axis> Link::makeFurtherAxis(Device& /*device*/, std::size_t /*number*/) {
    return nullptr;
}

Result<> checkEvidence(const Parameter& parameter, Evidence evidence, bool isOnSimulator) {
    return evidence == Evidence::SimulatorOnly && !isOnSimulator
               ? fail(Cause::Refused, Text::tr("%1 exists on the simulator only.").arg(parameter.fullLabel()))
               : Result<>();
}

Result<> checkAddress(const Parameter& parameter, bool isOnSimulator) {
    if (!parameter.address) {
        return fail(Cause::Refused, Text::tr("The address of %1 is unknown.").arg(parameter.fullLabel()));
    }
    return checkEvidence(parameter, parameter.evidence, isOnSimulator);
}

}  // namespace servodesk
