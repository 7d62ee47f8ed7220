#include <ostream>

#include "app/canopen/networks.h"
#include "app/cli/commands.h"
#include "app/ethercat/wires.h"
#include "app/files/csv.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/slave/scan.h"

namespace servodesk::cli {
namespace {

Task<Result<>> scanCanBus(Context& context, DeviceAddress bus) {
    const Result<std::vector<canopen::FoundNode>> nodes =
        co_await canopen::scanNodes(context.workbench, bus, nullptr);
    context.isMisused = !nodes && nodes.error().cause == Cause::Invalid;
    CO_CHECK(nodes);
    if (nodes->empty()) {
        co_return fail(Cause::Timeout, canopen::noNodeFound());
    }
    CsvWriter csv;
    csv.row({"node", "vendor", "product", "revision", "name", "state", "serial", "device_type"});
    for (const canopen::FoundNode& found : *nodes) {
        const canopen::NodeIdentity& identity = found.identity;
        const auto known = [&found](const std::string& text) {
            return found.problem.empty() ? text : std::string();
        };
        csv.row({std::to_string(found.node), known(formatHex(identity.vendor, 8)),
                 known(formatHex(identity.product, 8)), known(formatHex(identity.revision, 8)), identity.name,
                 found.state ? nameOf(*found.state) : "", known(std::to_string(identity.serial)),
                 known(formatHex(identity.deviceType, 8))});
        if (!found.problem.empty()) {
            warn(context, Text::tr("Node %1: %2").arg(found.node, found.problem));
        }
    }
    context.out << csv.content();
    co_return Result<>{};
}

}  // namespace

Task<Result<>> scanBus(Context& context, std::string bus) {
    const Result<DeviceAddress> address = DeviceAddress::parse(bus);
    if (address && address->protocol == "canopen") {
        CO_TRY(scanCanBus(context, *address));
        co_return Result<>{};
    }
    if (!address || address->protocol != "ethercat" || !address->options.empty()) {
        co_return misuse(context, Text::tr("\"%1\" is not a bus. Write ethercat:PORT, as in ethercat:eth0 or "
                                           "ethercat:sim, or canopen:PORT.")
                                      .arg(bus));
    }
    const Result<std::shared_ptr<ethercat::Line>> line =
        context.workbench.ethercatLines().open(address->port);
    CO_CHECK(line);
    // Ending halfway would leave the slaves without their EEPROMs, and a scan is short.
    context.onInterrupt = [] {};
    CO_TRY_VALUE(slaves, ethercat::scan(**line));
    if ((*line)->strayFrames().foreign > 0) {
        warn(context, Text::tr("Another master's frames are passing on %1.").arg(address->port));
    }
    CsvWriter csv;
    csv.row({"position", "vendor", "product", "revision", "name", "state"});
    for (const ethercat::FoundSlave& slave : slaves) {
        const ethercat::SlaveIdentity& identity = slave.description.identity;
        csv.row({std::to_string(slave.position), formatHex(identity.vendor, 8),
                 formatHex(identity.product, 8), formatHex(identity.revision, 8), slave.description.name,
                 ethercat::nameOf(slave.health.al.state)});
        if (!slave.siiProblem.empty()) {
            warn(context, Text::tr("Slave %1: %2").arg(slave.position, slave.siiProblem));
        }
        if (slave.health.al.hasError && slave.health.al.code != 0) {
            warn(context, Text::tr("Slave %1 reports %2.")
                              .arg(slave.position, ethercat::describeAlCode(slave.health.al.code)));
        }
    }
    context.out << csv.content();
    co_return Result<>{};
}

}  // namespace servodesk::cli
