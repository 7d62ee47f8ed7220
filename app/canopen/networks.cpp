#include "app/canopen/networks.h"

#include "app/device/address_options.h"
#include "app/device/workbench.h"
#include "app/files/numbers.h"
#include "app/tga/ports.h"
#include "protocols/base/co_try.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "protocols/transports/adapters.h"

namespace servodesk::canopen {
namespace {

AllowedOptions optionsOnCan(bool isSimulated) {
    AllowedOptions allowed{
        {"adapter", canAdapters()},
        {"bitrate",
         {"10000", "20000", "50000", "100000", "125000", "250000", "500000", "800000", "1000000"}}};
    for (const char* key : {"node", "host", "eds", "registers", "firmware", "axis"}) {
        allowed[key] = {};
    }
    if (isSimulated) {
        allowed.insert(
            {{"strict", {"0", "1"}}, {"axes", {"1", "2"}}, {"load", {"rigid", "springy"}}, {"serial", {}}});
    }
    return allowed;
}

Result<int> nodeOption(const DeviceAddress& address, const std::string& key, int fallback) {
    if (!address.options.contains(key)) {
        return fallback;
    }
    const std::int64_t node = parseInteger(address.option(key)).value_or(0);
    if (node < 1 || node > kHighestNode) {
        return fail(
            Cause::Invalid,
            Text::tr("%1=%2 is not a node id, which is from 1 to 127.").arg(key, address.option(key)));
    }
    return static_cast<int>(node);
}

sim::TgzOptions simulatedTgz(const DeviceAddress& address, const BusSettings& settings) {
    return {.strict = address.option("strict") == "1",
            .hasTwoAxes = address.option("axes") != "1",
            .hasOlderFirmware = lowered(address.option("firmware")) == "older",
            .hasSpringyLoad = lowered(address.option("load")) == "springy",
            .node = settings.node,
            .bitrate = settings.bitrate,
            .serial = static_cast<std::uint32_t>(parseInteger(address.option("serial")).value_or(1))};
}

}  // namespace

Result<BusSettings> BusSettings::from(const DeviceAddress& address) {
    BusSettings settings{.port = address.port};
    if (const Result<> known = checkOptions(address, optionsOnCan(settings.isSimulated())); !known) {
        return fail(known.error());
    }
    const Result<int> node = nodeOption(address, "node", settings.isSimulated() ? 1 : 0);
    const Result<int> host =
        nodeOption(address, "host", node == kHighestNode ? kHighestNode - 1 : kHighestNode);
    if (!node || !host) {
        return fail(node ? host.error() : node.error());
    }
    if (*node == *host) {
        return fail(Cause::Invalid, Text::tr("The host and the drive cannot both be node %1.").arg(*node));
    }
    settings.node = *node;
    settings.hostNode = *host;
    settings.adapter = lowered(address.option("adapter", settings.adapter));
    settings.bitrate = std::stoi(address.option("bitrate", std::to_string(settings.bitrate)));
    return settings;
}

Result<Subscription> SharedBus::claim(int node) {
    if (!claims[node].expired()) {
        return fail(Cause::Refused,
                    Text::tr("Node %1 on %2 is already connected.").arg(node, network->name()));
    }
    Subscription held = std::make_shared<int>(node);
    claims[node] = held;
    return held;
}

Result<std::shared_ptr<SharedBus>> Networks::get(const DeviceAddress& address) {
    const Result<BusSettings> settings = BusSettings::from(address);
    if (!settings) {
        return fail(settings.error());
    }
    if (std::shared_ptr<SharedBus> open = buses_[settings->port].lock()) {
        if (open->adapter == settings->adapter && open->network->bitrate() == settings->bitrate) {
            return open;
        }
        return fail(Cause::Refused, Text::tr("%1 is already open as %2, %3 b/s.")
                                        .arg(settings->port, open->adapter, open->network->bitrate()));
    }
    auto bus = std::make_shared<SharedBus>();
    bus->adapter = settings->adapter;
    Port::BusFactory makeBus;
    if (settings->isSimulated()) {
        auto slot = std::make_shared<std::unique_ptr<sim::TgzSimulator>>();
        bus->simulator = slot;
        makeBus = [slot = std::move(slot), &ports = workbench_.portScheduler(),
                   options =
                       simulatedTgz(address, *settings)](int bitrate) -> Result<std::unique_ptr<CanBus>> {
            if (!*slot) {
                *slot = std::make_unique<sim::TgzSimulator>(ports, options);
            }
            return (*slot)->canCable(bitrate);
        };
    } else {
        makeBus = [adapters = workbench_.tgaPorts().canAdapters(), adapter = settings->adapter,
                   port = settings->port](int bitrate) {
            return adapters->makeStation(adapter, port, bitrate);
        };
        if (const Result<std::unique_ptr<CanBus>> trial =
                makeCanBus(settings->adapter, settings->port, settings->bitrate);
            !trial) {
            return fail(trial.error());
        }
        buses_[settings->port] = bus;
    }
    bus->network = std::make_unique<Network>(workbench_.scheduler(), workbench_.portScheduler(),
                                             workbench_.sharedTraffic(), settings->port, settings->bitrate,
                                             std::move(makeBus));
    return bus;
}

Task<Result<std::vector<FoundNode>>> scanNodes(Workbench& workbench, DeviceAddress bus,
                                               std::function<void(double)> progress) {
    const Result<std::shared_ptr<SharedBus>> shared = workbench.canopenNetworks().get(bus);
    CO_CHECK(shared);
    CO_TRY_VALUE(found, scan(*(*shared)->network, progress));
    co_return found;
}

DeviceAddress addressOfNode(const DeviceAddress& bus, int node) {
    DeviceAddress address = bus;
    for (const char* key : {"eds", "registers", "firmware", "axis"}) {
        address.options.erase(key);
    }
    address.options["node"] = std::to_string(node);
    return address;
}

}  // namespace servodesk::canopen
