#pragma once

#include <map>
#include <memory>

#include "app/device/address_map.h"
#include "app/device/device_address.h"
#include "app/device/identity.h"
#include "protocols/base/dispatch.h"
#include "protocols/base/task.h"

namespace servodesk {

class Axis;
class Device;
class Sampler;

enum class StorageCommand {
    Store,   ///< RAM to EEPROM
    Reload,  ///< EEPROM to RAM
    Restart,
};

/// What a drive family supplies to become a device.
class Link {
public:
    Link() = default;
    virtual ~Link() = default;
    Link(const Link&) = delete;
    Link& operator=(const Link&) = delete;

    virtual bool isOffline() const { return false; }
    /// Opens the port if need be and finds out who is there. It only reads.
    virtual Task<Result<Identity>> connect() = 0;

    /// It may change on connecting.
    virtual const Dictionary& dictionary() const = 0;
    virtual Result<> useAddressMap(const AddressMap& map) = 0;
    /// Changes an option of the address that shapes the dictionary, such as "eds". Empty removes it.
    virtual Task<Result<>> useOption(std::string key, std::string value);
    /// The keys that useOption() takes.
    virtual std::vector<std::string> changeableOptions() const { return {}; }
    /// What is wrong in the files behind the dictionary, each with its file and line.
    virtual std::vector<std::string> dictionaryWarnings() const { return {}; }
    /// A parameter for a raw address, which reads and writes the plain integer.
    virtual Result<Parameter> rawParameter(const std::string& text) const = 0;
    virtual std::string rawExample() const { return "0x196:i32"; }
    /// It has too many parameters to list, so rawParameter() takes names too, and addParameter() lists one.
    virtual bool acceptsMoreParameters() const { return false; }
    virtual void addParameter(const Parameter& /*parameter*/) {}
    /// Fails once the drive has said that it has no such object.
    virtual Result<> checkPresent(const Parameter& /*parameter*/) const { return {}; }

    virtual Task<Result<Reading>> read(ParameterRef parameter, Dispatch dispatch) = 0;
    /// True if readMany() takes hardly longer than one read().
    virtual bool readsManyAtOnce() const { return false; }
    /// A result for each, in their order. After a link failure the rest get that error, and are not tried.
    virtual Task<std::vector<Result<Reading>>> readMany(std::vector<ParameterRef> parameters,
                                                        Dispatch dispatch);
    /// The request is queued before this returns.
    virtual Task<Result<>> write(ParameterRef parameter, Value value, Dispatch dispatch) = 0;

    /// For a drive without the parameter "command": why this link cannot do it, and what the user can do.
    virtual Result<> checkStorageCommand(StorageCommand command) const;
    /// Ends once the drive has acknowledged it, or for a restart once it has been sent.
    virtual Task<Result<>> sendStorageCommand(StorageCommand command, Dispatch dispatch);

    /// Leads the next connect() to another node, rate or host, which the drive has taken in a restart. A
    /// built-in simulator stays the same one. A refusal changes nothing.
    virtual Task<Result<>> moveTo(DeviceAddress address);
    /// Whether another node of this bus answers at `address`. It only reads. Absent if the link cannot tell.
    virtual Task<std::optional<bool>> answersAt(DeviceAddress address);
    /// The user's own values of the settings that the link itself has replaced for now, such as the PDOs that
    /// feed the oscilloscope. A backup holds these, and nothing is stored while there are any.
    virtual std::map<std::string, Value> borrowedSettings() const { return {}; }

    /// The first axis. Null if it has none, or none yet: it is asked again after connecting.
    virtual std::unique_ptr<Axis> makeAxis(Device& device) = 0;
    /// It may change with the dictionary.
    virtual std::size_t axisCount() const { return 1; }
    /// `number` is 2 or more.
    virtual std::unique_ptr<Axis> makeFurtherAxis(Device& device, std::size_t number);
    /// For a device without an axis: refuses `action` unless the power stage is known to be off.
    virtual Task<Result<>> requirePowerOff(std::string /*action*/) { co_return Result<>{}; }
    /// Null if the link cannot be sampled.
    virtual Sampler* sampler() = 0;
};

/// An invented address or code never goes to a real port. While a drive is being identified, the port may
/// already lead to another one than was last seen, so `isOnSimulator` must be false then.
Result<> checkEvidence(const Parameter& parameter, Evidence evidence, bool isOnSimulator);
/// That it has an address, and checkEvidence() of that.
Result<> checkAddress(const Parameter& parameter, bool isOnSimulator);

}  // namespace servodesk
