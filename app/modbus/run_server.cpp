#include "app/modbus/run_server.h"

#include <ostream>

#include "app/modbus/server_service.h"
#include "protocols/base/text.h"

namespace servodesk::modbus {

struct RunServer::Listening {
    std::string announcement;
    DataPort data;
    std::unique_ptr<Server> server;
};

Result<> RunServer::open(const motion::ModbusConfiguration& wanted) {
    if (!wanted.isEnabled) {
        return {};
    }
    Result<std::unique_ptr<Server>> server = listenAs(wanted);
    if (!server && wanted.hasOurKeys) {
        return fail(server.error());
    }
    if (!server) {
        messages_ << Text::tr("Warning: %1").arg(server.error().message) << "\n";
        return {};
    }
    listening_ = std::make_shared<Listening>();
    listening_->announcement = Text::tr("Modbus: listening on %1:%2 as unit %3. The core runs in real time.")
                                   .arg(wanted.address, (*server)->port(), wanted.unitId);
    listening_->server = std::move(*server);
    return {};
}

Subscription RunServer::serve(core::Port& port) {
    if (listening_) {
        listening_->data.port = &port;
        listening_->server->serve(listening_->data);
        messages_ << listening_->announcement << "\n" << std::flush;
    }
    return std::exchange(listening_, nullptr);
}

}  // namespace servodesk::modbus
