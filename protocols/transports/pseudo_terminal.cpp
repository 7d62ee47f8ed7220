#include "protocols/transports/pseudo_terminal.h"

#include <array>
#include <cerrno>
#include <filesystem>
#include <utility>

#include <QSocketNotifier>

#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include "protocols/base/text.h"
#include "protocols/transports/handlers.h"

namespace servodesk {
namespace {

constexpr int kTerminalFlags = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;

constexpr auto kTerminalRates = std::to_array<std::pair<speed_t, int>>({{B300, 300},
                                                                        {B600, 600},
                                                                        {B1200, 1200},
                                                                        {B2400, 2400},
                                                                        {B4800, 4800},
                                                                        {B9600, 9600},
                                                                        {B19200, 19200},
                                                                        {B38400, 38400},
                                                                        {B57600, 57600},
                                                                        {B115200, 115200},
                                                                        {B230400, 230400},
                                                                        {B460800, 460800},
                                                                        {B921600, 921600}});

class PosixPseudoTerminal final : public PseudoTerminal {
public:
    explicit PosixPseudoTerminal(const std::string& linkPath) : link_(linkPath) {}
    ~PosixPseudoTerminal() override { close(); }

    Result<> open(int /*baud*/) override {
        close();
        // This comes first: the new terminal may get the very number that a dangling link names.
        std::error_code error;
        if (std::filesystem::is_symlink(link_, error) && !std::filesystem::exists(link_, error)) {
            std::filesystem::remove(link_, error);
        }
        if (!openBothEnds() || ::symlink(hostPath_.c_str(), link_.c_str()) != 0) {
            const std::string reason = errno == EEXIST
                                           ? Text::tr("something of that name is already there").arg()
                                           : std::generic_category().message(errno);
            hostPath_.clear();
            close();
            return fail(Cause::PortLost,
                        Text::tr("Cannot make the port %1: %2.").arg(link_.string(), reason));
        }
        notifier_ = std::make_unique<QSocketNotifier>(deviceEnd_, QSocketNotifier::Read);
        QObject::connect(notifier_.get(), &QSocketNotifier::activated, notifier_.get(),
                         [this] { readInput(); });
        return {};
    }

    void close() override {
        notifier_.reset();
        std::error_code error;
        if (!hostPath_.empty() && std::filesystem::read_symlink(link_, error) == hostPath_) {
            std::filesystem::remove(link_, error);
        }
        hostPath_.clear();
        for (int* end : {&hostEnd_, &deviceEnd_}) {
            if (*end >= 0) {
                ::close(std::exchange(*end, -1));
            }
        }
    }

    /// The two ends share one setting, and it is the host's.
    Result<> setBaud(int /*baud*/) override { return {}; }

    void write(std::span<const std::uint8_t> bytes) override {
        // As on a wire, what nobody reads is lost once the buffer is full.
        std::ignore = ::write(deviceEnd_, bytes.data(), bytes.size());
    }

    std::optional<int> hostBaud() const override {
        termios settings{};
        if (tcgetattr(hostEnd_, &settings) == 0) {
            for (const auto& [code, baud] : kTerminalRates) {
                if (code == cfgetospeed(&settings)) {
                    return baud;
                }
            }
        }
        return std::nullopt;
    }

private:
    /// Holding the host's end open too keeps a host's leaving from being a hang-up.
    bool openBothEnds() {
        deviceEnd_ = posix_openpt(kTerminalFlags);
        std::array<char, 64> path{};
        if (deviceEnd_ < 0 || grantpt(deviceEnd_) != 0 || unlockpt(deviceEnd_) != 0 ||
            ptsname_r(deviceEnd_, path.data(), path.size()) != 0) {
            return false;
        }
        hostPath_ = path.data();
        hostEnd_ = ::open(path.data(), kTerminalFlags);
        termios settings{};
        if (hostEnd_ < 0 || tcgetattr(hostEnd_, &settings) != 0) {
            return false;
        }
        cfmakeraw(&settings);
        cfsetspeed(&settings, B0);
        return tcsetattr(hostEnd_, TCSANOW, &settings) == 0;
    }

    void readInput() {
        std::array<std::uint8_t, 4096> buffer{};
        const ssize_t count = ::read(deviceEnd_, buffer.data(), buffer.size());
        if (count > 0) {
            callHandler(onBytes, std::span(buffer).first(static_cast<std::size_t>(count)));
        } else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
            close();
            callHandler(onLost, Error{Cause::PortLost,
                                      Text::tr("The system closed the port %1.").arg(link_.string())});
        }
    }

    std::filesystem::path link_;
    std::filesystem::path hostPath_;
    int deviceEnd_ = -1;
    int hostEnd_ = -1;
    std::unique_ptr<QSocketNotifier> notifier_;
};

}  // namespace

std::unique_ptr<PseudoTerminal> makePseudoTerminal(const std::string& linkPath) {
    return std::make_unique<PosixPseudoTerminal>(linkPath);
}

}  // namespace servodesk
