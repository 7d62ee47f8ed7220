#include "app/device/workbench.h"

#include "app/camming/camming_link.h"
#include "app/canopen/can_device.h"
#include "app/canopen/networks.h"
#include "app/device/offline_link.h"
#include "app/ethercat/coe_link.h"
#include "app/ethercat/wires.h"
#include "app/files/file_io.h"
#include "app/modbus/modbus_device.h"
#include "app/modbus/server_service.h"
#include "app/motion/core_link.h"
#include "app/motion/motion_service.h"
#include "app/tga/ports.h"
#include "app/tgz/tgz_device.h"
#include "protocols/base/text.h"

namespace servodesk {

Workbench::Workbench(Scheduler& home, Scheduler& ports, std::string journalPath)
    : home_(home),
      ports_(ports),
      traffic_(std::make_shared<TrafficLog>()),
      journal_(std::move(journalPath)),
      tgaPorts_(std::make_unique<tga::Ports>(home, ports, traffic_)),
      ethercatLines_(std::make_unique<EthercatLines>(home, *traffic_)),
      canopenNetworks_(std::make_shared<canopen::Networks>(*this)),
      motion_(std::make_unique<motion::MotionService>(home, journal_, *traffic_)),
      modbusServer_(std::make_unique<modbus::ServerService>(*motion_)) {}

Workbench::~Workbench() = default;

Result<std::unique_ptr<Device>> Workbench::open(const std::string& address) {
    const Result<DeviceAddress> parsed = DeviceAddress::parse(address);
    if (!parsed) {
        return fail(parsed.error());
    }
    if (parsed->protocol == "core") {
        return motion::openCoreAxis(*parsed, *motion_, journal_);
    }
    if (parsed->protocol == "camming") {
        return camming::openCamming(*parsed, *motion_, journal_);
    }
    if (parsed->protocol == "ethercat") {
        return openEthercatSlave(*parsed, *ethercatLines_, journal_, &motion_->bus());
    }
    if (parsed->protocol == "canopen") {
        return canopen::openDevice(*parsed, *this);
    }
    if (parsed->protocol == "tgz") {
        return tgz::openDevice(*parsed, *this);
    }
    if (parsed->protocol == "modbus") {
        return modbus::openDevice(*parsed, *this);
    }
    if (parsed->protocol != "tga" && parsed->protocol != "tga-can") {
        return fail(Cause::Invalid, Text::tr("The protocol \"%1\" is unknown. There are tga, tga-can, tgz, "
                                             "canopen, ethercat, modbus, core and camming.")
                                        .arg(parsed->protocol));
    }
    Result<std::unique_ptr<Link>> link = tgaPorts_->makeLink(*parsed);
    if (!link) {
        return fail(link.error());
    }
    auto device = std::make_unique<Device>(*parsed, std::move(*link), home_, journal_);
    if (const std::string map = parsed->option("map"); !map.empty()) {
        if (const Result<> used = device->useAddressMap(map); !used) {
            return fail(Cause::File, used.error().message);
        }
    }
    return device;
}

Result<std::unique_ptr<Device>> Workbench::openAxis(const std::string& address) {
    return open(address);
}

Result<std::unique_ptr<Device>> Workbench::openOffline(const ParameterSet& settings) {
    Result<std::unique_ptr<Link>> link = makeOfflineLink(settings);
    if (!link) {
        return fail(link.error());
    }
    auto device = std::make_unique<Device>(DeviceAddress{"offline"}, std::move(*link), home_, journal_);
    device->keepConnected();
    return device;
}

std::string defaultJournalPath() {
    return userDataPath("journal.csv");
}

}  // namespace servodesk
