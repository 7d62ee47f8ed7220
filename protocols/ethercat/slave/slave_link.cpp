#include "protocols/ethercat/slave/slave_link.h"

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::ethercat {
namespace {

constexpr int kFrameAttempts = 3;

Task<Result<Bytes>> accessRegister(SlaveLink slave, Datagram datagram) {
    const Task<Result<std::vector<Datagram>>> sending = transactPatiently(slave.port(), {datagram});
    const Result<std::vector<Datagram>> reply = co_await sending;
    CO_CHECK(reply);
    if (reply->front().workingCounter != 1) {
        co_return fail(slave.unanswered(reply->front()));
    }
    co_return reply->front().data;
}

Task<Result<>> withoutData(Task<Result<Bytes>> access) {
    const Result<Bytes> result = co_await access;
    co_return result.map([](const Bytes&) {});
}

}  // namespace

Task<Result<std::vector<Datagram>>> transactPatiently(DatagramPort& port, std::vector<Datagram> datagrams) {
    for (int attempt = 0; attempt < kFrameAttempts; ++attempt) {
        const Task<Result<std::vector<Datagram>>> sending = port.transact(datagrams);
        Result<std::vector<Datagram>> reply = co_await sending;
        if (reply || reply.error().cause != Cause::Timeout) {
            co_return reply;
        }
    }
    co_return fail(Cause::Timeout, Text::tr("No frame comes back from the bus. Check the cable to the first "
                                            "slave, and its power."));
}

Datagram SlaveLink::reading(std::uint16_t offset, std::size_t bytes) const {
    // Each slave adds one to a position address, and the one that finds 0 is meant.
    return {station_ ? Command::Fprd : Command::Aprd,
            station_.value_or(static_cast<std::uint16_t>(-position_)), offset, Bytes(bytes)};
}

Datagram SlaveLink::writing(std::uint16_t offset, Bytes data) const {
    Datagram datagram = reading(offset, 0);
    datagram.command = station_ ? Command::Fpwr : Command::Apwr;
    datagram.data = std::move(data);
    return datagram;
}

Task<Result<Bytes>> SlaveLink::read(std::uint16_t offset, std::size_t bytes) const {
    return accessRegister(*this, reading(offset, bytes));
}

Task<Result<>> SlaveLink::write(std::uint16_t offset, Bytes data) const {
    return withoutData(accessRegister(*this, writing(offset, std::move(data))));
}

Error SlaveLink::unanswered(const Datagram& reply) const {
    return {
        Cause::Rejected,
        reply.workingCounter == 0
            ? Text::tr("Slave %1 does not answer at register %2.").arg(position_, formatHex(reply.offset, 4))
            : Text::tr("%1 slaves answer to the address of slave %2.").arg(reply.workingCounter, position_)};
}

}  // namespace servodesk::ethercat
