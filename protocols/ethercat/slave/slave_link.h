#pragma once

#include "protocols/ethercat/wire/datagram_port.h"

namespace servodesk::ethercat {

/// transact() for datagrams that do no harm twice: a lost frame is sent three times in all.
Task<Result<std::vector<Datagram>>> transactPatiently(DatagramPort& port, std::vector<Datagram> datagrams);

/// The registers of one slave. It is a small value; the port must outlive it.
class SlaveLink {
public:
    /// By its place on the bus, from 0, which needs no address to have been given.
    SlaveLink(DatagramPort& port, std::size_t position) : port_(&port), position_(position) {}
    /// By its station address, which stays with the slave if one before it drops out.
    SlaveLink(DatagramPort& port, std::size_t position, std::uint16_t station)
        : port_(&port), position_(position), station_(station) {}

    DatagramPort& port() const { return *port_; }
    std::size_t position() const { return position_; }

    Datagram reading(std::uint16_t offset, std::size_t bytes) const;
    Datagram writing(std::uint16_t offset, Bytes data) const;

    /// These are patient. A working counter of 0 is Cause::Rejected, and names the slave and the register.
    Task<Result<Bytes>> read(std::uint16_t offset, std::size_t bytes) const;
    Task<Result<>> write(std::uint16_t offset, Bytes data) const;
    /// For a datagram of this slave's that came back with a working counter other than 1.
    Error unanswered(const Datagram& reply) const;

private:
    DatagramPort* port_;
    std::size_t position_;
    std::optional<std::uint16_t> station_;
};

}  // namespace servodesk::ethercat
