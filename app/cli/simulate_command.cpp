#include <ostream>

#include "app/cli/commands.h"
#include "app/tga/port_settings.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/simulation/tga_simulator.h"
#include "protocols/transports/adapters.h"
#include "protocols/transports/pseudo_terminal.h"

namespace servodesk::cli {
namespace {

Task<Result<std::unique_ptr<CanBus>>> openBus(tga::PortSettings settings) {
    Result<std::unique_ptr<CanBus>> bus = makeCanBus(settings.adapter, settings.port, settings.bitrate);
    if (bus) {
        const Pending<Result<>> opened;
        (*bus)->open(opened.resolver());
        const Result<> result = co_await opened;
        CO_CHECK(result);
    }
    co_return std::move(bus);
}

}  // namespace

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
        bus = co_await openBus(*settings);
        if (!bus) {
            co_return fail(bus.error());
        }
    }

    const Pending<Result<>> ended;
    const auto endWith = [end = ended.resolver(),
                          &scheduler = context.workbench.scheduler()](const Result<>& result) {
        // Not from inside a transport's handler, which ending destroys.
        scheduler.post([end, result] { end(result); });
    };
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
    if (CanBus* station = bus->get()) {
        simulator.serve(std::move(*bus));
        station->onLost = [endWith](const Error& error) { endWith(fail(error)); };
    }
    context.onInterrupt = [endWith] { endWith({}); };
    context.out << "ready\n" << std::flush;
    const Result<> result = co_await ended;
    co_return result;
}

}  // namespace servodesk::cli
