#pragma once

#include <QtDBus/QDBusConnection>
#include <QtDBus/QDBusMessage>
#include <QtDBus/QDBusUnixFileDescriptor>
#include <QtDBus/QDBusVirtualObject>

#include <fcntl.h>
#include <gtest/gtest.h>
#include <poll.h>
#include <unistd.h>

#include "app/files/file_io.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {

/// A bus of the test's own, which stands in for the system's while it lives. Like logind, it hands out one
/// end of a pipe for each lock.
class MockLogind : public QDBusVirtualObject {
public:
    static constexpr const char* kVariable = "DBUS_SYSTEM_BUS_ADDRESS";

    MockLogind() {
        const std::string address = "unix:path=" + folder_.path("bus");
        EXPECT_TRUE(
            writeFile(folder_.path("bus.conf"),
                      "<busconfig><listen>" + address +
                          "</listen><policy context='default'><allow own='*'/>"
                          "<allow send_destination='*'/><allow receive_sender='*'/></policy></busconfig>"));
        daemon_.emplace("/usr/bin/dbus-daemon",
                        std::vector<std::string>{"--nofork", "--config-file=" + folder_.path("bus.conf")});
        EXPECT_TRUE(spinUntil([&] {
            QDBusConnection::disconnectFromBus("mock");
            return QDBusConnection::connectToBus(QString::fromStdString(address), "mock").isConnected();
        }));
        QDBusConnection bus("mock");
        EXPECT_TRUE(bus.registerVirtualObject("/org/freedesktop/login1", this));
        EXPECT_TRUE(bus.registerService("org.freedesktop.login1"));
        qputenv(kVariable, address.c_str());
    }
    ~MockLogind() override {
        qputenv(kVariable, addressBefore_);
        QDBusConnection::disconnectFromBus("mock");
        std::ranges::for_each(pipes_, ::close);
    }
    MockLogind(const MockLogind&) = delete;
    MockLogind& operator=(const MockLogind&) = delete;

    std::ptrdiff_t locksHeld() const {
        return std::ranges::count_if(pipes_, [](int pipe) {
            pollfd end{.fd = pipe, .events = POLLIN};
            return poll(&end, 1, 0) == 0;
        });
    }

    QString introspect(const QString& /*path*/) const override { return {}; }
    bool handleMessage(const QDBusMessage& call, const QDBusConnection& bus) override {
        if (call.interface() != "org.freedesktop.login1.Manager" || call.member() != "Inhibit" ||
            call.signature() != "ssss") {
            return false;
        }
        const QString what = call.arguments()[0].toString();
        if (!refused.isEmpty() && what.contains(refused)) {
            return bus.send(call.createErrorReply(QDBusError::AccessDenied, "Permission denied"));
        }
        granted = what + " " + call.arguments()[3].toString();
        std::array<int, 2> ends{};
        EXPECT_EQ(pipe2(ends.data(), O_CLOEXEC), 0);
        pipes_.push_back(ends[0]);
        QDBusUnixFileDescriptor lock;
        lock.giveFileDescriptor(ends[1]);
        return bus.send(call.createReply(QVariant::fromValue(lock)));
    }

    QString refused;
    QString granted;

private:
    TemporaryFolder folder_;
    QByteArray addressBefore_ = qgetenv(kVariable);
    std::optional<ChildProgram> daemon_;
    std::vector<int> pipes_;
};

}  // namespace servodesk::test
