#include "app/cli/run_bus.h"

#include <ostream>

#include "app/ethercat/bus_service.h"
#include "app/ethercat/wires.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {

Result<> RunBus::choose(const std::string& name, bool wantsRealTime) {
    isRealTime_ = wantsRealTime;
    if (name == "virtual") {
        return {};
    }
    DeviceAddress address = DeviceAddress::parse(name).value_or(DeviceAddress{});
    if (const auto esi = address.options.extract("esi")) {
        esiPaths_ = {esi.mapped()};
    }
    if (address.protocol != "ethercat" || !address.options.empty()) {
        return misuse(context_,
                      Text::tr("There is no bus \"%1\". Use virtual or ethercat:PORT[?esi=FILE].").arg(name));
    }
    port_ = address.port;
    isRealTime_ = wantsRealTime || port_ != BusService::kSimulatedPort;
    return {};
}

Task<Result<>> RunBus::prepare(core::Settings settings) {
    settings_ = settings;
    if (port_.empty()) {
        co_return Result<>{};
    }
    const Result<std::vector<ethercat::SlaveDescription>> esi = loadEsiFiles(esiPaths_);
    CO_CHECK(esi);
    Result<std::unique_ptr<ethercat::Wire>> wire = openEthercatWire(port_);
    CO_CHECK(wire);
    master_ = std::make_unique<ethercat::Master>(
        std::move(*wire), isRealTime_ ? context_.workbench.scheduler() : clock_, port_);
    keepHalfRestoredDrivesOff(*master_, context_.workbench.journal(), port_);
    events_ = master_->event.connect([this](const ethercat::BusEvent& event) {
        event.isFault ? warn(context_, event.text) : void(context_.err << event.text << "\n");
    });
    const Task<Result<>> preparing = master_->prepare(settings, *esi);
    if (!isRealTime_) {
        clock_.advanceUntil([&preparing] { return preparing.isDone(); }, std::chrono::hours(1));
    }
    const Result<> prepared = co_await preparing;
    co_return prepared;
}

}  // namespace servodesk::cli
