#include <numeric>

#include "protocols/ethercat/bus/drive_set_up.h"
#include "tests/protocols/ethercat/slave_bench.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using namespace ethercat;
using testing::AllOf;
using testing::HasSubstr;

/// Of the generic drive: 300 bytes, and so three messages.
constexpr SdoAddress kUserData{0x2000};
constexpr std::uint16_t kUser64 = 0x2001;
constexpr std::uint16_t kUser32 = 0x2002;

/// The generic drive in PRE-OP.
struct CoeBench : SlaveBench {
    static constexpr std::uint16_t kOut = 0x1000;
    static constexpr std::uint16_t kIn = 0x1080;
    /// In a mail.
    static constexpr std::size_t kCommandAt = 8;

    CoeBench() : SlaveBench({{.kind = sim::EthercatSlaveOptions::Kind::Cia402Drive}}) {
        EXPECT_EQ(messageOf(await(enterPreOp(slave(0), description))), "");
    }

    static TappedWire::Tap mailTap(std::uint16_t box,
                                   const std::function<void(std::span<std::uint8_t>)>& change) {
        return [box, change](DatagramEdit datagram) {
            if (datagram.offset() == box && (box == kOut || datagram.workingCounter() == 1)) {
                change(datagram.data());
            }
        };
    }

    template <class T>
    static std::string problemOf(const SdoResult<T>& result) {
        return result ? "" : result.error().error.message;
    }

    static Bytes pattern(int first) {
        Bytes bytes(300);
        std::iota(bytes.begin(), bytes.end(), static_cast<std::uint8_t>(first));
        return bytes;
    }

    SlaveDescription description = await(scan(line)).value().front().description;
    Coe coe{slave(0), description};
    std::vector<std::uint16_t> emergencies;
    Subscription listening =
        coe.emergency.connect([this](const Emergency& news) { emergencies.push_back(news.code); });
};

class EthercatCoe : public testing::Test, protected CoeBench {};

struct Transfer {
    const char* name;
    /// With values that differ from those of the `round` before.
    std::function<void(CoeBench&, int round)> check;
};

std::vector<Transfer> everyKindOfTransfer() {
    const auto upload = [](std::uint16_t index) {
        return [index](CoeBench& bench, int round) {
            bench.chain.setObject(0, index, 0, round);
            const auto number = bench.await(bench.coe.readNumber(index, 0));
            ASSERT_EQ(messageOf(number), "");
            EXPECT_EQ(*number, static_cast<std::uint64_t>(round));
        };
    };
    const auto download = [](std::uint16_t index, std::size_t bytes) {
        return [=](CoeBench& bench, int round) {
            ASSERT_EQ(messageOf(bench.await(bench.coe.writeNumber(index, 0, round, bytes))), "");
            EXPECT_EQ(bench.chain.object(0, index), round);
        };
    };
    return {{"expedited upload", upload(kUser32)},
            {"normal upload", upload(kUser64)},
            {"expedited download", download(kUser32, 4)},
            {"normal download", download(kUser64, 8)},
            {"segmented, both ways",
             [](CoeBench& bench, int round) {
                 ASSERT_EQ(bench.problemOf(bench.await(bench.coe.download(kUserData, bench.pattern(round)))),
                           "");
                 const auto data = bench.await(bench.coe.upload(kUserData));
                 ASSERT_EQ(bench.problemOf(data), "");
                 EXPECT_EQ(*data, bench.pattern(round));
             }},
            {"complete access",
             [](CoeBench& bench, int) {
                 EXPECT_EQ(bench.await(bench.coe.upload({0x1C12, 0, true})).value_or(Bytes()),
                           (Bytes{1, 0, 0x00, 0x16}));
             }},
            {"list in fragments", [](CoeBench& bench, int) {
                 const auto list = bench.await(bench.coe.listObjects());
                 ASSERT_EQ(bench.problemOf(list), "");
                 EXPECT_EQ(list->front(), 0x1000);
                 EXPECT_EQ(list->back(), 0x6502);
                 EXPECT_EQ(std::ranges::adjacent_find(*list, std::greater_equal()), list->end());
             }}};
}

/// Spoils each frame of each kind of transfer in turn. The slave must get no write twice.
void spoilEveryFrame(SlaveBench::Mishap mishap, int count, bool slaveIgnoresCounts) {
    for (const Transfer& transfer : everyKindOfTransfer()) {
        CoeBench bench;
        int writes = 0;
        bool isWrite = false;
        bench.wire.onRequest = CoeBench::mailTap(CoeBench::kOut, [&](std::span<std::uint8_t> mail) {
            isWrite = mail[7] == 0x20 && mail[CoeBench::kCommandAt] < 0x40 &&
                      (bench.chain.memory(0)[0x0805] & 8) == 0;
            mail[5] &= slaveIgnoresCounts ? 0x0F : 0xFF;
        });
        bench.wire.afterSend = [&] {
            writes += std::exchange(isWrite, false) && (bench.chain.memory(0)[0x0805] & 8) != 0 ? 1 : 0;
        };
        int round = 0;
        transfer.check(bench, ++round);
        const int writesNeeded = writes;
        for (int spared = 0, frames = 1; spared < frames; ++spared) {
            SCOPED_TRACE(std::string(transfer.name) + ", frame " + std::to_string(spared));
            const int before = bench.wire.framesSent;
            writes = 0;
            bench.wire.inner.spoil(mishap, count, spared);
            transfer.check(bench, ++round);
            ASSERT_EQ(writes, writesNeeded);
            frames = bench.wire.framesSent - before;
        }
    }
}

TEST(EthercatMailbox, SurvivesAnyFrameLostOnItsWayOut) {
    spoilEveryFrame(SlaveBench::Mishap::LostOnTheWayOut, 1, false);
    spoilEveryFrame(SlaveBench::Mishap::LostOnTheWayOut, 2, false);
}

TEST(EthercatMailbox, SurvivesAnyFrameLostOnItsWayBack) {
    spoilEveryFrame(SlaveBench::Mishap::LostOnTheWayBack, 1, false);
    spoilEveryFrame(SlaveBench::Mishap::LostOnTheWayBack, 2, false);
}

TEST(EthercatMailbox, WritesOnceAlsoToASlaveThatIgnoresTheCount) {
    spoilEveryFrame(SlaveBench::Mishap::LostOnTheWayBack, 1, true);
}

TEST(EthercatMailbox, SurvivesAnyFrameThatIsLateOrDoubled) {
    spoilEveryFrame(SlaveBench::Mishap::Late, 1, false);
    spoilEveryFrame(SlaveBench::Mishap::Duplicated, 1, false);
}

TEST_F(EthercatCoe, ALongOutageGivesAnErrorAndNeverAnOldValue) {
    int errors = 0;
    for (int round = 0; round < 40; ++round) {
        chain.setObject(0, kUser32, 0, round);
        wire.inner.spoil(round % 2 == 0 ? Mishap::LostOnTheWayBack : Mishap::LostOnTheWayOut, 4, round / 2);
        const auto number = await(coe.readNumber(kUser32, 0));
        errors += number ? 0 : 1;
        EXPECT_EQ(number.value_or(round), static_cast<std::uint64_t>(round));
        wire.inner.spoil(Mishap::Late, 0);
        chain.setObject(0, kUser32, 0, 1000 + round);
        EXPECT_EQ(await(coe.readNumber(kUser32, 0)).value_or(0), 1000U + round);
    }
    EXPECT_GT(errors, 0);
}

TEST_F(EthercatCoe, ANewClientIsHeardWhateverCountTheSlaveSawLast) {
    for (int requests = 1; requests <= 14; ++requests) {
        Coe client(slave(0), description);
        for (int count = 0; count < requests; ++count) {
            ASSERT_EQ(messageOf(await(client.writeNumber(kUser32, 0, 100 * requests + count, 4))), "");
            EXPECT_EQ(chain.object(0, kUser32), 100 * requests + count);
        }
    }
}

TEST_F(EthercatCoe, ATransferMayBeDroppedAtAnyPoint) {
    for (int round = 0; round < 60; ++round) {
        {
            const auto dropped = round % 2 == 0 ? coe.upload(kUserData) : coe.upload({kUser32});
            clock.advance(round * 50us);
        }
        chain.setObject(0, kUser32, 0, round);
        EXPECT_EQ(await(coe.readNumber(kUser32, 0)).value_or(999), static_cast<std::uint64_t>(round));
    }
}

TEST_F(EthercatCoe, OverlappingCallsTakeTurns) {
    auto writing = coe.download(kUserData, pattern(7));
    std::optional dropped = coe.upload({kUser64});
    auto reading = coe.upload(kUserData);
    dropped.reset();
    EXPECT_EQ(await(std::move(reading)).value_or(Bytes()), pattern(7));
    EXPECT_TRUE(writing.isDone() && writing.result());
}

TEST(EthercatMailbox, PassesOnAnEmergencyOnceWhicheverFrameIsLost) {
    for (int round = 0; round < 48; ++round) {
        SCOPED_TRACE(round);
        CoeBench bench;
        ASSERT_TRUE(bench.await(bench.coe.writeNumber(kUser32, 0, 5, 4)));
        const int before = bench.wire.framesSent;
        // Just before the reply, or just after it.
        const int faultAt = round < 24 ? 2 : 6;
        bench.wire.afterSend = [&] {
            if (bench.wire.framesSent == before + faultAt) {
                bench.chain.injectFault(0, 0, 3);
            }
        };
        bench.wire.inner.spoil(
            round % 2 == 0 ? SlaveBench::Mishap::LostOnTheWayBack : SlaveBench::Mishap::LostOnTheWayOut, 1,
            round % 24 / 2);
        EXPECT_EQ(bench.await(bench.coe.readNumber(kUser32, 0)).value_or(0), 5U);
        for (int polls = 0; polls < 4; ++polls) {
            EXPECT_EQ(messageOf(bench.await(bench.coe.poll())), "");
        }
        EXPECT_THAT(bench.emergencies, testing::ElementsAre(0xFF03));
    }
}

TEST_F(EthercatCoe, SkipsMailOfOtherProtocols) {
    int changed = 0;
    wire.onRequest = mailTap(kOut, [this](std::span<std::uint8_t> mail) {
        if (load<std::uint16_t>(mail, 9) == kUser32) {
            chain.injectFault(0, 0, 1);
        }
    });
    wire.onReply = mailTap(kIn, [&](std::span<std::uint8_t> mail) {
        if (mail[7] == 0x10) {
            // Ethernet over EtherCAT that looks just like our reply.
            std::ranges::copy(Bytes{0x02, 0x00, 0x30, 0x43, 0x02, 0x20, 0x00, 9}, mail.begin() + 5);
            ++changed;
        }
    });
    EXPECT_EQ(await(coe.readNumber(kUser32, 0)).value_or(1), 0U);
    EXPECT_EQ(changed, 1);
}

TEST_F(EthercatCoe, AbortsAndMailboxErrorsComeInWords) {
    const auto missing = await(coe.upload({0x5555, 0x1A}));
    EXPECT_THAT(problemOf(missing), AllOf(HasSubstr("0x5555.1A of slave 0"), HasSubstr("no such object")));
    EXPECT_EQ(missing.error().abortCode, 0x06020000U);
    EXPECT_THAT(messageOf(await(coe.writeNumber(0x6041, 0, 1, 2))), HasSubstr("read-only"));
    EXPECT_THAT(messageOf(await(coe.readNumber(0x2000, 0))), HasSubstr("300 bytes"));
    wire.onRequest = mailTap(kOut, [](std::span<std::uint8_t> mail) { mail[5] ^= 0x07; });
    EXPECT_THAT(messageOf(await(coe.readNumber(kUser32, 0))), HasSubstr("does not have this protocol"));

    EXPECT_EQ(describe(Emergency{0x8611}), "0x8611: following error");
    EXPECT_EQ(describe(Emergency{0x3215}), "0x3215: DC link overvoltage");
    EXPECT_EQ(describeAlCode(0x8001), "0x8001: see the device's manual");
}

TEST_F(EthercatCoe, AbortsATransferWhoseSegmentsAreWrong) {
    std::vector<std::uint32_t> aborts;
    wire.onRequest = mailTap(kOut, [&](std::span<std::uint8_t> mail) {
        if (mail[kCommandAt] == 0x80) {
            aborts.push_back(load<std::uint32_t>(mail, 12));
        }
    });
    for (const auto& [bit, words] : {std::pair{0x10, "out of order"}, {0x01, "not as long as it says"}}) {
        wire.onReply = mailTap(kIn, [bit = bit](std::span<std::uint8_t> mail) {
            mail[kCommandAt] ^= mail[kCommandAt] < 0x20 ? bit : 0;
        });
        EXPECT_THAT(problemOf(await(coe.upload(kUserData))), HasSubstr(words));
    }
    EXPECT_THAT(aborts, testing::ElementsAre(0x05030000, 0x08000000));
    wire.onReply = nullptr;
    EXPECT_EQ(problemOf(await(coe.upload(kUserData))), "");
}

TEST_F(EthercatCoe, GivesUpOnAStalledSlaveAndIgnoresItsLateReply) {
    ASSERT_TRUE(await(coe.readNumber(kUser32, 0)));
    wire.isFrozen = true;
    const Nanoseconds start = clock.now();
    EXPECT_THAT(messageOf(await(coe.writeNumber(0x6060, 0, 8, 1))),
                AllOf(HasSubstr("may or may not"), HasSubstr("within 3 s")));
    EXPECT_LT(clock.now() - start, 3100ms);
    wire.isFrozen = false;
    EXPECT_THAT(messageOf(await(coe.writeNumber(0x6060, 0, 99, 1))), HasSubstr("out of range"));
}

TEST_F(EthercatCoe, SaysSoIfTheSlaveIsInInit) {
    ASSERT_TRUE(await(requestState(slave(0), AlState::Init, 1s)));
    EXPECT_THAT(messageOf(await(coe.readNumber(kUser32, 0))), HasSubstr("INIT"));
    ASSERT_TRUE(await(enterPreOp(slave(0), description)));
    coe.restart();
    EXPECT_EQ(messageOf(await(coe.readNumber(kUser32, 0))), "");
}

TEST_F(EthercatCoe, MapsPdosAndReadsThemBackWithOrWithoutCompleteAccess) {
    const std::vector<PdoEntry> entries{{0x6040, 0, 16}, {0x60FF, 0, 32}, {0x6060, 0, 8}};
    ASSERT_EQ(messageOf(await(coe.assignPdos(2, {{.index = 0x1600, .isOutput = true, .entries = entries}}))),
              "");
    EXPECT_EQ(chain.object(0, 0x1600, 2), 0x60FF0020);
    const auto framesToRead = [&] {
        const int before = wire.framesSent;
        EXPECT_EQ(await(coe.readAssignedPdos(2, true)).value().at(0).entries, entries);
        return wire.framesSent - before;
    };
    const int direct = framesToRead();

    // Refused, by way of a subindex that complete access does not allow.
    wire.onRequest = mailTap(
        kOut, [](std::span<std::uint8_t> mail) { mail[11] = mail[kCommandAt] == 0x50 ? 9 : mail[11]; });
    EXPECT_GT(framesToRead(), 2 * direct);

    // Without the pad byte after subindex 0.
    wire.onRequest = nullptr;
    wire.onReply = mailTap(kIn, [](std::span<std::uint8_t> mail) {
        if (load<std::uint16_t>(mail, 9) == 0x1C12 && load<std::uint32_t>(mail, 12) == 0x16000001) {
            mail[kCommandAt] |= 0x04;
            store<std::uint32_t>(mail, 12, 0x160001);
        }
    });
    EXPECT_GT(framesToRead(), 2 * direct);
}

TEST_F(EthercatCoe, AnAssignmentThatDoesNotHoldIsAnError) {
    wire.onRequest = mailTap(kOut, [](std::span<std::uint8_t> mail) {
        mail[12] = mail[kCommandAt] == 0x2F && load<std::uint16_t>(mail, 9) == 0x1C12 ? 0 : mail[12];
    });
    EXPECT_THAT(messageOf(await(coe.assignPdos(2, {{.index = 0x1600, .isFixed = true}}))),
                HasSubstr("does not read back"));
}

TEST_F(EthercatCoe, DescribesObjectsAndEntries) {
    EXPECT_EQ(await(coe.describeObject(0x1018)).value().highestSubIndex, 4);
    EXPECT_EQ(await(coe.describeObject(kUser64)).value().name, "User value, 64 bits");
    const EntryInformation entry = await(coe.describeEntry(0x608F, 2)).value();
    EXPECT_EQ(entry.name, "Motor revolutions");
    EXPECT_EQ(entry.bits, 32);
    EXPECT_EQ(entry.access & 0x3F, 0x07);
    EXPECT_EQ(await(coe.describeObject(0x5555)).error().abortCode, 0x06020000U);
}

TEST(EthercatMailbox, WorksWithTheSixteenBytesOfATgz) {
    SlaveBench bench(sim::EthercatChain::tgzDrives(1));
    SlaveDescription description = bench.await(scan(bench.line)).value().front().description;
    description.syncManagers[0].length = description.syncManagers[1].length = 16;
    ASSERT_EQ(messageOf(bench.await(enterPreOp(bench.slave(0), description))), "");
    Coe coe(bench.slave(0), description);
    EXPECT_EQ(bench.await(coe.readNumber(0x2303, 0)).value_or(0), 3U);
    EXPECT_EQ(messageOf(bench.await(coe.assignPdos(2, {{.index = 0x1721, .isFixed = true}}))), "");
    EXPECT_EQ(bench.chain.object(0, 0x1C12, 1), 0x1721);
    EXPECT_THAT(CoeBench::problemOf(bench.await(coe.listObjects())), HasSubstr("does not describe"));
}

TEST_F(EthercatCoe, AMappedObjectOfTheMakerKeepsItsValueThoughItsIndexEndsLikeATarget) {
    // The drive seems to map 0x2071 in place of its target position, and has that object's value in kUser32.
    constexpr std::uint16_t kMakers = 0x2071;
    const auto rename = [](std::span<std::uint8_t> mail, std::uint16_t from, std::uint16_t to) {
        for (std::size_t at = kCommandAt + 1; at + 2 <= mail.size(); ++at) {
            if (load<std::uint16_t>(mail, at) == from) {
                store(mail, at, to);
            }
        }
    };
    wire.onRequest = mailTap(kOut, [=](std::span<std::uint8_t> mail) { rename(mail, kMakers, kUser32); });
    wire.onReply = mailTap(kIn, [=](std::span<std::uint8_t> mail) {
        rename(mail, 0x607A, kMakers);
        rename(mail, kUser32, kMakers);
    });
    chain.setObject(0, kUser32, 0, 0x44332211);
    SlavePlan plan{.found = {.description = description}, .role = SlaveRole::Cia402Drive};
    const core::Settings settings;
    std::vector<std::string> notes;

    ASSERT_EQ(messageOf(await(ethercat::configure({plan, &coe, settings, notes}))), "");
    ASSERT_EQ(plan.outputs, (PdoEntries{{0x6040, 0, 16}, {kMakers, 0, 32}}));
    EXPECT_THAT(plan.firstOutputs, testing::ElementsAre(0, 0, 0x11, 0x22, 0x33, 0x44));
}

TEST(EthercatEmergency, EveryCodeWithAHighByteOfZeroIsAReset) {
    EXPECT_TRUE(Emergency{0x0000}.isReset());
    EXPECT_TRUE(Emergency{0x00FF}.isReset());
    EXPECT_FALSE(Emergency{0x1000}.isReset());
}

}  // namespace
}  // namespace servodesk::test
