#pragma once

#include "app/motion/tgm_ini.h"
#include "protocols/base/signal.h"
#include "protocols/modbus/server.h"

namespace servodesk::motion {
class MotionService;
}

namespace servodesk::modbus {

Result<std::unique_ptr<Server>> listenAs(const motion::ModbusConfiguration& configuration);

/// The window's Modbus server. It follows the TGM.INI in force, and listens while the core runs.
class ServerService {
public:
    enum class State {
        Off,
        AwaitsCore,
        /// A project is somebody else's file, so any Address but 127.0.0.1 needs the user's word.
        AwaitsConsent,
        Listening,
        Failed,  ///< see problem()
    };

    explicit ServerService(motion::MotionService& motion);

    State state() const;
    const motion::ModbusConfiguration& configuration() const { return configuration_; }
    const std::string& problem() const { return problem_; }
    /// The one that the system chose, if it did.
    std::uint16_t port() const { return server_ ? server_->port() : configuration_.port; }
    ServerStatus status() const { return server_ ? server_->status() : ServerStatus{}; }

    /// The user's word for this address and port, and a new try after a failure. It holds until these
    /// change or the core's last axis is closed.
    void listen();

private:
    void followIni();
    void restart();
    bool hasConsent() const { return hasConsent_ || configuration_.isOnLocalhost(); }

    motion::MotionService& motion_;
    std::string iniText_;
    motion::ModbusConfiguration configuration_;
    bool hasConsent_ = false;
    std::string problem_;
    DataPort data_;
    std::unique_ptr<Server> server_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::modbus
