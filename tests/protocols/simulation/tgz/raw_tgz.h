#pragma once

#include <gmock/gmock.h>

#include "protocols/base/text.h"
#include "protocols/base/virtual_scheduler.h"
#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/ethercat/servo_axis.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "protocols/simulation/tgz/tgz_surroundings.h"
#include "tests/support/hex.h"

namespace servodesk::test {

using namespace std::chrono_literals;

/// A simulated TGZ under bare datagrams and frames, with none of the clients' code.
class RawTgz {
public:
    explicit RawTgz(const sim::TgzOptions& options = {});

    /// The reply as "47 54 ...", or nothing.
    std::string ask(const Bytes& datagram);
    std::string ask(const std::string& datagram) { return ask(hex(datagram)); }
    /// A register by UDP, with its sign.
    std::int64_t get(unsigned index);
    void set(unsigned index, std::int64_t value);

    /// What the drive says within `time`, as "581: 60 ...".
    std::vector<std::string> send(int id, const std::string& data, Nanoseconds time = 1ms);
    std::vector<std::string> listen(Nanoseconds time);
    /// The data of the reply.
    std::string sdo(const std::string& request);
    /// The abort code, or 0. The size is left to the drive.
    std::uint32_t download(unsigned index, unsigned subIndex, std::int64_t value);
    void write(unsigned index, std::int64_t value) {
        EXPECT_EQ(download(index, 0, value), 0U) << std::hex << index;
    }
    /// With its sign, if it has 32 bits. The negated abort code if it is refused.
    std::int64_t read(unsigned index, unsigned subIndex = 0);

    void pass(Nanoseconds time) { clock.advance(time); }
    sim::ecat::ServoAxis& servo(std::size_t axis = 0) { return *simulator.drive().servo(axis); }
    double turns(std::size_t axis = 0) { return servo(axis).turns(); }

    VirtualScheduler clock;
    sim::TgzSimulator simulator;
    std::unique_ptr<DatagramLink> udp;
    std::unique_ptr<CanBus> can;
    int node;

private:
    CanFrame exchange(unsigned command, unsigned index, unsigned subIndex, std::int64_t value);

    Bytes reply_;
    std::vector<CanFrame> heard_;
};

}  // namespace servodesk::test
