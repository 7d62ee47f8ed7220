#include <ostream>

#include "app/cli/simulate_command.h"
#include "app/files/numbers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/simulation/tgz/can_bitrates.h"
#include "protocols/simulation/tgz/tgz_simulator.h"

namespace servodesk::cli {
namespace {

struct TgzWires {
    std::string udpAddress;
    std::optional<std::uint16_t> udpPort;
    std::string canPort;
    std::string adapter = "socketcan";
    int node = 1;
    int bitrate = 500'000;
};

Result<> readUdpWire(const std::string& text, TgzWires& wires) {
    const std::size_t colon = text.rfind(':');
    const Result<std::int64_t> port =
        parseInteger(colon == std::string::npos ? text : text.substr(colon + 1));
    if (!port || *port < 0 || *port > 0xFFFF) {
        return fail(Cause::Invalid,
                    Text::tr("--udp takes ADDRESS:PORT, as in 127.0.0.1:5020, and not \"%1\".").arg(text));
    }
    wires.udpPort = static_cast<std::uint16_t>(*port);
    wires.udpAddress = colon == std::string::npos || colon == 0 ? "127.0.0.1" : text.substr(0, colon);
    std::erase_if(wires.udpAddress, [](char letter) { return letter == '[' || letter == ']'; });
    return {};
}

Result<> readCanWire(const std::string& text, TgzWires& wires) {
    const Result<DeviceAddress> address = DeviceAddress::parse("canopen:" + text);
    if (!address) {
        return fail(address.error());
    }
    wires.canPort = address->port;
    for (const auto& [key, value] : address->options) {
        const std::int64_t number = parseInteger(value).value_or(0);
        if (key == "adapter") {
            wires.adapter = lowered(value);
        } else if (key == "node" && number >= 1 && number <= 127) {
            wires.node = static_cast<int>(number);
        } else if (key == "bitrate" && sim::isTgzCanBitrate(number)) {
            wires.bitrate = static_cast<int>(number);
        } else {
            return fail(
                Cause::Invalid,
                Text::tr("--can cannot take %1=%2. It takes adapter, a node from 1 to 127, and a bitrate of "
                         "10, 20, 50, 100, 125, 250, 500, 800 or 1000 kbit/s, as in bitrate=500000.")
                    .arg(key, value));
        }
    }
    return {};
}

}  // namespace

Task<Result<>> simulateTgz(Context& context, SimulateTgzArguments arguments) {
    TgzWires wires;
    Result<> understood = arguments.udp.empty() ? Result<>() : readUdpWire(arguments.udp, wires);
    if (understood && (!arguments.can.empty() || !wires.udpPort)) {
        understood = readCanWire(arguments.can, wires);
    }
    context.isMisused = !understood;
    CO_CHECK(understood);

    sim::TgzSimulator simulator(context.workbench.scheduler(),
                                {.strict = arguments.isStrict,
                                 .hasTwoAxes = !arguments.hasOneAxis,
                                 .hasOlderFirmware = arguments.hasOlderFirmware,
                                 .node = wires.node,
                                 .bitrate = wires.bitrate});
    if (wires.udpPort) {
        const Result<std::uint16_t> port = simulator.serveUdp(wires.udpAddress, *wires.udpPort);
        context.isMisused = !port && port.error().cause == Cause::Invalid;
        CO_CHECK(port);
        if (*wires.udpPort == 0) {
            context.err << Text::tr("Listening on UDP port %1.").arg(*port) << '\n' << std::flush;
        }
    }
    CanBus* station = nullptr;
    if (!arguments.can.empty()) {
        Result<std::unique_ptr<CanBus>> bus =
            co_await openCanBus(wires.adapter, wires.canPort, wires.bitrate);
        if (!bus) {
            co_return fail(bus.error());
        }
        station = bus->get();
        simulator.serve(std::move(*bus));
        // So that the bus hears its boot-up.
        simulator.cyclePower();
    }
    const Result<> result = co_await serveUntilInterrupted(context, station);
    co_return result;
}

}  // namespace servodesk::cli
