#include "app/tga/port_settings.h"

#include <algorithm>

#include "app/device/address_options.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "protocols/transports/adapters.h"

namespace servodesk::tga {
namespace {

using Words = std::vector<std::string>;

const Words& extrasNames() {
    static const Words names{"none", "block", "scope", "recorder"};  // in the order of sim::TgaExtras
    return names;
}

AllowedOptions allowedOptions(bool isCan, bool isSimulated) {
    AllowedOptions allowed{{"map", {}}};
    if (isCan) {
        allowed["node"] = {};
        allowed["adapter"] = canAdapters();
        allowed["bitrate"] = {"125000", "250000", "500000", "1000000"};
    } else {
        allowed["baud"] = {"9600", "19200", "38400", "57600"};
        allowed["probe"] = {"0", "1"};
    }
    if (isSimulated) {
        allowed["strict"] = {"0", "1"};
        allowed["extras"] = extrasNames();
    }
    return allowed;
}

sim::TgaOptions simulatorOptions(const DeviceAddress& address, const PortSettings& settings) {
    sim::TgaOptions options;
    options.strict = address.option("strict") == "1";
    const Words& names = extrasNames();
    const auto extras =
        std::find(names.begin(), names.end(), lowered(address.option("extras", names.back())));
    options.extras = static_cast<sim::TgaExtras>(extras - names.begin());
    options.baud = settings.baud.value_or(options.baud);
    options.node = settings.isCan ? settings.node : options.node;
    options.bitrate = settings.bitrate;
    return options;
}

}  // namespace

Result<PortSettings> PortSettings::from(const DeviceAddress& address) {
    PortSettings settings{.port = address.port, .isCan = address.protocol == "tga-can"};
    const bool isSimulated = address.port == "sim";
    if (const Result<> known = checkOptions(address, allowedOptions(settings.isCan, isSimulated)); !known) {
        return fail(known.error());
    }
    if (address.options.contains("baud")) {
        settings.baud = std::stoi(address.option("baud"));
    }
    settings.probes = address.option("probe") != "0";
    if (settings.isCan) {
        const Result<std::int64_t> node = parseInteger(address.option("node", isSimulated ? "1" : ""));
        if (!node || *node < 1 || *node > 63) {
            return fail(Cause::Invalid,
                        Text::tr("A drive on CAN needs its node, from 1 to 63, as in tga-can:can0?node=3."));
        }
        settings.node = static_cast<int>(*node);
        settings.adapter = lowered(address.option("adapter", settings.adapter));
        settings.bitrate = std::stoi(address.option("bitrate", std::to_string(settings.bitrate)));
    }
    if (isSimulated) {
        settings.simulator = simulatorOptions(address, settings);
    }
    return settings;
}

}  // namespace servodesk::tga
