#include "app/canopen/can_device.h"

#include "app/canopen/can_link.h"
#include "protocols/base/text.h"

namespace servodesk::canopen {

Result<std::unique_ptr<Device>> openDevice(const DeviceAddress& address, Workbench& workbench) {
    const Result<BusSettings> settings = BusSettings::from(address);
    if (!settings) {
        return fail(settings.error());
    }
    if (settings->node == 0) {
        return fail(Cause::Invalid, Text::tr("A CANopen device needs its node, from 1 to 127, as in "
                                             "canopen:can0?node=3. A scan finds it."));
    }
    return ObjectLink::checkCommonOptions(address)
        .and_then([&] { return workbench.canopenNetworks().get(address); })
        .and_then([&](const std::shared_ptr<SharedBus>& bus) {
            return bus->claim(settings->node).and_then([&](const Subscription& claim) {
                return ObjectLink::makeDevice(std::make_unique<CanLink>(address, *settings, bus, claim),
                                              workbench.journal());
            });
        });
}

sim::TgzSimulator* simulatorOf(const Device& device) {
    const CanLink* link = CanLink::of(device);
    const auto slot = link != nullptr ? link->bus().simulator.lock() : nullptr;
    return slot ? slot->get() : nullptr;
}

}  // namespace servodesk::canopen
