#include "app/tgz/tgz_device.h"

#include "app/device/address_options.h"
#include "app/tgz/udp/tgz_link.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "protocols/transports/udp_link.h"

namespace servodesk::tgz {
namespace {

Result<> checkUdpOptions(const DeviceAddress& address) {
    AllowedOptions allowed{{"axis", {"1", "2"}}, {"firmware", {"newer", "older"}}, {"registers", {}}};
    if (address.port == "sim") {
        allowed.insert({{"strict", {"0", "1"}}, {"axes", {"1", "2"}}, {"load", {"rigid", "springy"}}});
    }
    return checkOptions(address, allowed);
}

sim::TgzOptions simulatedDriveOf(const DeviceAddress& address) {
    sim::TgzOptions options;
    options.strict = address.option("strict") == "1";
    options.hasTwoAxes = address.option("axes") != "1";
    options.hasOlderFirmware = parseFirmware(address.option("firmware")) == Firmware::Older;
    options.hasSpringyLoad = lowered(address.option("load")) == "springy";
    return options;
}

}  // namespace

Result<std::unique_ptr<Device>> openDevice(const DeviceAddress& address, Workbench& workbench) {
    const bool isSimulated = address.port == "sim";
    const Result<UdpPeer> peer = checkUdpOptions(address).and_then(
        [&] { return isSimulated ? UdpPeer() : UdpPeer::parse(address.port, kServicePort); });
    if (!peer) {
        return fail(peer.error());
    }
    const DictionaryOptions options{.registerListPath = address.option("registers")};
    Result<DriveDictionary> drive = makeDictionary(options);
    if (!drive) {
        return fail(Cause::File, drive.error().message);
    }

    Scheduler& ports = workbench.portScheduler();
    const std::string place = isSimulated ? address.port : peer->text();
    // The simulator is born and dies on the ports' thread, like the cable that leads to it.
    SimulatorSlot slot;
    if (isSimulated) {
        slot = SimulatorSlot(new std::unique_ptr<sim::TgzSimulator>(),
                             [&ports](auto* simulator) { ports.post([simulator] { delete simulator; }); });
    }
    auto port = std::make_unique<PortHandle>(
        workbench.scheduler(), ports,
        [&ports, traffic = workbench.sharedTraffic(), place, to = *peer, simulator = slot.get(),
         simulated = simulatedDriveOf(address)] {
            if (simulator != nullptr) {
                *simulator = std::make_unique<sim::TgzSimulator>(ports, simulated);
            }
            return std::make_unique<Port>(ports, traffic, place,
                                          simulator != nullptr ? (*simulator)->udpCable() : makeUdpLink(to));
        });
    auto link =
        std::make_unique<TgzLink>(std::move(port), place, options, std::move(*drive), std::move(slot));
    return std::make_unique<Device>(address, std::move(link), workbench.scheduler(), workbench.journal());
}

sim::TgzSimulator* simulatorOf(const Device& device) {
    const auto* link = dynamic_cast<const TgzLink*>(&device.link());
    return link != nullptr ? link->simulator() : nullptr;
}

}  // namespace servodesk::tgz
