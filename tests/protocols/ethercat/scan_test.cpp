#include <random>

#include "protocols/ethercat/slave/device_text.h"
#include "protocols/ethercat/slave/eeprom.h"
#include "protocols/ethercat/slave/sii.h"
#include "tests/protocols/ethercat/slave_bench.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using namespace ethercat;
using testing::AllOf;
using testing::HasSubstr;

class EthercatScan : public testing::Test, protected SlaveBench {};

TEST_F(EthercatScan, FindsTheDemoMachine) {
    const auto slaves = await(scan(line));
    ASSERT_EQ(messageOf(slaves), "");
    ASSERT_EQ(slaves->size(), 3U);
    for (const FoundSlave& found : *slaves) {
        EXPECT_EQ(found.siiProblem, "");
        EXPECT_EQ(found.health.al.state, AlState::Init);
        EXPECT_EQ(found.parent, found.position == 0 ? std::nullopt : std::optional(found.position - 1));
        EXPECT_EQ(found.health.ports[1].hasLink, found.position < 2);
        EXPECT_EQ(await(readIdentity(slave(found.position))).value(), found.description.identity);
    }
    const SlaveDescription& tgz = slaves->front().description;
    EXPECT_EQ(tgz.identity.vendor, 0x666U);
    EXPECT_EQ(tgz.name, "TGZ Drive V5.0");
    EXPECT_EQ(tgz.syncManagers.at(1).start, 0x1C00);
    EXPECT_TRUE((*slaves)[1].description.coe.value().completeAccess);
    EXPECT_FALSE((*slaves)[2].description.hasMailbox());
    EXPECT_EQ((*slaves)[2].description.pdos.size(), 32U);
}

TEST_F(EthercatScan, WritesOnlyToTheEepromInterfaceAndGivesItBack) {
    ASSERT_TRUE(await(enterPreOp(slave(1), await(scan(line)).value()[1].description)));
    wire.onRequest = [](DatagramEdit datagram) {
        if (datagram.command() != Command::Aprd && datagram.command() != Command::Brd) {
            EXPECT_THAT(datagram.offset(), testing::AnyOf(0x0500, 0x0502));
        }
    };
    EXPECT_EQ(await(scan(line)).value()[1].health.al.state, AlState::PreOp);
    EXPECT_EQ(chain.memory(0)[0x0500], 0);
    EXPECT_EQ(chain.memory(1)[0x0500], 1);
}

TEST_F(EthercatScan, TakesLittleLongerFor32SlavesThanForOne) {
    SlaveBench one(sim::EthercatChain::tgzDrives(1));
    SlaveBench many(sim::EthercatChain::tgzDrives(32));
    ASSERT_TRUE(one.await(scan(one.line)));
    EXPECT_EQ(many.await(scan(many.line)).value().back().alias, 32);
    EXPECT_LT(many.clock.now(), one.clock.now() * 5 / 4);
    EXPECT_LT(many.wire.framesSent, one.wire.framesSent * 5 / 4);
    RecordProperty("microsecondsForOne", static_cast<int>(one.clock.now() / 1us));
    RecordProperty("microsecondsFor32", static_cast<int>(many.clock.now() / 1us));
}

TEST_F(EthercatScan, ReadsTheSameWhicheverFrameIsLost) {
    const Bytes image = await(readSii(slave(1))).value();
    const int frames = wire.framesSent;
    for (const Mishap mishap : {Mishap::LostOnTheWayOut, Mishap::LostOnTheWayBack}) {
        for (int spared = 0; spared < frames; ++spared) {
            wire.inner.spoil(mishap, 1, spared);
            ASSERT_EQ(await(readSii(slave(1))).value_or(Bytes()), image) << spared;
        }
    }
}

TEST_F(EthercatScan, SaysWhatToCheckWhenNothingAnswers) {
    chain.setCable(0, false);
    EXPECT_THAT(messageOf(await(scan(line))),
                AllOf(HasSubstr("cable"), HasSubstr("power"), HasSubstr("C-Enable_1G = 5")));
    EXPECT_LT(clock.now(), 1s);
}

TEST_F(EthercatScan, FailsIfTheBusChangesMeanwhile) {
    wire.afterSend = [this] { chain.setCable(2, wire.framesSent < 20); };
    EXPECT_THAT(messageOf(await(scan(line))), HasSubstr("from 3 to 2 slaves"));
}

TEST_F(EthercatScan, ListsASlaveWhoseEepromStaysBusyOrFails) {
    for (const auto& [bit, words] : {std::pair{0x80, "stays busy"}, {0x20, "cannot be read"}}) {
        wire.onReply = [bit = bit](DatagramEdit datagram) {
            if (datagram.command() == Command::Aprd && datagram.offset() == 0x0502) {
                datagram.data()[1] |= bit;
            }
        };
        EXPECT_THAT(await(scan(line)).value().at(0).siiProblem, HasSubstr(words));
    }
}

TEST(EthercatTopology, FollowsThePortsInTheOrderThatAFrameDoes) {
    // 0 is a junction; 1 and 2 hang on its port 3, 3 on its port 1, and 4 on its port 2.
    const std::vector<std::vector<std::size_t>> links{{0, 1, 2, 3}, {0, 1}, {0}, {0}, {0}};
    std::vector<FoundSlave> slaves(links.size());
    for (std::size_t position = 0; position < slaves.size(); ++position) {
        slaves[position].position = position;
        for (const std::size_t port : links[position]) {
            slaves[position].health.ports[port].hasLink = true;
        }
    }
    findParents(slaves);
    std::vector<std::pair<std::size_t, std::size_t>> places;
    places.reserve(slaves.size());
    for (const FoundSlave& slave : slaves) {
        places.emplace_back(slave.parent.value_or(99), slave.parentPort);
    }
    EXPECT_EQ(places, (decltype(places){{99, 0}, {0, 3}, {1, 1}, {0, 1}, {0, 2}}));
}

TEST_F(EthercatScan, ARefusedStateComesInWordsAndIsAcknowledgedNextTime) {
    EXPECT_THAT(messageOf(await(requestState(slave(0), AlState::Op, 1s))),
                AllOf(HasSubstr("Slave 0 refuses OP"), HasSubstr("0x0011: that change of state")));
    EXPECT_THAT(messageOf(await(requestState(slave(0), AlState::PreOp, 1s))), HasSubstr("0x0016"));
    EXPECT_EQ(messageOf(await(enterPreOp(slave(0), await(scan(line)).value()[0].description))), "");
    EXPECT_EQ(await(readAlStatus(slave(0))).value(), AlStatus{AlState::PreOp});
}

TEST_F(EthercatScan, GivesUpOnAStateInTime) {
    wire.onReply = [](DatagramEdit datagram) { datagram.data()[0] = 1; };
    EXPECT_THAT(messageOf(await(requestState(slave(2), AlState::PreOp, 2s))), HasSubstr("within 2 s"));
    EXPECT_LT(clock.now(), 2100ms);
    EXPECT_LT(wire.framesSent, 300);
}

TEST_F(EthercatScan, TheSiiParserSurvivesBlankCutAndRandomImages) {
    EXPECT_EQ(parseSii(Bytes(2048, 0xFF)).problem, "The EEPROM is blank.");
    EXPECT_EQ(parseSii(Bytes(2048, 0)).problem, "The EEPROM is blank.");
    const Bytes image = await(readSii(slave(2))).value();
    std::size_t end = image.size();
    while (parseSii(std::span(image).first(end - 1)).problem.empty()) {
        --end;
    }
    EXPECT_EQ(load<std::uint16_t>(image, end - 2), 0xFFFF);
    for (std::size_t size = 0; size < end; ++size) {
        EXPECT_THAT(parseSii(Bytes(image.data(), image.data() + size)).problem, HasSubstr("cut short"));
    }
    std::mt19937 random(1);
    for (int round = 0; round < 3000; ++round) {
        Bytes spoilt = image;
        for (int count = 1 << (round % 12); count > 0; --count) {
            spoilt[random() % spoilt.size()] = static_cast<std::uint8_t>(random());
        }
        const SiiContent content = parseSii(spoilt);
        const std::string& name = content.description.name;
        EXPECT_EQ(deviceText(Bytes(name.begin(), name.end())), name);
        EXPECT_TRUE(siiChecksum(spoilt) == spoilt[14] || !content.problem.empty());
    }
}

TEST(EthercatText, IsAlwaysOneLineOfUtf8) {
    EXPECT_EQ(deviceText(Bytes{'5', 0xB5, 's', '\n', 'x', 0, 'y'}), "5µs x");
    EXPECT_EQ(deviceText(Bytes{'5', 0xC2, 0xB5, 's'}), "5µs");
    EXPECT_EQ(deviceText(Bytes{0xED, 0xA0, 0xB0}), "í\u00A0°");
}

TEST(EthercatDescriptions, TheRevisionDecidesAndABootLoaderIsNoStandIn) {
    const std::vector<SlaveDescription> known{
        {{1, 2, 1}, "Drive Boot"}, {{1, 2, 10}, "Old"}, {{1, 2, 20}, "New"}, {{1, 3, 2}, "Other"}};
    EXPECT_EQ(findDescription(known, {1, 2, 1}), known.data());
    EXPECT_EQ(findDescription(known, {1, 2, 2}), &known[1]);
    EXPECT_EQ(findDescription(known, {1, 2, 15}), &known[1]);
    EXPECT_EQ(findDescription(known, {1, 2, 16}), &known[2]);
    EXPECT_EQ(findDescription(known, {2, 2, 10}), nullptr);
}

}  // namespace
}  // namespace servodesk::test
