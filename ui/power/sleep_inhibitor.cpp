#include "ui/power/sleep_inhibitor.h"

#include <QtDBus/QDBusConnection>
#include <QtDBus/QDBusPendingCallWatcher>
#include <QtDBus/QDBusPendingReply>
#include <QtDBus/QDBusUnixFileDescriptor>

#include "protocols/base/text.h"

namespace servodesk::ui {

class SleepInhibitor::Parts : public QObject {
public:
    explicit Parts(std::function<void(const std::string&)> refused)
        : refused_(std::move(refused)),
          // One of its own, since Qt never reopens the shared one.
          bus_(QDBusConnection::connectToBus(
              qEnvironmentVariable("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=/run/dbus/system_bus_socket"),
              "sleep-" + QString::number(++connections_))) {
        if (bus_.isConnected()) {
            ask(true);
        } else {
            QMetaObject::invokeMethod(this, [this] { giveUp(bus_.lastError()); }, Qt::QueuedConnection);
        }
    }
    ~Parts() override { QDBusConnection::disconnectFromBus(bus_.name()); }
    Parts(const Parts&) = delete;
    Parts& operator=(const Parts&) = delete;

private:
    void ask(bool withLid) {
        constexpr int kPatienceMs = 10'000;
        QDBusMessage call = QDBusMessage::createMethodCall(
            "org.freedesktop.login1", "/org/freedesktop/login1", "org.freedesktop.login1.Manager", "Inhibit");
        call << QString(withLid ? "sleep:idle:handle-lid-switch" : "sleep:idle") << QString("ServoDesk")
             << QString::fromStdString(Text::tr("It controls a drive or records.")) << QString("block");
        auto* watcher = new QDBusPendingCallWatcher(bus_.asyncCall(call, kPatienceMs), this);
        connect(watcher, &QDBusPendingCallWatcher::finished, this, [this, watcher, withLid] {
            const QDBusPendingReply<QDBusUnixFileDescriptor> reply = *watcher;
            if (reply.isError()) {
                // The lid is a right of its own, which only a user at the machine has.
                withLid ? ask(false) : giveUp(reply.error());
                return;
            }
            lock_ = reply.value();
            if (!withLid) {
                refused_(
                    Text::tr("Keep the lid open: ServoDesk is not allowed to keep this computer awake when "
                             "it is closed."));
            }
        });
    }

    void giveUp(const QDBusError& error) {
        refused_(
            Text::tr("ServoDesk cannot keep this computer awake, so switch its sleep off and keep the lid "
                     "open. The system says: %1")
                .arg(error.message().toStdString()));
    }

    static inline int connections_ = 0;
    std::function<void(const std::string&)> refused_;
    QDBusConnection bus_;
    QDBusUnixFileDescriptor lock_;
};

SleepInhibitor::SleepInhibitor(std::function<void(const std::string&)> refused)
    : parts_(std::make_unique<Parts>(std::move(refused))) {}

SleepInhibitor::~SleepInhibitor() = default;

}  // namespace servodesk::ui
