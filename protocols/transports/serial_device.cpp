#include "protocols/transports/serial_device.h"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>
#include <thread>

#include "protocols/base/text.h"

#ifdef __linux__
#include <fcntl.h>
#include <linux/serial.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace servodesk {

Error portInUse(const std::string& name) {
    return {Cause::PortLost, Text::tr("%1 is in use by another program or connection.").arg(name)};
}

Error portNotOpened(const std::string& name, const std::string& reason) {
    return {Cause::PortLost, Text::tr("Cannot open %1: %2.").arg(name, reason)};
}

#ifdef __linux__

namespace {

using namespace std::chrono_literals;

Error explainOpenFailure(const std::string& name, int code) {
    switch (code) {
        case ENOENT:
        case ENODEV:
        case ENXIO:
            return {Cause::PortLost, Text::tr("There is no port %1. Is the adapter plugged in?").arg(name)};
        case EACCES:
        case EPERM:
            return {Cause::PortLost,
                    Text::tr("No permission to open %1. Run \"sudo usermod -aG dialout $USER\", "
                             "then log out and in again.")
                        .arg(name)};
        case EBUSY:
        case EWOULDBLOCK: return portInUse(name);
        case ENOTTY: return portNotOpened(name, Text::tr("it is not a serial port"));
        default: return portNotOpened(name, std::generic_category().message(code));
    }
}

}  // namespace

Result<std::unique_ptr<SerialDevice>> SerialDevice::claim(const std::string& name) {
    namespace fs = std::filesystem;
    std::error_code error;
    const bool isBareName = name.find('/') == std::string::npos && !fs::is_symlink(name, error);
    const fs::path path = fs::canonical(isBareName && !name.empty() ? "/dev/" + name : name, error);
    if (error) {
        return fail(explainOpenFailure(name, name.empty() ? ENOENT : error.value()));
    }
    if (!fs::is_character_file(path, error)) {
        return fail(explainOpenFailure(name, ENOTTY));
    }
    const int descriptor = ::open(path.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0) {
        return fail(explainOpenFailure(name, errno));
    }
    auto device = std::make_unique<SerialDevice>(path, descriptor);
    termios settings{};
    if (tcgetattr(descriptor, &settings) != 0 || flock(descriptor, LOCK_EX | LOCK_NB) != 0) {
        return fail(explainOpenFailure(name, errno));
    }
    // A terminal starts with echo on, which would hand a CAN adapter its own frames as commands.
    cfmakeraw(&settings);
    tcsetattr(descriptor, TCSANOW, &settings);
    return device;
}

SerialDevice::~SerialDevice() {
    // A child that is just being started shares the descriptor, and would keep the lock for a moment.
    flock(descriptor_, LOCK_UN);
    ::close(descriptor_);
}

void SerialDevice::tune() const {
    if (path_.starts_with("/dev/pts/")) {
        // On a pseudo-terminal, QSerialPort's exclusive mode would outlive us if we were killed.
        ioctl(descriptor_, TIOCNXCL);
        return;
    }
    serial_struct serial{};
    if (ioctl(descriptor_, TIOCGSERIAL, &serial) == 0) {
        serial.flags |= ASYNC_LOW_LATENCY;
        ioctl(descriptor_, TIOCSSERIAL, &serial);
    }
    // An FTDI chip holds input back for this many milliseconds, 16 by default.
    const std::string name = std::filesystem::path(path_).filename();
    std::ofstream("/sys/class/tty/" + name + "/device/latency_timer") << 1;
}

void SerialDevice::drain() const {
    const auto limit = std::chrono::steady_clock::now() + 100ms;
    int waiting = 0;
    while (ioctl(descriptor_, TIOCOUTQ, &waiting) == 0 && waiting > 0) {
        if (std::chrono::steady_clock::now() > limit) {
            // Closing would wait half a minute for a stuck adapter.
            tcflush(descriptor_, TCOFLUSH);
            return;
        }
        std::this_thread::sleep_for(1ms);
    }
    tcdrain(descriptor_);
}

#else

// Windows opens a port for one process at a time, and keeps an adapter's latency in its driver's settings.
Result<std::unique_ptr<SerialDevice>> SerialDevice::claim(const std::string& name) {
    return std::make_unique<SerialDevice>(name, -1);
}
SerialDevice::~SerialDevice() = default;
void SerialDevice::tune() const {}
void SerialDevice::drain() const {}

#endif

}  // namespace servodesk
