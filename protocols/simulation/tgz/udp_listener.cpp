#include "protocols/simulation/tgz/udp_listener.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

#include "protocols/base/text.h"

namespace servodesk::sim {

UdpListener::UdpListener(Handler onRequest)
    : onRequest_(std::move(onRequest)), socket_(std::make_unique<QUdpSocket>()) {
    QObject::connect(socket_.get(), &QUdpSocket::readyRead, socket_.get(), [this] { takeRequests(); });
}

UdpListener::~UdpListener() = default;

Result<std::uint16_t> UdpListener::listen(const std::string& address, std::uint16_t port) {
    const QHostAddress host = address == "localhost" ? QHostAddress(QHostAddress::LocalHost)
                                                     : QHostAddress(QString::fromStdString(address));
    if (host.isNull()) {
        return fail(Cause::Invalid, Text::tr("\"%1\" is not an IP address.").arg(address));
    }
    if (!socket_->bind(host, port, QUdpSocket::DontShareAddress)) {
        return fail(
            Cause::PortLost,
            Text::tr("Cannot listen on %1:%2: %3.").arg(address, port, socket_->errorString().toStdString()));
    }
    return socket_->localPort();
}

void UdpListener::takeRequests() {
    while (socket_->hasPendingDatagrams()) {
        const QNetworkDatagram request = socket_->receiveDatagram();
        const QByteArray data = request.data();
        onRequest_(Bytes(data.begin(), data.end()), [this, request](const Bytes& reply) {
            socket_->writeDatagram(request.makeReply(
                QByteArray(reinterpret_cast<const char*>(reply.data()), std::ssize(reply))));
        });
    }
}

}  // namespace servodesk::sim
