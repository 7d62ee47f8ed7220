#include "app/cli/simulate_command.h"

#include <ostream>

#include "app/tga/port_settings.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/simulation/tga_simulator.h"
#include "protocols/transports/adapters.h"
#include "protocols/transports/pseudo_terminal.h"

namespace servodesk::cli {

Task<Result<std::unique_ptr<CanBus>>> openCanBus(std::string adapter, std::string port, int bitrate) {
    Result<std::unique_ptr<CanBus>> bus = makeCanBus(adapter, port, bitrate);
    if (bus) {
        const Pending<Result<>> opened;
        (*bus)->open(opened.resolver());
        const Result<> result = co_await opened;
        CO_CHECK(result);
    }
    co_return std::move(bus);
}

Task<Result<>> serveUntilInterrupted(Context& context, CanBus* bus) {
    const Pending<Result<>> ended;
    const auto endWith = [end = ended.resolver(),
                          &scheduler = context.workbench.scheduler()](const Result<>& result) {
        // Not from inside a transport's handler, which ending destroys.
        scheduler.post([end, result] { end(result); });
    };
    if (bus != nullptr) {
        bus->onLost = [endWith](const Error& error) { endWith(fail(error)); };
    }
    context.onInterrupt = [endWith] { endWith({}); };
    context.out << "ready\n" << std::flush;
    const Result<> result = co_await ended;
    co_return result;
}

Task<Result<>> simulateTga(Context& context, SimulateArguments arguments) {
    sim::TgaOptions options{.strict = arguments.strict};
    options.baud = arguments.baud.value_or(options.baud);
    Result<std::unique_ptr<CanBus>> bus;
    if (!arguments.can.empty()) {
        const Result<tga::PortSettings> settings =
            DeviceAddress::parse("tga-can:" + arguments.can).and_then(tga::PortSettings::from);
        context.isMisused = !settings;
        CO_CHECK(settings);
        options.node = settings->node;
        options.bitrate = settings->bitrate;
        bus = co_await openCanBus(settings->adapter, settings->port, settings->bitrate);
        if (!bus) {
            co_return fail(bus.error());
        }
    }

    sim::TgaSimulator simulator(context.workbench.scheduler(), options);
    if (!arguments.ptyLink.empty()) {
        std::unique_ptr<PseudoTerminal> terminal = makePseudoTerminal(arguments.ptyLink);
        CO_CHECK(terminal->open(options.baud));
        // A script that never sets a rate on its end is still answered, unless a rate was asked for.
        std::function<std::optional<int>()> hostBaud;
        if (arguments.baud) {
            hostBaud = [line = terminal.get()] { return line->hostBaud(); };
        }
        simulator.serve(std::move(terminal), hostBaud);
    }
    CanBus* station = bus->get();
    if (station != nullptr) {
        simulator.serve(std::move(*bus));
    }
    const Result<> result = co_await serveUntilInterrupted(context, station);
    co_return result;
}

}  // namespace servodesk::cli
