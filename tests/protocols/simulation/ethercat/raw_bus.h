#pragma once

#include <gmock/gmock.h>

#include "protocols/ethercat/wire/frame.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/hex.h"

namespace servodesk::test {

using namespace std::chrono_literals;
using ethercat::Command;
using ethercat::load;
using ethercat::store;
using SlaveKind = sim::EthercatSlaveOptions::Kind;

template <class... Values>
Bytes littleEndian(Values... values) {
    Bytes bytes((sizeof values + ...));
    std::size_t at = 0;
    ((store(bytes, at, values), at += sizeof values), ...);
    return bytes;
}

/// Simulated slaves under bare datagrams, with none of the master's code. Most calls address `position`.
class RawBus {
public:
    struct Reply {
        Bytes data;
        int count = -1;  ///< the working counter, if the frame came back
        std::uint16_t slave = 0;
    };

    explicit RawBus(const std::vector<sim::EthercatSlaveOptions>& slaves);
    explicit RawBus(SlaveKind kind, bool isStrict = false);

    Reply send(Command command, std::uint32_t address, const Bytes& data);
    Reply send(Command command, int slave, int offset, const Bytes& data);
    Reply read(int offset, std::size_t size) { return send(Command::Aprd, -position, offset, Bytes(size)); }
    int write(int offset, const Bytes& data) { return send(Command::Apwr, -position, offset, data).count; }
    template <class T = std::uint16_t>
    T get(int offset) {
        return load<T>(read(offset, sizeof(T)).data);
    }
    Bytes readEeprom(std::uint32_t word);

    /// AL status and code, as 0xSS'CCCC, two milliseconds after the request.
    int request(int control);
    int state() { return get(0x0130) << 16 | get(0x0134); }
    void setSyncManager(int number, int start, int length, int control);
    void setFmmu(int number, std::uint32_t logical, int length, int physical, int type);
    void toPreOp();
    /// Outputs at logical address 0, and the inputs behind them.
    void mapProcessData(int outputBytes, int inputBytes);
    /// Half a period after each cycle().
    void startSync();
    /// From PRE-OP.
    void toOp(int outputBytes, int inputBytes);
    /// Exchanges `outputs` and `inputs`, and lets a period pass. Gives the last working counter.
    int cycle(int count = 1);

    int post(const Bytes& body, int type = 3);
    /// With its header and no padding. Empty if there is none.
    Bytes fetchMail();
    /// The body of the reply.
    Bytes coe(const Bytes& body);
    /// The abort code, or 0.
    std::uint32_t download(int index, int subIndex, const Bytes& value);
    void assignPdos(std::uint16_t outputPdo, std::uint16_t inputPdo);

    sim::EthercatChain chain;
    int position = 0;
    Nanoseconds period = 1ms;
    int mailCounter = 0;
    Bytes outputs;
    Bytes inputs;

private:
    struct Layout {
        int mailOut, mailIn, mailBytes, outputs, inputs;
    };
    Layout layout() const;

    std::vector<sim::EthercatSlaveOptions> slaves_;
};

}  // namespace servodesk::test
