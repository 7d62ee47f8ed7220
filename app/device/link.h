#pragma once

#include <memory>

#include "app/device/address_map.h"
#include "app/device/identity.h"
#include "protocols/base/dispatch.h"
#include "protocols/base/task.h"

namespace servodesk {

class Axis;
class Device;
class Sampler;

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
    /// A parameter for a raw address, which reads and writes the plain integer.
    virtual Result<Parameter> rawParameter(const std::string& text) const = 0;
    virtual std::string rawExample() const { return "0x196:i32"; }
    /// It has too many parameters to list, so rawParameter() takes names too, and addParameter() lists one.
    virtual bool acceptsMoreParameters() const { return false; }
    virtual void addParameter(const Parameter& /*parameter*/) {}

    virtual Task<Result<Reading>> read(ParameterRef parameter, Dispatch dispatch) = 0;
    /// The request is queued before this returns.
    virtual Task<Result<>> write(ParameterRef parameter, Value value, Dispatch dispatch) = 0;

    virtual std::unique_ptr<Axis> makeAxis(Device& device) = 0;
    /// For a device without an axis: refuses `action` unless the power stage is known to be off.
    virtual Task<Result<>> requirePowerOff(std::string /*action*/) { co_return Result<>{}; }
    /// Null if the link cannot be sampled.
    virtual Sampler* sampler() = 0;
};

}  // namespace servodesk
