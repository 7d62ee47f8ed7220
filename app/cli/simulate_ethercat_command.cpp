#include "app/cli/simulate_command.h"
#include "protocols/base/text.h"
#include "protocols/simulation/ethercat/ethercat_server.h"

namespace servodesk::cli {

Task<Result<>> simulateEthercat(Context& context, SimulateEthercatArguments arguments) {
    std::vector<sim::EthercatSlaveOptions> slaves = arguments.isDemo
                                                        ? sim::EthercatChain::demoMachine()
                                                        : sim::EthercatChain::tgzDrives(arguments.drives);
    for (sim::EthercatSlaveOptions& slave : slaves) {
        slave.isStrictAboutSync = arguments.isStrict;
    }
    Result<std::unique_ptr<ethercat::PcapWire>> wire = ethercat::PcapWire::open(arguments.adapter);
    if (!wire) {
        co_return fail(wire.error());
    }
    const sim::EthercatServer server(std::move(*wire), slaves);
    if (!server.rights().hasPriority) {
        warn(context, Text::tr("The slaves run without real-time priority, so their replies may be late."));
    }

    const Result<> result = co_await serveUntilInterrupted(context, nullptr);
    co_return result;
}

}  // namespace servodesk::cli
