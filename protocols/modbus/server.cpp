#include "protocols/modbus/server.h"

#include <future>
#include <mutex>

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

#include "protocols/base/event_loop_scheduler.h"
#include "protocols/base/text.h"

namespace servodesk::modbus {
namespace {

/// Of a client's unread requests and of its untaken replies. Beyond it, TCP holds that client back.
constexpr qint64 kClientBufferBytes = 1024;

/// For what takes a moment only.
void runAndWait(Scheduler& scheduler, const std::function<void()>& action) {
    const auto done = std::make_shared<std::promise<void>>();
    const std::future<void> ended = done->get_future();
    scheduler.post([&action, done] {
        action();
        done->set_value();
    });
    ended.wait();
}

std::string whyNotListening(const QTcpServer& listener, const ServerSettings& settings) {
    const std::string place = settings.address + ":" + std::to_string(settings.port);
    if (listener.serverError() == QAbstractSocket::SocketAccessError && settings.port < 1024) {
        return Text::tr(
                   "The Modbus server cannot listen on %1: a port below 1024 needs rights. Set Port=1502 "
                   "in [Modbus], or grant them with: sudo sysctl net.ipv4.ip_unprivileged_port_start=%2")
            .arg(place, settings.port);
    }
    if (listener.serverError() == QAbstractSocket::AddressInUseError) {
        return Text::tr(
                   "The Modbus server cannot listen on %1: another program does. End it, or set another Port "
                   "in [Modbus].")
            .arg(place);
    }
    if (listener.serverError() == QAbstractSocket::SocketAddressNotAvailableError) {
        return Text::tr("The Modbus server cannot listen on %1: this computer has no such Address.")
            .arg(place);
    }
    return Text::tr("The Modbus server cannot listen on %1: %2.")
        .arg(place, listener.errorString().toStdString());
}

}  // namespace

/// All but status() is for the server's thread.
class Server::Worker {
public:
    explicit Worker(const ServerSettings& settings) : settings_(settings), responder_(settings.layout) {
        listener_.setProxy(QNetworkProxy::NoProxy);
        QObject::connect(&listener_, &QTcpServer::newConnection, &listener_, [this] { accept(); });
        // The cycle cannot wake a thread, so its answers are looked for while any is due.
        pump_.setTimerType(Qt::PreciseTimer);
        pump_.setInterval(1);
        QObject::connect(&pump_, &QTimer::timeout, &pump_, [this] { pump(); });
    }

    ~Worker() {
        if (data_ != nullptr) {
            takeAnswers();
            data_->abandoned += underWay_.size();
        }
        for (const auto& [id, client] : clients_) {
            client.socket->disconnect(&listener_);
            client.socket->flush();
        }
    }
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    Result<std::uint16_t> listen() {
        const QHostAddress address(QString::fromStdString(settings_.address));
        if (!listener_.listen(address, settings_.port)) {
            return fail(Cause::PortLost, whyNotListening(listener_, settings_));
        }
        listener_.pauseAccepting();
        return listener_.serverPort();
    }

    void serve(DataPort& data) {
        data_ = &data;
        listener_.resumeAccepting();
    }

    ServerStatus status() const {
        const std::scoped_lock lock(statusMutex_);
        return status_;
    }

private:
    using ClientId = std::uint64_t;

    struct Client {
        QTcpSocket* socket = nullptr;
        std::string name;
        Bytes input;
        /// One request at a time keeps its replies in order, and gives every client its turn.
        bool awaitsCore = false;
        /// When it last sent a whole frame; 0 if it never has.
        Nanoseconds heardAt{0};
    };

    struct Job {
        ClientId client = 0;
        Frame request;
        core::Batch batch;
        std::size_t cells = 0;
    };

    /// Requests wait in order for a share of one cycle.
    struct Lane {
        std::size_t room = 0;  ///< in registers and coils
        std::deque<Job> queued;
    };

    /// Long runs of coils have their own, so that no other request waits behind them.
    Lane& laneFor(std::size_t cells) { return lanes_[cells > kMostRegistersRead ? 1 : 0]; }

    template <class Change>
    void report(const Change& change) {
        const std::scoped_lock lock(statusMutex_);
        change(status_);
    }

    void accept() {
        while (QTcpSocket* socket = listener_.nextPendingConnection()) {
            if (clients_.size() == kMostClients) {
                const auto quietest = std::ranges::min_element(
                    clients_, {}, [](const auto& one) { return one.second.heardAt; });
                drop(quietest->first, Text::tr("It was silent longest, and made way for a new client."));
            }
            const ClientId id = ++lastClient_;
            const std::string name =
                socket->peerAddress().toString().toStdString() + ":" + std::to_string(socket->peerPort());
            clients_[id] = {socket, name};
            report([&name](ServerStatus& status) { status.clients.push_back(name); });
            socket->setReadBufferSize(kClientBufferBytes);
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            QObject::connect(socket, &QTcpSocket::readyRead, &listener_, [this, id] { attend(id); });
            QObject::connect(socket, &QTcpSocket::bytesWritten, &listener_, [this, id] { attend(id); });
            QObject::connect(socket, &QTcpSocket::disconnected, &listener_, [this, id] { drop(id, {}); });
        }
    }

    void drop(ClientId id, const std::string& reason) {
        const Client client = std::move(clients_.extract(id).mapped());
        client.socket->disconnect(&listener_);
        client.socket->abort();
        client.socket->deleteLater();
        // What has not reached the core yet would be carried out with nobody to hear of it.
        for (Lane& lane : lanes_) {
            std::erase_if(lane.queued, [id](const Job& job) { return job.client == id; });
        }
        report([&](ServerStatus& status) {
            std::erase(status.clients, client.name);
            if (!reason.empty()) {
                status.lastProblem = Text::tr("%1 was disconnected. %2").arg(client.name, reason);
            }
        });
    }

    void attend(ClientId id) {
        Client& client = clients_.at(id);
        while (!client.awaitsCore && client.socket->bytesToWrite() < kClientBufferBytes) {
            const QByteArray fresh =
                client.socket->read(static_cast<qint64>(kLongestFrameBytes - client.input.size()));
            client.input.insert(client.input.end(), fresh.begin(), fresh.end());
            Result<std::optional<Frame>> frame = takeFrame(client.input);
            if (!frame) {
                drop(id, frame.error().message);
            }
            if (!frame || !*frame) {
                return;
            }
            client.heardAt = monotonicNow();
            begin(id, std::move(**frame));
        }
    }

    void begin(ClientId id, Frame request) {
        Client& client = clients_.at(id);
        std::variant<core::Batch, Bytes> plan = exceptionTo(request.pdu, kUnitIsSilent);
        if (request.unit == settings_.unit) {
            plan = responder_.examine(request.pdu);
        }
        if (const Bytes* refusal = std::get_if<Bytes>(&plan)) {
            report([&](ServerStatus& status) {
                ++status.refusals;
                status.lastProblem =
                    Text::tr("Function %1 for unit %2 from %3 was refused. %4")
                        .arg(request.pdu[0], request.unit, client.name, describeException(refusal->back()));
            });
            send(client, {request.transaction, request.unit, *refusal});
            return;
        }
        auto& batch = std::get<core::Batch>(plan);
        const std::size_t cells = batch.reads.size() + batch.writes.size();
        client.awaitsCore = true;
        laneFor(cells).queued.push_back({id, std::move(request), std::move(batch), cells});
        feedCore();
        if (!pump_.isActive()) {
            pump_.start();
        }
    }

    static void send(const Client& client, const Frame& reply) {
        const Bytes bytes = encode(reply);
        client.socket->write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
    }

    void feedCore() {
        for (auto& [room, queued] : lanes_) {
            while (!queued.empty() && queued.front().cells <= room && !data_->port->isFull()) {
                Job& job = underWay_.emplace_back(std::move(queued.front()));
                queued.pop_front();
                room -= job.cells;
                data_->port->send(std::move(job.batch));
            }
        }
    }

    void takeAnswers() {
        while (const std::optional<core::Batch> answer = data_->port->takeAnswer()) {
            if (data_->abandoned > 0) {
                --data_->abandoned;
                continue;
            }
            const Job job = std::move(underWay_.front());
            underWay_.pop_front();
            laneFor(job.cells).room += job.cells;
            report([&](ServerStatus& status) { ++(answer->writes.empty() ? status.reads : status.writes); });
            if (const auto client = clients_.find(job.client); client != clients_.end()) {
                send(client->second, {job.request.transaction, job.request.unit,
                                      responder_.reply(job.request.pdu, answer->values)});
                // Its next request is taken once this reply is written.
                client->second.awaitsCore = false;
            }
        }
    }

    void pump() {
        takeAnswers();
        feedCore();
        if (underWay_.empty() && !data_->port->isFull()) {
            pump_.stop();
        }
    }

    ServerSettings settings_;
    Responder responder_;
    DataPort* data_ = nullptr;
    std::map<ClientId, Client> clients_;
    ClientId lastClient_ = 0;
    std::array<Lane, 2> lanes_{Lane{1000}, Lane{2000}};
    std::deque<Job> underWay_;
    mutable std::mutex statusMutex_;
    ServerStatus status_;
    QTimer pump_;
    QTcpServer listener_;  // owns the sockets
};

Result<std::unique_ptr<Server>> Server::listen(const ServerSettings& settings) {
    auto server = std::make_unique<Server>(settings);
    Result<std::uint16_t> port;
    runAndWait(server->thread_->scheduler(), [&] { port = server->worker_->listen(); });
    if (!port) {
        return fail(port.error());
    }
    server->port_ = *port;
    return server;
}

Server::Server(const ServerSettings& settings) : thread_(std::make_unique<PortThread>()) {
    runAndWait(thread_->scheduler(), [&] { worker_ = std::make_unique<Worker>(settings); });
}

Server::~Server() {
    runAndWait(thread_->scheduler(), [this] { worker_.reset(); });
}

void Server::serve(DataPort& data) {
    thread_->scheduler().post([this, &data] { worker_->serve(data); });
}

ServerStatus Server::status() const {
    return worker_->status();
}

}  // namespace servodesk::modbus
