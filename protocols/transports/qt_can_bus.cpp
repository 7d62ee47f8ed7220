#include "protocols/transports/qt_can_bus.h"

#include <algorithm>
#include <mutex>
#include <optional>
#include <utility>

#include <QCanBus>
#include <QCoreApplication>
#include <QDir>
#include <QLockFile>
#include <QLoggingCategory>
#include <QPointer>
#include <QTcpSocket>
#include <QThread>
#include <QTimer>

#include "protocols/base/text.h"
#include "protocols/transports/handlers.h"
#include "protocols/transports/serial_device.h"

namespace servodesk {
namespace {

constexpr std::chrono::seconds kCanOpenLimit{3};

/// Qt loads its plugins without a lock, and they log what our messages already say.
std::unique_lock<std::mutex> useCanPlugins() {
    static std::mutex mutex;
    static std::once_flag silenced;
    std::call_once(silenced, [] { QLoggingCategory::setFilterRules("qt.canbus*=false"); });
    return std::unique_lock(mutex);
}

/// Qt's one virtualcan server stays on the thread that first connects, and stops with it. So all
/// virtualcan devices live on a thread that lasts as long as the application.
QThread* virtualCanThread() {
    static QThread thread;
    static std::once_flag started;
    std::call_once(started, [] {
        thread.moveToThread(QCoreApplication::instance()->thread());
        thread.start();
        qAddPostRoutine([] {
            thread.quit();
            thread.wait();
        });
    });
    return &thread;
}

/// Left to itself, virtualcan's socket holds a frame back, for up to 44 ms or until it is too late.
void hurryVirtualCan(const QCanBusDevice& device) {
    if (auto* socket = device.findChild<QTcpSocket*>()) {
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        socket->flush();
    }
}

QCanBusFrame toQtFrame(const CanFrame& frame) {
    // Qt takes the length of a remote frame from its payload too.
    QCanBusFrame result(frame.id, QByteArray(reinterpret_cast<const char*>(frame.data.data()), frame.length));
    result.setFrameType(frame.remote ? QCanBusFrame::RemoteRequestFrame : QCanBusFrame::DataFrame);
    return result;
}

std::optional<CanFrame> fromQtFrame(const QCanBusFrame& frame) {
    const bool remote = frame.frameType() == QCanBusFrame::RemoteRequestFrame;
    const QByteArray payload = frame.payload();
    if ((!remote && frame.frameType() != QCanBusFrame::DataFrame) || frame.hasExtendedFrameFormat() ||
        frame.hasFlexibleDataRateFormat() || frame.frameId() > 0x7FF || payload.size() > 8) {
        return std::nullopt;
    }
    CanFrame result{.id = static_cast<std::uint16_t>(frame.frameId()),
                    .remote = remote,
                    .length = static_cast<std::uint8_t>(payload.size())};
    if (!remote) {
        std::ranges::copy(payload, result.data.begin());
    }
    return result;
}

class QtCanBus final : public CanBus {
public:
    QtCanBus(std::string plugin, std::string port, int bitrate)
        : plugin_(std::move(plugin)), port_(std::move(port)), bitrate_(bitrate) {}
    ~QtCanBus() override { close(); }

    void open(std::function<void(Result<>)> done) override {
        close();
        if (const Result<> created = createDevice(); !created) {
            close();
            done(created);
            return;
        }
        opening_ = std::move(done);
        listen();
        QTimer::singleShot(kCanOpenLimit, listener_.get(), [this] {
            if (opening_) {
                breakOff(Text::tr("it did not connect within %1 s").arg(kCanOpenLimit.count()));
            }
        });
        withDevice([](QCanBusDevice& device) { device.connectDevice(); });
    }

    void close() override {
        listener_.reset();
        opening_ = nullptr;
        if (device_) {
            withDevice([](QCanBusDevice& device) { device.disconnectDevice(); });
        }
        device_.reset();
        lock_.reset();
    }

    void send(const CanFrame& frame) override {
        if (device_ && !opening_) {
            withDevice([frame](QCanBusDevice& device) { device.writeFrame(toQtFrame(frame)); });
        }
    }

private:
    Result<> createDevice() {
        const bool isVirtual = plugin_ == "virtualcan";
        if (!isVirtual) {
            const auto lock = lockCanPort(plugin_, port_);
            if (!lock) {
                return fail(lock.error());
            }
            lock_ = *lock;
        }
        const auto guard = useCanPlugins();
        QString reason;
        device_.reset(QCanBus::instance()->createDevice(QString::fromStdString(plugin_),
                                                        QString::fromStdString(port_), &reason));
        if (!device_) {
            return fail(withAdvice(portNotOpened(port_, reason.toStdString())));
        }
        // A SocketCAN interface gets its rate from the system; an empty value clears Qt's default.
        device_->setConfigurationParameter(QCanBusDevice::BitRateKey,
                                           plugin_ == "peakcan" ? QVariant(bitrate_) : QVariant());
        if (isVirtual) {
            device_->moveToThread(virtualCanThread());
        }
        return {};
    }

    /// Runs on the device's own thread, which for a real adapter is this one, and then at once.
    void withDevice(std::function<void(QCanBusDevice&)> action) {
        QMetaObject::invokeMethod(device_.get(), [device = device_.get(), action = std::move(action)] {
            action(*device);
            hurryVirtualCan(*device);
        });
    }

    /// All is queued, because the plugins signal from inside calls.
    void listen() {
        listener_ = std::make_unique<QObject>();
        const auto on = [this](auto signal, auto slot) {
            QObject::connect(device_.get(), signal, listener_.get(), slot, Qt::QueuedConnection);
        };
        on(&QCanBusDevice::framesReceived, [this] { deliverFrames(); });
        on(&QCanBusDevice::stateChanged, [this](QCanBusDevice::CanBusDeviceState state) {
            if (state == QCanBusDevice::ConnectedState) {
                callHandler(std::exchange(opening_, nullptr), Result<>());
            } else if (state == QCanBusDevice::UnconnectedState) {
                breakOffWithDeviceError();
            }
        });
        on(&QCanBusDevice::errorOccurred, [this](QCanBusDevice::CanBusError error) {
            if (error == QCanBusDevice::ReadError || error == QCanBusDevice::WriteError ||
                error == QCanBusDevice::ConnectionError) {
                breakOffWithDeviceError();
            }
        });
    }

    void deliverFrames() {
        const QPointer<QObject> stillOpen = listener_.get();
        while (stillOpen && device_->framesAvailable() > 0 &&
               device_->state() == QCanBusDevice::ConnectedState) {
            if (const std::optional<CanFrame> frame = fromQtFrame(device_->readFrame())) {
                callHandler(onFrame, *frame);
            }
        }
    }

    void breakOffWithDeviceError() {
        const std::string reason = device_->errorString().toStdString();
        breakOff(reason.empty() ? Text::tr("the connection was closed").arg() : reason);
    }

    void breakOff(const std::string& reason) {
        const auto done = std::exchange(opening_, nullptr);
        close();
        if (done) {
            done(fail(withAdvice(portNotOpened(port_, reason))));
        } else {
            callHandler(onLost, withAdvice({Cause::PortLost,
                                            Text::tr("The CAN port %1 failed: %2.").arg(port_, reason)}));
        }
    }

    Error withAdvice(Error error) const {
        if (plugin_ == "socketcan") {
            error.message += ' ' + Text::tr(
                                       "Check the adapter and the bus, and that the interface is up: "
                                       "sudo ip link set %1 up type can bitrate %2")
                                       .arg(port_, bitrate_);
        } else if (plugin_ == "peakcan") {
            error.message += ' ' + Text::tr(
                                       "This adapter needs PEAK's PCAN-Basic library; on Linux, socketcan "
                                       "drives it without.")
                                       .arg();
        }
        return error;
    }

    std::string plugin_;
    std::string port_;
    int bitrate_;
    std::shared_ptr<void> lock_;
    DeletedLater<QCanBusDevice> device_;
    std::unique_ptr<QObject> listener_;  ///< takes the connections and the queued calls with it
    std::function<void(Result<>)> opening_;
};

}  // namespace

std::unique_ptr<CanBus> makeQtCanBus(const std::string& plugin, const std::string& port, int bitrate) {
    return std::make_unique<QtCanBus>(plugin, port, bitrate);
}

std::vector<PortChoice> availableQtCanPorts(const std::string& plugin) {
    const auto guard = useCanPlugins();
    std::vector<PortChoice> ports;
    for (const QCanBusDeviceInfo& port :
         QCanBus::instance()->availableDevices(QString::fromStdString(plugin))) {
        ports.push_back({port.name().toStdString(), port.description().toStdString()});
    }
    return ports;
}

Result<std::shared_ptr<void>> lockCanPort(const std::string& plugin, const std::string& port) {
    const std::string name = "servodesk-" + plugin + "-" + replaced(port, "/", "_") + ".lock";
    const QString path = QDir::temp().filePath(QString::fromStdString(name));
    auto lock = std::make_shared<QLockFile>(path);
    // Only the death of its owner makes the lock stale, not its age.
    lock->setStaleLockTime(0);
    if (lock->tryLock()) {
        return lock;
    }
    return fail(
        lock->error() == QLockFile::LockFailedError
            ? portInUse(port)
            : portNotOpened(port, Text::tr("the lock file %1 cannot be made").arg(path.toStdString())));
}

}  // namespace servodesk
