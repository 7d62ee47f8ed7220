#pragma once

#include <iosfwd>

#include "app/motion/tgm_ini.h"
#include "protocols/base/result.h"
#include "protocols/base/signal.h"

namespace servodesk::core {
class Port;
}

namespace servodesk::modbus {

/// The Modbus server of `servoctl run`.
class RunServer {
public:
    explicit RunServer(std::ostream& messages) : messages_(messages) {}

    /// Takes the port if TGM.INI enables the server. If it cannot, a controller's own file, which has
    /// none of our keys, runs without it after a warning.
    Result<> open(const motion::ModbusConfiguration& wanted);
    bool isOpen() const { return listening_ != nullptr; }
    /// Serves, if it is open, for as long as the result is held. Drop that before the core.
    [[nodiscard]] Subscription serve(core::Port& port);

private:
    struct Listening;

    std::ostream& messages_;
    std::shared_ptr<Listening> listening_;
};

}  // namespace servodesk::modbus
