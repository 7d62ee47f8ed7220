#include "tests/protocols/simulation/tgz/raw_tgz.h"

namespace servodesk::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

constexpr std::int64_t kSaveWord = 0x65766173;
constexpr std::int64_t kLoadWord = 0x64616F6C;

TEST(SimulatedTgzCan, ServesExpeditedSdosWithTheStandardsAborts) {
    RawTgz tgz({.node = 5, .serial = 77});
    EXPECT_THAT(tgz.send(0x605, "40 00 10 00 00 00 00 00"), ElementsAre("585: 43 00 10 00 92 01 02 00"));
    EXPECT_THAT(tgz.send(0x601, "40 00 10 00 00 00 00 00"), IsEmpty());
    EXPECT_EQ(tgz.read(0x1018, 4), 77);
    EXPECT_EQ(tgz.sdo("2F 60 60 00 01 00 00 00"), "60 60 60 00 00 00 00 00");
    EXPECT_EQ(tgz.sdo("40 61 60 00 00 00 00 00"), "4F 61 60 00 01 00 00 00");
    EXPECT_EQ(tgz.sdo("2B 60 60 00 01 00 00 00"), "80 60 60 00 12 00 07 06");
    EXPECT_EQ(tgz.sdo("2B 03 23 00 01 00 00 00"), "80 03 23 00 13 00 07 06");
    EXPECT_EQ(tgz.sdo("A0 00 10 00 00 00 00 00"), "80 00 10 00 01 00 04 05");
    EXPECT_EQ(tgz.sdo("80 00 10 00 00 00 04 05"), "");
    EXPECT_EQ(tgz.read(0x1234), -0x06020000);
    EXPECT_EQ(tgz.read(0x1C12), -0x06020000);
    EXPECT_EQ(tgz.read(0x1018, 5), -0x06090011);
    EXPECT_EQ(tgz.download(0x6041, 0, 1), 0x06010002U);
    EXPECT_EQ(tgz.download(0x390B, 0, 4), 0x06090031U);
    EXPECT_EQ(tgz.download(0x200D, 0, 0), 0x06090032U);
    EXPECT_EQ(tgz.download(0x1010, 1, 1), 0x08000020U);
}

TEST(SimulatedTgzCan, TransfersInSegments) {
    RawTgz tgz;
    EXPECT_EQ(tgz.sdo("21 FF 5F 00 09 00 00 00"), "60 FF 5F 00 00 00 00 00");
    EXPECT_EQ(tgz.sdo("00 31 32 33 34 35 36 37"), "20 00 00 00 00 00 00 00");
    EXPECT_EQ(tgz.sdo("1B 38 39 00 00 00 00 00"), "30 00 00 00 00 00 00 00");
    EXPECT_EQ(tgz.sdo("40 FF 5F 00 00 00 00 00"), "41 FF 5F 00 20 00 00 00");
    EXPECT_EQ(tgz.sdo("60 00 00 00 00 00 00 00"), "00 31 32 33 34 35 36 37");
    EXPECT_EQ(tgz.sdo("70 00 00 00 00 00 00 00"), "10 38 39 00 00 00 00 00");
    EXPECT_EQ(tgz.sdo("70 00 00 00 00 00 00 00"), "80 FF 5F 00 00 00 03 05");

    EXPECT_EQ(tgz.sdo("40 08 10 00 00 00 00 00"), "41 08 10 00 19 00 00 00");
    for (const char* request : {"60", "70", "60"}) {
        tgz.sdo(std::string(request) + " 00 00 00 00 00 00 00");
    }
    EXPECT_EQ(tgz.sdo("70 00 00 00 00 00 00 00"), "17 72 69 76 65 00 00 00");
}

TEST(SimulatedTgzCan, FollowsNmtAndBeats) {
    RawTgz tgz;
    EXPECT_THAT(tgz.send(0x701, "remote"), ElementsAre("701: 7F"));
    EXPECT_THAT(tgz.send(0x701, "remote"), ElementsAre("701: FF"));
    tgz.write(0x1017, 100);
    EXPECT_THAT(tgz.listen(250ms), ElementsAre("701: 7F", "701: 7F"));
    EXPECT_THAT(tgz.send(0, "01 02", 100ms), ElementsAre("701: 7F"));
    EXPECT_THAT(tgz.send(0, "01 00", 100ms), ElementsAre("701: 05"));
    EXPECT_THAT(tgz.send(0, "02 01", 100ms), ElementsAre("701: 04"));
    EXPECT_EQ(tgz.sdo("40 00 10 00 00 00 00 00"), "");
    tgz.set(0x2303, 7);
    EXPECT_THAT(tgz.send(0, "82 01", 1s), ElementsAre("701: 00"));
    EXPECT_EQ(tgz.read(0x2303), 7);
    EXPECT_THAT(tgz.send(0, "81 01", 1s), ElementsAre("701: 00"));
    EXPECT_EQ(tgz.read(0x2303), 3);
}

TEST(SimulatedTgzCan, KeepsOnlyWhatAWorkingEepromStored) {
    RawTgz tgz;
    tgz.write(0x2700, 111);
    EXPECT_EQ(tgz.download(0x1010, 1, kSaveWord), 0U);
    tgz.write(0x2700, 222);
    tgz.simulator.setEepromForgets(true);
    EXPECT_EQ(tgz.download(0x1010, 1, kSaveWord), 0U);
    tgz.simulator.cyclePower();
    EXPECT_THAT(tgz.listen(1ms), ElementsAre("701: 00"));
    EXPECT_EQ(tgz.read(0x2700), 111);
    EXPECT_EQ(tgz.download(0x1011, 1, kLoadWord), 0U);
    EXPECT_EQ(tgz.read(0x2700), 111);
    tgz.simulator.cyclePower();
    EXPECT_EQ(tgz.read(0x2700), 150'000);
}

TEST(SimulatedTgzCan, TakesANewNodeIdAndBitRateAtTheRestart) {
    RawTgz tgz;
    tgz.download(0x1801, 1, 0x8000'0281);
    tgz.download(0x1801, 1, 0x333);
    tgz.write(0x200D, 9);
    tgz.download(0x1010, 1, kSaveWord);
    EXPECT_EQ(tgz.read(0x200D), 9);
    EXPECT_THAT(tgz.send(0, "81 01", 100ms), ElementsAre("709: 00"));
    tgz.node = 9;
    EXPECT_EQ(tgz.read(0x1800, 1), 0x189);
    EXPECT_EQ(tgz.read(0x1801, 1), 0x333);
    EXPECT_EQ(tgz.read(0x1014), 0x89);

    tgz.write(sim::tgz_surroundings::kCanKbitPerS, 125);
    tgz.download(0x1010, 1, kSaveWord);
    EXPECT_THAT(tgz.send(0, "81 09", 100ms), IsEmpty());
    EXPECT_EQ(tgz.sdo("40 00 10 00 00 00 00 00"), "");
    std::unique_ptr<CanBus> slow = tgz.simulator.canCable(125'000);
    slow->onFrame = tgz.can->onFrame;
    slow->open([](const Result<>&) {});
    tgz.can = std::move(slow);
    EXPECT_EQ(tgz.read(0x200D), 9);
}

TEST(SimulatedTgzCan, ReportsErrorsAndKeepsTheirHistory) {
    RawTgz tgz;
    tgz.simulator.drive().injectFault(0, 3);
    tgz.simulator.drive().injectFault(1, 9);
    EXPECT_THAT(tgz.listen(1ms), ElementsAre("081: 10 31 05 00 03 00 00 00", "081: 10 43 8D 01 09 00 00 00"));
    EXPECT_EQ(tgz.read(0x1003), 2);
    EXPECT_EQ(tgz.read(0x1003, 1), 0x0901'4310);
    EXPECT_EQ(tgz.read(0x1003, 2), 0x0300'3110);
    EXPECT_EQ(tgz.read(0x1003, 3), -0x08000024);
    EXPECT_EQ(tgz.download(0x1003, 0, 1), 0x06090030U);
    tgz.write(0x1003, 0);
    EXPECT_EQ(tgz.read(0x1003), 0);
}

TEST(SimulatedTgzCan, MissesAHeartbeatThatHasBegun) {
    RawTgz tgz;
    EXPECT_EQ(tgz.download(0x1016, 1, 0x007F'0064), 0U);
    EXPECT_EQ(tgz.download(0x1016, 2, 0x007F'0032), 0x06040043U);
    EXPECT_THAT(tgz.listen(1s), IsEmpty());
    EXPECT_THAT(tgz.send(0x77F, "05", 99ms), IsEmpty());
    EXPECT_THAT(tgz.send(0x77F, "05", 99ms), IsEmpty());
    EXPECT_THAT(tgz.listen(2ms), ElementsAre("081: 30 81 11 00 00 00 00 00"));
}

TEST(SimulatedTgzCan, HasTheManualsDefaultPdos) {
    RawTgz tgz;
    tgz.servo().place(1);
    tgz.simulator.drive().setInputs(0xA5);
    EXPECT_THAT(tgz.send(0x80, ""), IsEmpty());
    tgz.send(0, "01 01");
    tgz.send(0x201, "00 00 78 56 34 12 03 15");
    tgz.send(0x501, "10 27 00 00");
    EXPECT_THAT(tgz.send(0x80, ""),
                ElementsAre("181: 50 02 00 00 10 00 03 00", "281: 50 02 00 00 00 00 00 A5",
                            "381: 00 00 00 00 00 00", "481: 00 00 00 00 00 00"));
    EXPECT_EQ(tgz.read(0x607A), 0x12345678);
    EXPECT_EQ(tgz.read(0x6881), 10'000);
    EXPECT_EQ(tgz.simulator.drive().outputs(), 0x15U);
    EXPECT_THAT(tgz.send(0x201, "00 00"), ElementsAre("081: 10 82 11 00 00 00 00 00"));
}

TEST(SimulatedTgzCan, ChecksEachStepOfARemapping) {
    RawTgz tgz;
    EXPECT_EQ(tgz.download(0x1A00, 0, 0), 0x06010000U);
    EXPECT_EQ(tgz.download(0x1800, 1, 0x191), 0x06090030U);
    EXPECT_EQ(tgz.download(0x1800, 3, 10), 0x06090030U);
    EXPECT_EQ(tgz.download(0x1800, 1, 0x8000'0181), 0U);
    EXPECT_EQ(tgz.download(0x1A00, 1, 0x33290020), 0x06010000U);
    tgz.write(0x1A00, 0);
    EXPECT_EQ(tgz.download(0x1A00, 1, 0x60400010), 0x06040041U);
    EXPECT_EQ(tgz.download(0x1A00, 1, 0x60640010), 0x06040041U);
    EXPECT_EQ(tgz.download(0x1A00, 1, 0x65020020), 0x06040041U);
    EXPECT_EQ(tgz.download(0x1A00, 1, 0x12340020), 0x06020000U);
    EXPECT_EQ(tgz.download(0x1A00, 1, 0x33290020), 0U);
    EXPECT_EQ(tgz.download(0x1A00, 0, 3), 0x06040042U);
    tgz.write(0x1A00, 1);
    EXPECT_EQ(tgz.download(0x1800, 2, 245), 0x06090030U);
    EXPECT_EQ(tgz.download(0x1800, 2, 3), 0U);
    EXPECT_EQ(tgz.download(0x1800, 1, 0x581), 0x06090030U);
    EXPECT_EQ(tgz.download(0x1800, 1, 0x191), 0U);
    tgz.send(0, "01 01");
    EXPECT_EQ(tgz.send(0x80, "").size(), 3U);
    EXPECT_EQ(tgz.send(0x80, "").size(), 3U);
    EXPECT_EQ(tgz.send(0x80, "").front(), "191: 40 01 00 00");
}

TEST(SimulatedTgzCan, SendsOnChangeWithinTheInhibitTimeAndTheEventTimer) {
    RawTgz tgz;
    tgz.download(0x1801, 1, 0x8000'0281);
    tgz.download(0x1801, 2, 255);
    tgz.download(0x1801, 3, 200);
    tgz.download(0x1801, 5, 100);
    tgz.download(0x1801, 1, 0x281);
    EXPECT_EQ(tgz.send(0, "01 01", 205ms).size(), 3U);
    tgz.simulator.drive().setInputs(1);
    EXPECT_THAT(tgz.listen(14ms), IsEmpty());
    EXPECT_THAT(tgz.listen(2ms), ElementsAre("281: 50 02 00 00 00 00 00 01"));
}

TEST(SimulatedTgzCan, HoldsASynchronousRpdoUntilSync) {
    RawTgz tgz;
    tgz.download(0x1402, 2, 1);
    tgz.send(0, "01 01");
    tgz.send(0x401, "39 30 00 00");
    EXPECT_NE(tgz.read(0x6081), 12345);
    tgz.send(0x80, "");
    EXPECT_EQ(tgz.read(0x6081), 12345);
}

TEST(SimulatedTgzCan, WhenStrictLacksWhatTheManualDoesNotList) {
    RawTgz tgz({.strict = true});
    for (const unsigned index : {0x1005, 0x1008, 0x1014, 0x1016, 0x1017, 0x3F00, 0x5FFF}) {
        EXPECT_EQ(tgz.read(index), -0x06020000);
    }
    tgz.simulator.drive().injectFault(0, 3);
    EXPECT_THAT(tgz.send(0x701, "remote"), IsEmpty());
    EXPECT_EQ(tgz.read(0x1003, 1), 0x0300'3110);
    tgz.send(0, "01 01");
    EXPECT_EQ(tgz.send(0x80, "").size(), 4U);
}

}  // namespace
}  // namespace servodesk::test
