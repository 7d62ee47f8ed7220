#include <gmock/gmock.h>

#include "protocols/base/text.h"
#include "protocols/ethercat/drives/tgz_drive.h"
#include "tests/protocols/ethercat/bus/bus_rig.h"

namespace servodesk::ethercat {
namespace {

using test::BusRig;
using test::withTgzPdo;
using testing::HasSubstr;

/// Bytes worked out from the structures of the TGZ's object library.
TEST(TgzPdos, AreLaidOutAsTheManualSays) {
    core::ServoBlock servo{.digitalOut = 0b101, .torqueFeedForward = -2, .limitCurrent = 0x1234};
    const DriveOrder order{.setPoint = -1.5 * (1 << 20), .wantsTorque = true};
    Bytes outputs(44);
    tgz::makeDrive(0x1721, 1, {})->write(outputs, order, servo);
    EXPECT_EQ(formatBytes(std::span(outputs).subspan(16, 16)),
              "00 00 00 80 FE FF FF FF 02 00 00 50 FE FF 34 12");

    Bytes inputs(44);
    store(inputs, 8, std::int64_t{3} << 31);
    store(inputs, 16, -7);
    store(inputs, 24, 0x9000003F);
    store<std::uint16_t>(inputs, 30, 32767);
    store<std::int16_t>(inputs, 34, -32767);
    const DriveState state = tgz::makeDrive(0x1721, 1, {.peakMa = 2000})->read(inputs, servo);
    EXPECT_EQ(state.position, 1.5 * (1 << 20));
    EXPECT_TRUE(state.hasTorque && !state.hasFault);
    EXPECT_EQ(servo.extPosition, -7);
    EXPECT_EQ(servo.digitalIn, 0b1001);
    EXPECT_DOUBLE_EQ(servo.analogIn, 10);
    EXPECT_DOUBLE_EQ(servo.current, -2000);

    // Half the peak current is the continuous one, 1000 on the newer scale. DO2 and DO6 are bits 17 and 21.
    servo.torqueFeedForward = 16384;
    outputs = Bytes(40);
    tgz::makeDrive(0x1701, 1, {.peakMa = 2000, .continuousMa = 1000})->write(outputs, order, servo);
    EXPECT_EQ(load<std::uint32_t>(outputs, 8), 0x00220000);
    EXPECT_EQ(formatBytes(std::span(outputs).subspan(20)),
              "00 00 E8 FF 00 00 00 00 00 00 00 00 06 00 E8 03 34 12 00 00");
}

TEST(BusDrives, EachKindEnablesWhereItStandsAndMoves) {
    for (const std::optional<std::uint32_t> pdo : {std::optional<std::uint32_t>(), {0x1701}, {0x1702}}) {
        SCOPED_TRACE(pdo.value_or(0));
        BusRig rig;
        for (const std::uint16_t driveMode : {0x2303, 0x2403}) {
            rig.chain().setObject(0, driveMode, 0, pdo == 0x1702U ? 10 : 3);
        }
        ASSERT_EQ(rig.start(pdo ? withTgzPdo(*pdo) : core::Settings()), "");
        for (const auto& [servo, position, axis] : {std::tuple(0U, 0U, 0U), {1U, 0U, 1U}, {2U, 1U, 0U}}) {
            SCOPED_TRACE(servo);
            rig.chain().placeShaft(position, axis, -3.25);
            rig.step(10);
            ASSERT_TRUE(rig.enable(servo)) << rig.events;
            rig.step(200);
            EXPECT_NEAR(rig.chain().shaftTurns(position, axis), -3.25, 1e-4);
            rig.moveBy(servo, 5);
            EXPECT_NEAR(rig.chain().shaftTurns(position, axis), 1.75, 1e-3);
            EXPECT_NEAR(rig.servo(servo).position / rig.servo(servo).resolution, 1.75, 1e-3);
            rig.servo(servo).control = 2;
            EXPECT_TRUE(rig.stepUntil([&] { return !rig.chain().hasTorque(position, axis); }));
        }
    }
}

TEST(BusDrives, ThirtyTwoBitPositionsUnwrap) {
    BusRig rig;
    // 2^31 counts are 2048 turns of the TGZ's CoE mapping, and 16384 of the generic drive.
    rig.chain().placeShaft(0, 0, 2047.5);
    rig.chain().placeShaft(1, 0, -16383.5);
    ASSERT_EQ(rig.start(withTgzPdo(0x1701)), "");
    ASSERT_TRUE(rig.enable(0) && rig.enable(2));
    rig.moveBy(0, 1);
    rig.moveBy(2, -1);
    EXPECT_NEAR(rig.servo(0).position, 2048.5 * (1 << 20), 100);
    EXPECT_NEAR(rig.chain().shaftTurns(0, 0), 2048.5, 1e-3);
    EXPECT_NEAR(rig.servo(2).position, -16384.5 * (1 << 17), 100);
    EXPECT_NEAR(rig.chain().shaftTurns(1, 0), -16384.5, 1e-3);
}

TEST(BusDrives, AWrongDModeOrCycleTimeIsNamedBeforeEnabling) {
    BusRig rig;
    ASSERT_EQ(rig.start(), "");
    rig.chain().setObject(0, 0x2403, 0, 7);
    EXPECT_FALSE(rig.enable(1));
    EXPECT_EQ(rig.servo(1).status, 1);
    EXPECT_THAT(rig.master.problemOf(1),
                HasSubstr("D-Mode is 7, in which the drive ignores the master. Set object 0x2403 to 3."));
    rig.chain().setObject(0, 0x2403, 0, 3);
    rig.step(100);
    EXPECT_FALSE(rig.chain().hasTorque(0, 1));
    rig.chain().setObject(0, 0x2010, 0, 500);
    EXPECT_FALSE(rig.enable(1));
    EXPECT_THAT(rig.master.problemOf(1), HasSubstr("C-SetCycleTime is 500 µs, and the cycle is 1000 µs"));
    rig.chain().setObject(0, 0x2010, 0, 1000);
    EXPECT_TRUE(rig.enable(1));
}

TEST(BusDrives, AFaultIsExplainedAndItsResetEnablesNothing) {
    for (const auto& [servo, position] : {std::pair(1U, 0U), std::pair(2U, 1U)}) {
        BusRig rig;
        ASSERT_EQ(rig.start(), "");
        ASSERT_TRUE(rig.enable(servo));
        rig.chain().injectFault(position, 1 - position, 14);
        rig.step(600);
        EXPECT_EQ(rig.servo(servo).status, 1);
        EXPECT_EQ(rig.cause(servo), core::Problem::DriveFailed);
        EXPECT_THAT(rig.events, HasSubstr("Emergency from slave"));
        if (position == 0) {
            EXPECT_EQ(rig.servo(servo).error, 1 << 14);
            EXPECT_THAT(rig.master.problemOf(servo), HasSubstr("0x8400"));
        }
        rig.resetFault(servo);
        rig.step(200);
        EXPECT_EQ(rig.servo(servo).status, 2);
        EXPECT_FALSE(rig.chain().hasTorque(position, 1 - position));
        EXPECT_TRUE(rig.enable(servo));
    }
}

TEST(BusDrives, TheSdoBlockWorksAndDelaysNoCycle) {
    test::Slaves slaves = sim::EthercatChain::demoMachine();
    slaves[0].isStrictAboutSync = true;
    BusRig rig(slaves);
    ASSERT_EQ(rig.start({.cycleUs = 250}), "");
    const auto transfer = [&rig](core::SdoRegisters& sdo, core::SdoRegisters request) {
        sdo = request;
        rig.stepUntil([&sdo] { return sdo.control == 0; });
        return std::pair(sdo.status, sdo.data);
    };
    EXPECT_EQ(transfer(rig.servo(1).sdo, {1, 0, 4, 0x2403, 0, 7}), std::pair(0, 7));
    EXPECT_EQ(rig.chain().object(0, 0x2403), 7);
    EXPECT_EQ(transfer(rig.servo(0).sdo, {2, 0, 4, 0x1018, 1}), std::pair(0, 0x666));
    EXPECT_EQ(transfer(rig.servo(2).sdo, {2, 0, 2, 24672}), std::pair(0, 8));
    EXPECT_EQ(transfer(rig.servo(2).sdo, {2, 0, 2, 0x6064}), std::pair(2, 0x06070010));
    EXPECT_EQ(transfer(rig.servo(2).sdo, {2, 0, 4, 0x5FFF}), std::pair(2, 0x06020000));
    EXPECT_EQ(transfer(rig.core->memories().dio[0].sdo, {2, 0, 4, 0x1000}), std::pair(2, 0x06020000));
    EXPECT_EQ(rig.chain().missedSyncs(0), 0);
}

TEST(BusDrives, CaptureUsesATouchProbeOrElseTheInputsOfEachCycle) {
    for (const auto& [servo, position] : {std::pair(0U, 0U), std::pair(2U, 1U)}) {
        BusRig rig;
        ASSERT_EQ(rig.start(), "");
        ASSERT_TRUE(rig.enable(servo));
        rig.runAt(servo, 2);
        core::CaptureRegisters& capture = rig.servo(servo).capture;
        for (const bool isRising : {true, false}) {
            capture = {.control = 1, .typExtCapture = isRising ? 1U : 2U};
            rig.step(300);
            EXPECT_EQ(capture.control, 1);
            const double turns = rig.chain().shaftTurns(position, 0);
            rig.chain().setInputs(position, isRising ? 1 : 0);
            ASSERT_TRUE(rig.stepUntil([&capture] { return capture.control == 0; }));
            // Two cycles are 0.004 turns.
            EXPECT_NEAR((isRising ? capture.pPosition : capture.nPosition) / rig.servo(servo).resolution,
                        turns, position == 0 ? 0.0041 : 0.0005);
        }
    }
}

TEST(BusDrives, ATerminalIsADioUnitAndADrivesPinsAreItsServos) {
    BusRig rig;
    ASSERT_EQ(rig.start(), "");
    core::DioBlock& unit = rig.core->memories().dio[0];
    EXPECT_EQ(unit.status, 1);
    EXPECT_EQ(unit.outBytes, 2);
    unit.out[0] = 0xA55A;
    rig.servo(1).digitalOut = 0b011;
    rig.chain().setInputs(2, 0x8001);
    rig.chain().setInputs(0, 0b01000110);
    rig.step(5);
    EXPECT_EQ(rig.chain().outputs(2), 0xA55A);
    EXPECT_EQ(unit.in[0], 0x8001);
    // DO2 and DO4; DI3 and DI7; DI2.
    EXPECT_EQ(rig.chain().outputs(0), 0b1010);
    EXPECT_EQ(rig.servo(0).digitalIn, 0b1010);
    EXPECT_EQ(rig.servo(1).digitalIn, 0b0001);
}

TEST(BusDrives, AnAnalogueTerminalsValuesAreSignedAndDoNotWrap) {
    const PdoEntries entries{{0x7000, 1, 1}, {0, 0, 7}, {0x7000, 2, 16}, {0x7000, 3, 2}, {0, 0, 6}};
    const IoUnit terminal(entries, entries);
    core::DioBlock unit{.out = {0b110}, .ao = {40000}};
    Bytes data(4);
    terminal.write(data, unit);
    EXPECT_EQ(formatBytes(data), "00 FF 7F 03");
    terminal.read(Bytes{0xFF, 0xFE, 0xFF, 0x02}, unit);
    EXPECT_EQ(unit.in[0], 0b101);
    EXPECT_EQ(unit.ai[0], -2);
}

}  // namespace
}  // namespace servodesk::ethercat
