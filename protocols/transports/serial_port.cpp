#include <QSerialPort>
#include <QSerialPortInfo>

#include "protocols/base/text.h"
#include "protocols/transports/adapters.h"
#include "protocols/transports/handlers.h"
#include "protocols/transports/serial_device.h"

namespace servodesk {
namespace {

class SerialPort final : public ByteStream {
public:
    explicit SerialPort(std::string name) : name_(std::move(name)) {}
    ~SerialPort() override { close(); }

    Result<> open(int baud) override {
        close();
        Result<> opened = openPort().and_then([&] { return setBaud(baud); });
        if (!opened) {
            close();
            return opened;
        }
        device_->tune();
        // Some adapters draw power from DTR or wait for it. Others have no such line, which is no fault.
        port_->setDataTerminalReady(true);
        port_->clear(QSerialPort::Input);
        listen();
        return {};
    }

    void close() override {
        listener_.reset();
        if (port_ && port_->isOpen()) {
            device_->drain();
            port_->close();
        }
        port_.reset();
        device_.reset();
    }

    Result<> setBaud(int baud) override {
        if (!port_) {
            return fail(Cause::PortLost, Text::tr("%1 is not open.").arg(name_));
        }
        if (baud <= 0 || !port_->setBaudRate(baud)) {
            return fail(Cause::PortLost, Text::tr("%1 cannot run at %2 baud.").arg(name_, baud));
        }
        return {};
    }

    void write(std::span<const std::uint8_t> bytes) override {
        if (port_) {
            port_->write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
            port_->flush();
        }
    }

private:
    /// QSerialPort starts at 8 data bits, no parity, one stop bit and no flow control.
    Result<> openPort() {
        auto device = SerialDevice::claim(name_);
        if (!device) {
            return fail(device.error());
        }
        device_ = std::move(*device);
        port_.reset(new QSerialPort(QString::fromStdString(device_->path())));
        if (port_->open(QIODevice::ReadWrite)) {
            return {};
        }
        // The rights were checked by the claim, so this one is about another program's lock file.
        return fail(port_->error() == QSerialPort::PermissionError
                        ? portInUse(name_)
                        : portNotOpened(name_, port_->errorString().toStdString()));
    }

    void listen() {
        listener_ = std::make_unique<QObject>();
        QObject::connect(port_.get(), &QSerialPort::readyRead, listener_.get(), [this] {
            const QByteArray bytes = port_->readAll();
            callHandler(onBytes, Bytes(bytes.begin(), bytes.end()));
        });
        // Queued, because a write reports its error from inside the call.
        QObject::connect(
            port_.get(), &QSerialPort::errorOccurred, listener_.get(),
            [this](QSerialPort::SerialPortError error) { handleError(error); }, Qt::QueuedConnection);
    }

    /// Left open, a port whose far end has gone would report ReadError without end.
    void handleError(QSerialPort::SerialPortError error) {
        if (error == QSerialPort::ReadError || error == QSerialPort::WriteError ||
            error == QSerialPort::ResourceError) {
            close();
            callHandler(onLost, Error{Cause::PortLost,
                                      Text::tr("%1 went away. Was the adapter unplugged?").arg(name_)});
        }
    }

    std::string name_;
    std::unique_ptr<SerialDevice> device_;
    DeletedLater<QSerialPort> port_;
    std::unique_ptr<QObject> listener_;  ///< takes the connections and the queued calls with it
};

}  // namespace

std::unique_ptr<ByteStream> makeSerialPort(const std::string& name) {
    return std::make_unique<SerialPort>(name);
}

std::vector<PortChoice> availableSerialPorts() {
    std::vector<PortChoice> plugged;
    std::vector<PortChoice> builtIn;
    for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts()) {
        const QString description = (port.manufacturer() + u' ' + port.description()).trimmed();
        const QString name = port.systemLocation().startsWith(u'/') ? port.systemLocation() : port.portName();
        (port.hasVendorIdentifier() ? plugged : builtIn)
            .push_back({name.toStdString(), description.toStdString()});
    }
    plugged.insert(plugged.end(), builtIn.begin(), builtIn.end());
    return plugged;
}

}  // namespace servodesk
