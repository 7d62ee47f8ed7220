#include "protocols/modbus/tcp_stream.h"

#include <charconv>

#include <QNetworkProxy>
#include <QTcpSocket>

#include "protocols/base/text.h"
#include "protocols/modbus/frames.h"
#include "protocols/transports/handlers.h"
#include "protocols/transports/udp_link.h"

namespace servodesk::modbus {
namespace {

class TcpStream final : public ByteStream {
public:
    explicit TcpStream(TcpPeer peer) : peer_(std::move(peer)) {}
    ~TcpStream() override { close(); }

    Result<> open(int /*baud*/) override {
        close();
        socket_.reset(new QTcpSocket);
        QTcpSocket* socket = socket_.get();
        socket->setProxy(QNetworkProxy::NoProxy);
        socket->setReadBufferSize(4 * kLongestFrameBytes);
        QObject::connect(socket, &QTcpSocket::connected, socket,
                         [socket] { socket->setSocketOption(QAbstractSocket::LowDelayOption, 1); });
        QObject::connect(socket, &QTcpSocket::readyRead, socket, [this] {
            const QByteArray data = socket_->readAll();
            callHandler(onBytes, Bytes(data.begin(), data.end()));
        });
        // Queued, since connectToHost() may fail at once. By then the socket may have been let go.
        QObject::connect(
            socket, &QTcpSocket::errorOccurred, socket,
            [this, isOpen = std::weak_ptr(isOpen_ = std::make_shared<bool>())] {
                if (!isOpen.expired()) {
                    lose();
                }
            },
            Qt::QueuedConnection);
        socket->connectToHost(QString::fromStdString(peer_.host), peer_.port);
        return {};
    }

    void close() override {
        isOpen_.reset();
        if (socket_) {
            socket_->disconnect(socket_.get());
            socket_->abort();
            socket_.reset();
        }
    }

    Result<> setBaud(int /*baud*/) override { return {}; }

    void write(std::span<const std::uint8_t> bytes) override {
        if (socket_ && socket_->state() != QAbstractSocket::UnconnectedState) {
            socket_->write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
        }
    }

private:
    void lose() {
        const std::string message =
            socket_->error() == QAbstractSocket::ConnectionRefusedError
                ? Text::tr(
                      "No Modbus server listens at %1. A controller needs Enable=1 in the section [Modbus] "
                      "of its TGM.INI.")
                      .arg(peer_.text())
                : Text::tr("There is no connection to %1: %2.")
                      .arg(peer_.text(), socket_->errorString().toStdString());
        close();
        callHandler(onLost, Error{Cause::PortLost, message});
    }

    TcpPeer peer_;
    DeletedLater<QTcpSocket> socket_;
    std::shared_ptr<bool> isOpen_;
};

}  // namespace

Result<TcpPeer> TcpPeer::parse(std::string_view text) {
    const bool isInBrackets = text.starts_with('[') && text.find(']') != std::string_view::npos;
    const std::size_t end = isInBrackets ? text.find(']') + 1 : std::min(text.find(':'), text.size());
    TcpPeer peer{lowered(isInBrackets ? text.substr(1, end - 2) : text.substr(0, end)), kUsualPort};
    const bool isHost =
        isInBrackets
            ? QHostAddress(QString::fromStdString(peer.host)).protocol() == QAbstractSocket::IPv6Protocol
            : !peer.host.empty() &&
                  peer.host.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789.-_") == std::string::npos;
    if (!isHost) {
        return fail(Cause::Invalid,
                    Text::tr("\"%1\" is not HOST or HOST:PORT, such as 192.168.1.188:502.").arg(text));
    }
    // The system would take "192.168.1.010" or "192.168.1" for another computer.
    if (peer.host.find_first_not_of("0123456789.") == std::string::npos) {
        if (const Result<UdpPeer> plain = UdpPeer::parse(peer.host, kUsualPort); !plain) {
            return fail(plain.error());
        }
    }
    if (end < text.size()) {
        const std::string digits(text.substr(end + 1));
        std::from_chars(digits.data(), digits.data() + digits.size(), peer.port);
        if (text[end] != ':' || peer.port == 0 || std::to_string(peer.port) != digits) {
            return fail(Cause::Invalid, Text::tr("\"%1\" is not a TCP port from 1 to 65535.").arg(digits));
        }
    }
    return peer;
}

std::string TcpPeer::text() const {
    return (host.find(':') == std::string::npos ? host : "[" + host + "]") + ":" + std::to_string(port);
}

std::unique_ptr<ByteStream> makeTcpStream(const TcpPeer& peer) {
    return std::make_unique<TcpStream>(peer);
}

}  // namespace servodesk::modbus
