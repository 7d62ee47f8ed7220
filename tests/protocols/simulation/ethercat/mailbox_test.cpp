#include <fstream>
#include <numeric>

#include "tests/protocols/simulation/ethercat/raw_bus.h"
#include "tests/support/paths.h"

namespace servodesk::test {
namespace {

Bytes vendorRequest() {
    return hex("00 20 40 18 10 01 00 00 00 00");
}

Bytes joinedBytes(Bytes head, std::span<const std::uint8_t> tail) {
    head.insert(head.end(), tail.begin(), tail.end());
    return head;
}

TEST(SimulatedMailbox, CompletesAtItsLastByteAndRefusesWhenFullOrEmpty) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    EXPECT_EQ(bus.read(0x1C00, 32).count, 0);
    EXPECT_EQ(bus.write(0x1800, joinedBytes(hex("0A 00 00 00 00 53"), vendorRequest())), 1);
    EXPECT_EQ(bus.fetchMail(), Bytes());
    EXPECT_EQ(bus.write(0x181F, {0}), 1);
    EXPECT_EQ(bus.post(vendorRequest()), 0);

    bus.chain.advance(1ms);
    EXPECT_EQ(bus.read(0x1C00, 16).count, 1);
    EXPECT_EQ(bus.get<std::uint8_t>(0x080D), 0x08);
    EXPECT_EQ(bus.fetchMail(), hex("0A 00 00 00 00 13  00 30 43 18 10 01 66 06 00 00"));
    EXPECT_EQ(bus.get<std::uint8_t>(0x080D), 0x00);
}

TEST(SimulatedMailbox, DiscardsARepeatedCounterAndCountsItsOwnReplies) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    bus.mailCounter = 3;
    for (const int expected : {1, 2, 3, 4, 5, 6, 7, 1}) {
        bus.post(vendorRequest());
        EXPECT_EQ(bus.fetchMail().at(5) >> 4, expected);
    }
    --bus.mailCounter;
    EXPECT_EQ(bus.coe(vendorRequest()), Bytes());
}

TEST(SimulatedMailbox, RepeatsALostReplyAheadOfNewerMail) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    bus.post(vendorRequest());
    const Bytes lost = bus.fetchMail();
    bus.chain.injectFault(0, 1, 9);
    bus.chain.advance(1ms);
    bus.write(0x080E, {3});
    EXPECT_EQ(bus.get<std::uint8_t>(0x080F), 0);
    EXPECT_EQ(bus.fetchMail(), lost);
    EXPECT_EQ(bus.get<std::uint8_t>(0x080F), 2);
    // An overheated motor: a general and a temperature error, of the second axis.
    EXPECT_EQ(bus.fetchMail(), hex("0A 00 00 00 00 23  00 10 10 43 89 01 09 00 00 00"));
    EXPECT_EQ(bus.chain.object(0, 0x1003, 1), 0x09014310);
}

TEST(SimulatedSdo, AbortsWithTheRightCodes) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    EXPECT_EQ(bus.coe(hex("00 20 40 FF 2F 00 00 00 00 00")), hex("00 20 80 FF 2F 00 00 00 02 06"));
    EXPECT_EQ(bus.download(0x2010, 1, Bytes(4)), 0x06090011U);
    EXPECT_EQ(bus.download(0x3312, 0, Bytes(4)), 0x06010002U);
    EXPECT_EQ(bus.download(0x2010, 0, Bytes(2)), 0x06070010U);
    EXPECT_EQ(bus.download(0x200F, 0, littleEndian(8)), 0x06090030U);
    EXPECT_EQ(bus.download(0x1C12, 1, hex("01 17")), 0x06010003U);
    EXPECT_EQ(bus.download(0x1701, 0, {0}), 0x06010002U);
    bus.download(0x1C12, 0, {0});
    EXPECT_EQ(bus.download(0x1C12, 1, hex("01 1B")), 0x06090030U);
    bus.download(0x1C12, 0, {1});
    bus.toOp(44, 44);
    EXPECT_EQ(bus.download(0x1C12, 0, {0}), 0x08000022U);
}

TEST(SimulatedSdo, OfATgzHasNeitherCompleteAccessNorInformation) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    EXPECT_EQ(bus.coe(hex("00 20 50 12 1C 00 00 00 00 00")), hex("00 20 80 12 1C 00 00 00 01 06"));
    EXPECT_EQ(bus.coe(hex("00 80 01 00 00 00 01 00")), hex("00 80 07 00 00 00 00 00 01 06"));
    bus.post(Bytes(8), 4);
    EXPECT_EQ(bus.fetchMail(), hex("04 00 00 00 00 30  01 00 02 00"));

    RawBus strict(SlaveKind::Tgz, true);
    strict.toPreOp();
    EXPECT_EQ(strict.coe(hex("00 80 01 00 00 00 01 00")), hex("01 00 04 00"));
}

TEST(SimulatedSdo, AnswersEveryListedTgzRegisterWithItsAccess) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    // Incremental encoders, whose F-Resolution may be written.
    bus.chain.setObject(0, 0x2B00, 0, 4);
    bus.chain.setObject(0, 0x2C00, 0, 4);
    std::ifstream list(sourcePath("resources/devices/tgz-registers.csv"));
    int count = 0;
    for (std::string row; std::getline(list, row);) {
        int group = 0;
        int number = 0;
        if (char comma = 0; std::istringstream(row) >> group >> comma >> number) {
            const int index = 0x2000 + 256 * group + number;
            const Bytes reply =
                bus.coe(littleEndian<std::uint16_t, std::uint8_t, std::uint32_t, std::uint8_t, std::uint16_t>(
                    0x2000, 0x40, index, 0, 0));
            ASSERT_EQ(reply.at(2), 0x43) << row;
            EXPECT_EQ(bus.download(index, 0, Bytes(reply.begin() + 6, reply.end())),
                      row.find(",rw,") == std::string::npos ? 0x06010002U : 0U)
                << row;
            ++count;
        }
    }
    EXPECT_EQ(count, 383);
}

TEST(SimulatedSdo, MovesALongObjectInSegments) {
    RawBus bus(SlaveKind::Cia402Drive);
    bus.toPreOp();
    Bytes data(300);
    std::iota(data.begin(), data.end(), 1);
    const std::span all(data);
    const Bytes start = joinedBytes(hex("00 20 21 00 20 00 2C 01 00 00"), all.first(112));
    EXPECT_EQ(bus.coe(start), hex("00 30 60 00 20 00 00 00 00 00"));
    EXPECT_EQ(bus.coe(joinedBytes(hex("00 20 00"), all.subspan(112, 119))).at(2), 0x20);
    EXPECT_EQ(bus.coe(joinedBytes(hex("00 20 10"), all.subspan(231, 67))).at(2), 0x30);
    EXPECT_EQ(bus.coe(hex("00 20 0B 2B 2C 00 00 00 00 00")).at(2), 0x20);

    const Bytes upload = hex("00 20 40 00 20 00 00 00 00 00");
    EXPECT_EQ(bus.coe(upload), joinedBytes(hex("00 30 41 00 20 00 2C 01 00 00"), all.first(112)));
    EXPECT_EQ(bus.coe(joinedBytes(hex("00 20 60"), Bytes(7))),
              joinedBytes(hex("00 30 00"), all.subspan(112, 119)));
    EXPECT_EQ(bus.coe(joinedBytes(hex("00 20 70"), Bytes(7))),
              joinedBytes(hex("00 30 11"), all.subspan(231)));
    bus.coe(upload);
    EXPECT_EQ(bus.coe(joinedBytes(hex("00 20 70"), Bytes(7))), hex("00 20 80 00 20 00 00 00 03 05"));
}

TEST(SimulatedSdo, PadsTheCountInCompleteAccess) {
    RawBus bus(SlaveKind::Cia402Drive);
    bus.toPreOp();
    EXPECT_EQ(bus.coe(hex("00 20 50 12 1C 00 00 00 00 00")), hex("00 30 53 12 1C 00 01 00 00 16"));
    EXPECT_EQ(bus.coe(hex("00 20 31 00 16 00 06 00 00 00  01 00 20 00 FF 60")).at(2), 0x70);
    EXPECT_EQ(bus.coe(hex("00 20 50 00 16 00 00 00 00 00")),
              hex("00 30 51 00 16 00 06 00 00 00  01 00 20 00 FF 60"));
    EXPECT_EQ(bus.coe(hex("00 20 31 00 16 00 05 00 00 00  01 20 00 FF 60")),
              hex("00 20 80 00 16 00 10 00 07 06"));
    EXPECT_EQ(bus.coe(hex("00 20 31 00 16 00 06 00 00 00  01 00 10 00 41 60")),
              hex("00 20 80 00 16 00 41 00 04 06"));
}

TEST(SimulatedSdo, DescribesTheGenericDrivesDictionary) {
    RawBus bus(SlaveKind::Cia402Drive);
    bus.toPreOp();
    const auto objects = load<std::uint16_t>(bus.coe(hex("00 80 01 00 00 00 00 00")), 8);
    const Bytes first = bus.coe(hex("00 80 01 00 00 00 01 00"));
    ASSERT_EQ(first.size(), 122U);
    EXPECT_EQ(Bytes(first.begin(), first.begin() + 10), hex("00 80 82 00 01 00 01 00 00 10"));
    const Bytes second = bus.fetchMail();
    ASSERT_EQ(second.size(), 12 + 2 * (objects - 57));
    EXPECT_EQ(second[8], 0x02);
    EXPECT_EQ(load<std::uint16_t>(second, second.size() - 2), 0x6502);

    const Bytes name = {'C', 'o', 'n', 't', 'r', 'o', 'l', 'w', 'o', 'r', 'd'};
    EXPECT_EQ(bus.coe(hex("00 80 03 00 00 00 40 60")),
              joinedBytes(hex("00 80 04 00 00 00 40 60 06 00 00 07"), name));
    EXPECT_EQ(bus.coe(hex("00 80 05 00 00 00 40 60 00 07")),
              joinedBytes(hex("00 80 06 00 00 00 40 60 00 00 06 00 10 00 7F 00"), name));
    EXPECT_EQ(bus.coe(hex("00 80 03 00 00 00 FF 2F")), hex("00 80 07 00 00 00 00 00 02 06"));
}

}  // namespace
}  // namespace servodesk::test
