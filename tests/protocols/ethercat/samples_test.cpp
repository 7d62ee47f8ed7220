// EEPROM dumps and captures of real devices, against what other programs read in them.
#include "tests/support/samples.h"

#include <set>

#include "app/files/file_io.h"
#include "protocols/ethercat/slave/eeprom.h"
#include "protocols/ethercat/slave/sii.h"
#include "tests/protocols/ethercat/slave_bench.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using namespace ethercat;
using testing::ElementsAre;

/// A chip that gives four bytes a read, from `image`.
class DumpedEeprom final : public DatagramPort {
public:
    explicit DumpedEeprom(Bytes dump) : image(std::move(dump)) {}

    Scheduler& scheduler() const override { return clock; }

    Task<Result<std::vector<Datagram>>> transact(std::vector<Datagram> datagrams) override {
        Datagram& datagram = datagrams.front();
        datagram.workingCounter = 1;
        if (datagram.offset == 0x0502 && datagram.command == Command::Apwr) {
            word = load<std::uint32_t>(datagram.data, 2);
        } else if (datagram.offset == 0x0502) {
            store(datagram.data, 2, word);
            store(datagram.data, 6, load<std::uint32_t>(image, 2 * word));
        }
        co_return datagrams;
    }

    mutable VirtualScheduler clock;
    Bytes image;
    std::uint32_t word = 0;
};

struct SampleCapture {
    explicit SampleCapture(const std::string& path) : frames(readPcap(path).value()) {
        for (std::size_t number = 1; const CapturedFrame& frame : frames) {
            if (isWellFormed(frame.bytes)) {
                const bool hasReturned = (frame.bytes[6] & 0x02) != 0;
                ++(hasReturned ? returned : sent);
                forEachDatagram(std::span(frame.bytes), [&](DatagramView datagram) {
                    ++commands[datagram.command()];
                    if (hasReturned) {
                        replies.emplace_back(number, datagram);
                    }
                });
            }
            ++number;
        }
    }

    double seconds() const { return toSeconds(frames.back().time - frames.front().time); }

    std::vector<DatagramView> repliesTo(Command command, std::uint16_t offset) const {
        std::vector<DatagramView> found;
        for (const auto& [number, reply] : replies) {
            if (reply.command() == command && reply.offset() == offset) {
                found.push_back(reply);
            }
        }
        return found;
    }

    std::vector<CapturedFrame> frames;
    int sent = 0;
    int returned = 0;
    std::map<Command, int> commands;
    /// With the numbers of their frames, from 1.
    std::vector<std::pair<std::size_t, DatagramView>> replies;
};

class EthercatDumps : public EthercatSamples {
protected:
    /// By way of the EEPROM's registers.
    static SiiContent readDump(const std::string& name, int checksum) {
        const std::string file = readFile(sample("sii/" + name), kMebibyte).value();
        DumpedEeprom eeprom(Bytes(file.begin(), file.end()));
        EXPECT_EQ(siiChecksum(eeprom.image), checksum);
        const Bytes image = awaitOn(eeprom.clock, readSii({eeprom, 0})).value();
        EXPECT_LT(image.size(), file.size());
        SiiContent content = parseSii(image);
        EXPECT_EQ(content.problem, "");
        EXPECT_EQ(content.strings, parseSii(eeprom.image).strings);
        return content;
    }

    static auto asTuple(const SyncManager& manager) {
        return std::tuple(manager.use, manager.start, manager.length);
    }
};

TEST_F(EthercatDumps, KollmorgenAkd) {
    const SiiContent sii = readDump("kollmorgen-akd.bin", 0x10);
    const SlaveDescription& drive = sii.description;
    EXPECT_EQ(drive.identity, (SlaveIdentity{0x6A, 0x00414B44, 2, 0x99830093}));
    EXPECT_EQ(drive.name, "AKD EtherCAT Drive (CoE)");
    EXPECT_THAT(sii.categories, ElementsAre(2048, 2049, 10, 30, 40, 41, 43, 50, 51, 60));
    EXPECT_EQ(sii.strings.size(), 33U);
    EXPECT_EQ(sii.mailboxProtocols, 0x0E);
    ASSERT_TRUE(drive.coe);
    EXPECT_TRUE(drive.coe->pdoAssign && drive.coe->pdoConfig && !drive.coe->sdoInformation &&
                !drive.coe->completeAccess);
    ASSERT_EQ(drive.syncManagers.size(), 4U);
    EXPECT_EQ(asTuple(drive.syncManagers[0]), asTuple({SyncManager::Use::MailboxOut, 0x1800, 1024}));
    EXPECT_EQ(asTuple(drive.syncManagers[1]), asTuple({SyncManager::Use::MailboxIn, 0x1C00, 1024}));
    EXPECT_EQ(asTuple(drive.syncManagers[2]), asTuple({SyncManager::Use::Outputs, 0x1100, 0}));
    EXPECT_EQ(asTuple(drive.syncManagers[3]), asTuple({SyncManager::Use::Inputs, 0x1140, 0}));
    EXPECT_EQ(std::ranges::count(drive.pdos, true, &Pdo::isOutput), 12);
    EXPECT_EQ(std::ranges::count(drive.pdos, false, &Pdo::isOutput), 12);
    std::map<int, int> assignedBits;
    for (const Pdo& pdo : drive.pdos) {
        for (const PdoEntry& entry : pdo.syncManager ? pdo.entries : std::vector<PdoEntry>()) {
            assignedBits[pdo.index] += entry.bits;
        }
    }
    EXPECT_EQ(assignedBits, (std::map<int, int>{{0x1701, 48}, {0x1B01, 48}}));
    EXPECT_EQ(drive.clock.value().assignActivate, 0x0300);
}

TEST_F(EthercatDumps, BeckhoffEl2828) {
    const SiiContent sii = readDump("beckhoff-el2828.bin", 0xE2);
    const SlaveDescription& terminal = sii.description;
    EXPECT_EQ(terminal.identity, (SlaveIdentity{2, 0x0B0C3052, 0x00110000, 0}));
    EXPECT_EQ(terminal.name, "EL2828 8K. Dig. Ausgang 24V, 2A");
    EXPECT_THAT(sii.categories, ElementsAre(3, 10, 30, 40, 41, 43, 51));
    EXPECT_EQ(sii.strings.size(), 13U);
    EXPECT_FALSE(terminal.hasMailbox() || terminal.coe);
    EXPECT_EQ(asTuple(terminal.syncManagers.at(0)), asTuple({SyncManager::Use::Outputs, 0x0F00, 1}));
    EXPECT_EQ(terminal.syncManagers[0].control, 0x44);
    EXPECT_EQ(terminal.pdos.size(), 8U);
    for (const Pdo& pdo : terminal.pdos) {
        EXPECT_TRUE(pdo.isOutput && pdo.entries.size() == 1 && pdo.entries[0].bits == 1);
    }
}

TEST_F(EthercatDumps, CaptureOfAnAkdThatRefusesSafeOp) {
    const SampleCapture capture(sample("captures/akd-scan-coe.pcapng"));
    EXPECT_EQ(capture.frames.size(), 6762U);
    EXPECT_NEAR(capture.seconds(), 6.24, 0.01);
    EXPECT_EQ(capture.sent, 3381);
    EXPECT_EQ(capture.returned, 3378);
    EXPECT_EQ(capture.commands, (std::map<Command, int>{{Command::Brd, 5999},
                                                        {Command::Fprd, 578},
                                                        {Command::Fpwr, 140},
                                                        {Command::Bwr, 34},
                                                        {Command::Aprd, 4},
                                                        {Command::Apwr, 4}}));
    const auto hasService = [](int service) {
        return [service](DatagramView mail) {
            return mail.workingCounter() == 1 && mail.data()[7] >> 4 == service;
        };
    };
    EXPECT_EQ(std::ranges::count_if(capture.repliesTo(Command::Fpwr, 0x1800), hasService(2)), 35);
    EXPECT_EQ(std::ranges::count_if(capture.repliesTo(Command::Fprd, 0x1C00), hasService(3)), 35);
    const auto refusal =
        std::ranges::find(capture.replies, 6758U, &decltype(capture.replies)::value_type::first);
    ASSERT_NE(refusal, capture.replies.end());
    EXPECT_EQ(AlStatus::from(refusal->second.data()), (AlStatus{AlState::PreOp, true, 0x001D}));
}

TEST_F(EthercatDumps, CaptureOfTerminalsWithDistributedClocks) {
    const SampleCapture capture(sample("captures/ek1100-dc-op.pcapng"));
    EXPECT_EQ(capture.frames.size(), 3604U);
    EXPECT_NEAR(capture.seconds(), 1.76, 0.01);
    EXPECT_EQ(capture.sent, 1802);
    EXPECT_EQ(capture.returned, 1802);
    EXPECT_EQ(capture.commands, (std::map<Command, int>{{Command::Fprd, 3730},
                                                        {Command::Frmw, 714},
                                                        {Command::Fpwr, 620},
                                                        {Command::Lrw, 514},
                                                        {Command::Bwr, 88},
                                                        {Command::Apwr, 6},
                                                        {Command::Brd, 4}}));
    std::vector<std::uint32_t> delays;
    for (const DatagramView& write : capture.repliesTo(Command::Fpwr, 0x0928)) {
        delays.push_back(load<std::uint32_t>(write.data()));
    }
    EXPECT_THAT(delays, ElementsAre(0, 145, 300));
    EXPECT_EQ(load<std::uint32_t>(capture.repliesTo(Command::Fpwr, 0x09A0).at(0).data()), 5'000'000U);

    constexpr std::uint16_t kEl2828 = 0x1001;
    constexpr std::uint16_t kEl2889 = 0x1002;
    std::set<int> unanswered;
    std::set<int> syncManagers;
    std::vector<int> states;
    int exchanges = 0;
    for (const auto& [number, reply] : capture.replies) {
        const bool isWrite = reply.command() == Command::Fpwr;
        exchanges +=
            reply.command() == Command::Lrw && reply.data().size() == 3 && reply.workingCounter() == 4 ? 1
                                                                                                       : 0;
        if (isWrite && reply.slave() == kEl2828 && reply.workingCounter() == 0) {
            unanswered.insert(reply.offset());
        } else if (isWrite && reply.slave() == kEl2889 && reply.offset() >> 8 == 0x08) {
            syncManagers.insert(reply.offset());
        } else if (isWrite && reply.slave() == kEl2889 && reply.offset() == 0x0120) {
            states.push_back(reply.data()[0]);
        }
    }
    EXPECT_EQ(exchanges, 257);
    EXPECT_THAT(unanswered, testing::IsSupersetOf({0x0920, 0x0928, 0x0981}));
    EXPECT_THAT(syncManagers, ElementsAre(0x0800, 0x0808));
    EXPECT_THAT(states, testing::Contains(8));
    EXPECT_EQ(states.back(), 1);
}

}  // namespace
}  // namespace servodesk::test
