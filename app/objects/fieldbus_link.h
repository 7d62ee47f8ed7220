#pragma once

#include "app/device/link.h"
#include "app/tgz/tgz_dictionary.h"
#include "protocols/base/signal.h"

namespace servodesk {

/// The link of a CANopen or CoE device, with what its axes and pages need beyond reads and writes.
class FieldbusLink : public Link {
public:
    virtual bool isOnCan() const = 0;
    /// Absent unless the drive is a TGZ.
    virtual std::optional<tgz::Firmware> tgzFirmware() const = 0;
    /// An axis has one commander: refuses while the motion core is master of this drive's bus.
    virtual Result<> checkFreeToCommand() const = 0;
    /// Refuses while somebody else sends the drive PDOs that could enable or move it, obeyed or not. It only
    /// reads. On EtherCAT there is no link while another master's frames pass.
    virtual Task<Result<>> checkNoOtherController() { co_return Result<>{}; }
    /// Motion needs NMT's Operational on CAN, and a PDO mapping is changed in Pre-operational. An EtherCAT
    /// slave is never made operational from here.
    virtual Task<Result<>> setOperational(bool isOperational) = 0;
    /// Absent while it is unknown.
    virtual std::optional<bool> isOperational() const = 0;
    /// On CAN: one SYNC, after the requests that are queued.
    virtual Task<Result<>> sendSync(Dispatch dispatch) = 0;
    /// On CAN: our own heartbeat, for a drive's 0x1016 to watch. It comes from this thread, so it ends if the
    /// window hangs. Null on EtherCAT.
    [[nodiscard]] virtual Subscription sendHeartbeats(Nanoseconds period) = 0;
    /// The node that those come from.
    virtual int hostNode() const = 0;
};

}  // namespace servodesk
