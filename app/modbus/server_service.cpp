#include "app/modbus/server_service.h"

#include "app/motion/motion_service.h"
#include "protocols/base/text.h"

namespace servodesk::modbus {

Result<std::unique_ptr<Server>> listenAs(const motion::ModbusConfiguration& configuration) {
    if (!configuration.problem.empty()) {
        return fail(Cause::Invalid,
                    Text::tr("The Modbus server cannot start. %1").arg(configuration.problem));
    }
    return Server::listen({configuration.address,
                           configuration.port,
                           configuration.unitId,
                           {configuration.offset, configuration.multiplier, configuration.stride}});
}

ServerService::ServerService(motion::MotionService& motion) : motion_(motion) {
    subscriptions_ = {motion.changed.connect([this] { followIni(); }),
                      motion.modbusPortChanged.connect([this](core::Port* port) {
                          server_.reset();
                          data_ = {};
                          // The change that restarts the core may also be one of ours.
                          if (port != nullptr) {
                              followIni();
                          }
                          data_ = {port};
                          restart();
                      })};
}

ServerService::State ServerService::state() const {
    if (!configuration_.isEnabled) {
        return State::Off;
    }
    if (data_.port == nullptr) {
        return State::AwaitsCore;
    }
    if (!hasConsent()) {
        return State::AwaitsConsent;
    }
    return server_ ? State::Listening : State::Failed;
}

void ServerService::listen() {
    hasConsent_ = true;
    restart();
}

void ServerService::followIni() {
    hasConsent_ = hasConsent_ && motion_.isRunning();
    if (iniText_ == motion_.iniText()) {
        return;
    }
    iniText_ = motion_.iniText();
    const motion::ModbusConfiguration before =
        std::exchange(configuration_, motion::checkTgmIni(iniText_).modbus);
    if (before != configuration_) {
        hasConsent_ = hasConsent_ && before.isEnabled && before.address == configuration_.address &&
                      before.port == configuration_.port;
        restart();
    }
}

void ServerService::restart() {
    server_.reset();
    problem_.clear();
    if (!configuration_.isEnabled || data_.port == nullptr || !hasConsent()) {
        return;
    }
    Result<std::unique_ptr<Server>> server = listenAs(configuration_);
    if (!server) {
        problem_ = server.error().message;
        return;
    }
    server_ = std::move(*server);
    server_->serve(data_);
}

}  // namespace servodesk::modbus
