#include "protocols/transports/udp_link.h"

#include <bitset>
#include <charconv>
#include <deque>

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QUdpSocket>

#include "protocols/base/text.h"
#include "protocols/transports/handlers.h"

namespace servodesk {
namespace {

/// Seconds' worth at the oscilloscope's rate, and a quarter of the ports that Windows hands out.
constexpr std::size_t kRestingPorts = 4096;
constexpr int kMostBindTries = 32;

/// With no leading zero, which some programs take for octal.
std::optional<std::uint32_t> plainDecimal(const std::string& text, std::uint32_t highest) {
    std::uint32_t number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number <= highest && std::to_string(number) == text ? std::optional(number) : std::nullopt;
}

class UdpLink final : public DatagramLink {
public:
    explicit UdpLink(const UdpPeer& peer) : peer_(peer), host_(peer.address) {}
    ~UdpLink() override { close(); }

    Result<> open() override {
        close();
        const QHostAddress local(host_.isLoopback() ? QHostAddress::LocalHost : QHostAddress::AnyIPv4);
        socket_.reset(new QUdpSocket);
        socket_->setProxy(QNetworkProxy::NoProxy);
        for (int tries = 0; tries < kMostBindTries && socket_->bind(local, 0, QUdpSocket::DontShareAddress);
             ++tries) {
            if (takeIfRested(socket_->localPort())) {
                QObject::connect(socket_.get(), &QUdpSocket::readyRead, socket_.get(),
                                 [this] { takeDatagram(); });
                return {};
            }
            socket_->close();
        }
        const std::string cause = socket_->errorString().toStdString();
        close();
        return fail(Cause::PortLost,
                    Text::tr("No new UDP port can be opened for %1: %2.").arg(peer_.text(), cause));
    }

    void close() override {
        if (socket_) {
            socket_->disconnect();
            socket_->close();
            socket_.reset();
        }
    }

    void send(std::span<const std::uint8_t> datagram) override {
        if (socket_) {
            socket_->writeDatagram(reinterpret_cast<const char*>(datagram.data()), std::ssize(datagram),
                                   host_, peer_.port);
        }
    }

private:
    /// The system may hand out a port again at once, while a reply to it is still on its way.
    bool takeIfRested(std::uint16_t port) {
        if (isResting_[port]) {
            return false;
        }
        isResting_.set(port);
        resting_.push_back(port);
        if (resting_.size() > kRestingPorts) {
            isResting_.reset(resting_.front());
            resting_.pop_front();
        }
        return true;
    }

    /// One at a time, since the handler may close or destroy this link. The socket signals again for the
    /// next.
    void takeDatagram() {
        const QNetworkDatagram datagram = socket_->receiveDatagram();
        if (datagram.senderAddress().isEqual(host_) && datagram.senderPort() == peer_.port) {
            const QByteArray data = datagram.data();
            callHandler(onDatagram, Bytes(data.begin(), data.end()));
        }
    }

    UdpPeer peer_;
    QHostAddress host_;
    DeletedLater<QUdpSocket> socket_;
    std::bitset<0x10000> isResting_;
    std::deque<std::uint16_t> resting_;
};

}  // namespace

Result<UdpPeer> UdpPeer::parse(std::string_view text, std::uint16_t usualPort) {
    const std::size_t colon = std::min(text.find(':'), text.size());
    const std::string host = lowered(text.substr(0, colon));
    const std::vector<std::string> numbers = split(host == "localhost" ? "127.0.0.1" : host, '.');
    UdpPeer peer{.port = usualPort};
    bool isAddress = numbers.size() == 4;
    for (const std::string& digits : numbers) {
        const std::optional<std::uint32_t> number = plainDecimal(digits, 0xFF);
        isAddress = isAddress && number;
        peer.address = peer.address << 8U | number.value_or(0);
    }
    if (!isAddress) {
        return fail(
            Cause::Invalid,
            Text::tr("\"%1\" is not an IPv4 address: four numbers from 0 to 255, without leading zeros.")
                .arg(text));
    }
    if (const std::uint32_t network = peer.address >> 24U; network == 0 || network >= 224) {
        return fail(Cause::Invalid, Text::tr("%1 is not the address of one drive.").arg(host));
    }
    if (colon < text.size()) {
        const std::string digits(text.substr(colon + 1));
        peer.port = static_cast<std::uint16_t>(plainDecimal(digits, 0xFFFF).value_or(0));
        if (peer.port == 0) {
            return fail(Cause::Invalid, Text::tr("\"%1\" is not a UDP port from 1 to 65535.").arg(digits));
        }
    }
    return peer;
}

std::string UdpPeer::text() const {
    return QHostAddress(address).toString().toStdString() + ":" + std::to_string(port);
}

std::unique_ptr<DatagramLink> makeUdpLink(const UdpPeer& peer) {
    return std::make_unique<UdpLink>(peer);
}

}  // namespace servodesk
