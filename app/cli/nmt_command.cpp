#include "app/canopen/can_link.h"
#include "app/cli/commands.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cli {

Task<Result<>> sendNmt(Context& context, std::string device, std::string command) {
    using canopen::NmtCommand;
    const NmtCommand order = command == "start"             ? NmtCommand::Start
                             : command == "stop"            ? NmtCommand::Stop
                             : command == "pre-operational" ? NmtCommand::PreOperational
                             : command == "reset"           ? NmtCommand::ResetNode
                                                            : NmtCommand::ResetCommunication;
    if (DeviceAddress::parse(device).value_or(DeviceAddress{}).protocol != "canopen") {
        co_return misuse(context, Text::tr("NMT is for a CANopen node, as in canopen:can0?node=3."));
    }
    const Result<Device*> connected = co_await connectTo(context, device);
    if (context.devices.empty()) {
        co_return fail(connected.error());
    }
    Device& node = *context.devices.back();
    canopen::CanLink& link = *canopen::CanLink::of(node);
    const Nanoseconds sentAt = node.scheduler().now();
    if (connected) {
        CO_CHECK(node.takeControl());
        CO_TRY(link.sendNmt(order));
    } else if (link.node().state() == canopen::NmtState::Stopped ||
               (connected.error().cause == Cause::Timeout && order != NmtCommand::Stop)) {
        // A stopped node answers no SDO, and only NMT brings it back.
        CO_TRY(link.sendNmtUnchecked(order, {}));
    } else {
        co_return fail(connected.error());
    }
    if (order == NmtCommand::ResetNode || order == NmtCommand::ResetCommunication) {
        for (const auto& [number, sign] : link.network().signs()) {
            if (sign.bootedAt > sentAt) {
                warn(context,
                     number == link.node().node() ? "" : Text::tr("Node %1 has booted.").arg(number));
                co_return Result<>{};
            }
        }
        co_return fail(Cause::Timeout,
                       Text::tr("The reset was sent, but no boot-up has come within 3 s. The node may "
                                "be slow, absent, or at another bit rate now."));
    }
    if (!connected && order != NmtCommand::Stop) {
        CO_TRY(node.connect());
    }
    co_return Result<>{};
}

}  // namespace servodesk::cli
