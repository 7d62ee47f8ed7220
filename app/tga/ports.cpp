#include "app/tga/ports.h"

#include "app/tga/port_settings.h"
#include "app/tga/tga_link.h"
#include "protocols/base/text.h"
#include "protocols/simulation/tga_simulator.h"
#include "protocols/tga/can_port.h"
#include "protocols/tga/serial_port.h"
#include "protocols/transports/adapters.h"

namespace servodesk::tga {
namespace {

std::string sharedSettingsOf(const PortSettings& settings) {
    return settings.isCan ? settings.adapter + ", " + std::to_string(settings.bitrate) + " b/s" : "RS-232";
}

}  // namespace

Result<std::unique_ptr<Link>> Ports::makeLink(const DeviceAddress& address) {
    const Result<PortSettings> settings = PortSettings::from(address);
    if (!settings) {
        return fail(settings.error());
    }
    if (settings->simulator) {
        return makeSimulatedLink(*settings);
    }
    Use& use = uses_[settings->port];
    const std::string wanted = sharedSettingsOf(*settings);
    std::shared_ptr<PortHandle> port = use.port.lock();
    if (port && use.settings != wanted) {
        return fail(Cause::Refused, Text::tr("%1 is already open as %2.").arg(settings->port, use.settings));
    }
    if (!use.nodes[settings->node].expired()) {
        return fail(Cause::Refused, Text::tr("%1 is already connected.").arg(address.text()));
    }
    if (!port) {
        Result<std::shared_ptr<PortHandle>> made = makePort(*settings);
        if (!made) {
            return fail(made.error());
        }
        port = std::move(*made);
        use.port = port;
        use.settings = wanted;
    }
    // A pointer to the port with a count of its own, which tells when this node's link is gone.
    const auto claim = std::make_shared<std::shared_ptr<PortHandle>>(port);
    use.nodes[settings->node] = claim;
    const auto reseat = [&use](const PortSettings& from, const PortSettings& to) -> Result<> {
        for (const auto& [node, other] : use.nodes) {
            if (node != from.node && !other.expired() && (node == to.node || from.bitrate != to.bitrate)) {
                return fail(Cause::Refused, Text::tr("Close the connection to node %1 first.").arg(node));
            }
        }
        std::swap(use.nodes[from.node], use.nodes[to.node]);
        use.settings = sharedSettingsOf(to);
        return {};
    };
    return std::make_unique<TgaLink>(std::shared_ptr<PortHandle>(claim, port.get()), *settings,
                                     SimulatorSlot(), reseat);
}

Result<std::shared_ptr<PortHandle>> Ports::makePort(const PortSettings& settings) {
    if (!settings.isCan) {
        return std::make_shared<PortHandle>(home_, ports_, [&ports = ports_, traffic = traffic_, settings] {
            return std::make_unique<SerialPort>(ports, traffic, settings.port, makeSerialPort(settings.port),
                                                settings.baud);
        });
    }
    Result<std::unique_ptr<CanBus>> made =
        canAdapters_->makeStation(settings.adapter, settings.port, settings.bitrate);
    if (!made) {
        return fail(made.error());
    }
    auto bus = std::make_shared<std::unique_ptr<CanBus>>(std::move(*made));
    const auto atRate = [adapters = canAdapters_, settings](int bitrate) {
        return adapters->makeStation(settings.adapter, settings.port, bitrate);
    };
    return std::make_shared<PortHandle>(
        home_, ports_, [&ports = ports_, traffic = traffic_, settings, bus, atRate] {
            return std::make_unique<CanPort>(ports, traffic, settings.port, std::move(*bus),
                                             CanPort::Rates{settings.bitrate, atRate});
        });
}

std::unique_ptr<Link> Ports::makeSimulatedLink(const PortSettings& settings) {
    // The simulator is born and dies on the ports' thread, like the cable that leads to it.
    const SimulatorSlot slot(new std::unique_ptr<sim::TgaSimulator>(), [&ports = ports_](auto* simulator) {
        ports.post([simulator] { delete simulator; });
    });
    auto port = std::make_shared<PortHandle>(
        home_, ports_,
        [&ports = ports_, traffic = traffic_, settings, simulator = slot.get()]() -> std::unique_ptr<Port> {
            *simulator = std::make_unique<sim::TgaSimulator>(ports, *settings.simulator);
            if (settings.isCan) {
                const auto atRate = [simulator](int bitrate) { return (*simulator)->canCable(bitrate); };
                return std::make_unique<CanPort>(ports, traffic, settings.port, atRate(settings.bitrate),
                                                 CanPort::Rates{settings.bitrate, atRate});
            }
            return std::make_unique<SerialPort>(ports, traffic, settings.port, (*simulator)->serialCable(),
                                                std::nullopt);
        });
    return std::make_unique<TgaLink>(std::move(port), settings, slot);
}

}  // namespace servodesk::tga
