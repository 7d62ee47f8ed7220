#include "protocols/transports/adapters.h"

#include <algorithm>

#include <QRegularExpression>

#include "protocols/base/text.h"
#include "protocols/transports/qt_can_bus.h"
#include "protocols/transports/slcan.h"

namespace servodesk {
namespace {

/// Qt makes a device of almost any name, which then never connects.
bool isVirtualCanPort(const std::string& port) {
    const QRegularExpression form(R"(\A(?:tcp://127\.0\.0\.1(?::([1-9]\d{0,4}))?/)?can[01]\z)");
    const QRegularExpressionMatch match = form.match(QString::fromStdString(port));
    return match.hasMatch() && match.captured(1).toInt() <= 65535;
}

}  // namespace

Result<std::unique_ptr<CanBus>> makeCanBus(const std::string& adapter, const std::string& port, int bitrate) {
    if (std::ranges::count(canAdapters(), adapter) == 0) {
        return fail(Cause::Invalid, Text::tr("There is no CAN adapter \"%1\". Choose one of: %2.")
                                        .arg(adapter, join(canAdapters(), ", ")));
    }
    if (bitrate <= 0 || bitrate > 1'000'000) {
        return fail(Cause::Invalid, Text::tr("A CAN bus cannot run at %1 bit/s.").arg(bitrate));
    }
    if (adapter == "slcan") {
        return makeSlcanBus(makeSerialPort(port), bitrate);
    }
    if (adapter == "socketcan" && (port.empty() || port.size() > 15 || port.find('/') != std::string::npos)) {
        return fail(Cause::Invalid, Text::tr("\"%1\" is not the name of a SocketCAN interface, such as can0. "
                                             "For an adapter on a serial port, choose slcan.")
                                        .arg(port));
    }
    if (adapter != "virtualcan") {
        return makeQtCanBus(adapter, port, bitrate);
    }
    const std::string numericPort = replaced(port, "//localhost", "//127.0.0.1");
    if (!isVirtualCanPort(numericPort)) {
        return fail(Cause::Invalid,
                    Text::tr("\"%1\" is not a virtualcan port. Use can0, can1 or tcp://127.0.0.1:PORT/can0.")
                        .arg(port));
    }
    return makeQtCanBus(adapter, numericPort, bitrate);
}

std::vector<std::string> canAdapters() {
    return {"socketcan", "slcan", "peakcan", "virtualcan"};
}

std::vector<PortChoice> availableCanPorts(const std::string& adapter) {
    return adapter == "slcan" ? availableSerialPorts() : availableQtCanPorts(adapter);
}

}  // namespace servodesk
