#include "app/motion/registers.h"

#include <set>
#include <sstream>

#include <gmock/gmock.h>

#include "app/motion/incident_text.h"
#include "tests/support/messages.h"

namespace servodesk::motion {
namespace {

using core::Memory;
using core::RegisterType;
using testing::HasSubstr;

/// The appendix: each register's offset, after R if it is read-only. GEAR.ActualShift and ActualIn are
/// writable, since the manual's own procedures write them. The types are TG Motion 5's.
const std::vector<std::pair<RegisterType, const char*>> kAppendix{
    {RegisterType::U32,
     "Number R0 Node R4 Axe R8 Type R12 Resolution R16 Control 24 Error R36 EtherCATState R40 DigitalIn R44 "
     "DigitalOut 48 ControlWord R56 StatusWord R60 SysTimeDifference R64 PG.Mode 1432 PG.Rdy 1436 PG.Type "
     "1440 "
     "SDO.Control 1496 SDO.NumberByte 1504 SDO.Index 1508 SDO.SubIndex 1512 GEAR.SourceNumber 1656 "
     "GEAR.SourcePosition 1660 GEAR.Mode 1664 GEAR.CamLine 1680 GEAR.CamLen 1684 GEAR.CamType 1688 "
     "GEAR.CamTab 1692 GEAR.CamExpControl 1696 GEAR.CamExpLine1 1700 GEAR.CamExpLine2 1704 "
     "GEAR.CamExpAddress1 1708 GEAR.CamExpAddress2 1712 Cnc.Number 1776 Cnc.NumberAxes 1780 "
     "CAPTURE.Control 1792 CAPTURE.Typ_ExtCapture 1796 CAPTURE.Offset 1800"},
    {RegisterType::I32,
     "SerialNumber R20 Status R28 Mode 32 TorqueFeedForward 52 SDO.Status R1500 SDO.Data 1516 GEAR.In 1668 "
     "GEAR.Out 1672 GEAR.ActualIn 1676 CAPTURE.IData 1804 Command.Control 1920"},
    {RegisterType::F64,
     "WritePosition 464 Position R472 RefPosition R480 ExtPosition R488 Offset 496 Correction 504 "
     "PositionError R512 WriteSpeed R520 Speed R528 LimitCurrent 536 Current R544 MaxCurrent R552 AnalogIn "
     "R560 "
     "WriteAcc R568 AccMaxTorqueFeedForward 576 PG.Acc 1296 PG.Dec 1304 PG.APos 1312 PG.DPos 1320 "
     "PG.ASpeed R1328 PG.PosSpeed 1336 PG.Speed 1344 GEAR.Position 1520 GEAR.CamPosition 1528 GEAR.Offset "
     "1536 "
     "GEAR.Shift 1544 GEAR.ActualShift 1552 GEAR.IncShift 1560 GEAR.IncIn 1568 GEAR.CamIncPosition 1576 "
     "GEAR.CamScale 1584 CAPTURE.PPosition R1824 CAPTURE.NPosition R1832 CAPTURE.PExt_Position R1840 "
     "CAPTURE.NExt_Position R1848 CAPTURE.Write_Position R1856 CAPTURE.DData R1864 CAPTURE.Zero_Position "
     "R1872 "
     "Command.Par[0] 1928 Command.Par[14] 2040"}};

TEST(Registers, EachOfTheAppendixIsAtItsOffsetWithItsTypeAndAccess) {
    int count = 0;
    for (const auto& [type, list] : kAppendix) {
        std::istringstream words(list);
        for (std::string name, place; words >> name >> place; ++count) {
            const Result<NamedRegister> found = findRegister("Servo[63]." + name);
            ASSERT_TRUE(found) << name;
            const bool isReadOnly = place[0] == 'R';
            const auto offset =
                static_cast<std::uint32_t>(63 * 2048 + std::stoi(place.substr(isReadOnly ? 1 : 0)));
            EXPECT_EQ(found->where, (core::Register{Memory::Servo, offset, type})) << name;
            EXPECT_EQ(found->isWritable(), !isReadOnly) << name;
        }
    }
    EXPECT_EQ(count, 88);
}

TEST(Registers, NoTwoOverlapAndEachHasHelp) {
    std::vector<NamedRegister> all = registersOfServo(1);
    std::ranges::copy(systemRegisters(), std::back_inserter(all));
    std::set<std::pair<Memory, std::size_t>> bytes;
    for (const NamedRegister& named : all) {
        EXPECT_TRUE(named.where.isInsideMemory()) << named.name;
        EXPECT_FALSE(named.meaning->help.empty()) << named.name;
        EXPECT_EQ(registerOf(toParameter(named, "x")), named.where) << named.name;
        for (std::size_t byte = 0; byte < sizeOf(named.where.type); ++byte) {
            EXPECT_TRUE(bytes.emplace(named.where.memory, named.where.offset + byte).second) << named.name;
        }
    }
}

TEST(Registers, TheOtherMemoriesAreWhereTheirFieldsAre) {
    const auto memories = std::make_unique<core::Memories>();
    const auto write = [&](const char* name, double value) {
        memories->write(findRegister(name).value().where, value);
    };
    write("Dio[15].Out[1]", 7);
    write("Dio[2].AO[15]", -8);
    write("Dio[2].SDO.Index", 9);
    write("System.Timer_Down[63]", 10);
    write("System.Period_Max", 11);
    write("Servo[9].Guard.StopRamp", 12);
    write("Servo[9].Guard.Cause", 13);
    write("Timing.DelayCount[21]", 14);
    write("Timing.MissedCycles", 15);
    write("Cam[262143]", -2);
    write("Data.u16[524286]", 0xFFFE);
    EXPECT_EQ(memories->dio[15].out[1], 7);
    EXPECT_EQ(memories->dio[2].ao[15], -8);
    EXPECT_EQ(memories->dio[2].sdo.index, 9);
    EXPECT_EQ(memories->system.downTimersMs[63], 10);
    EXPECT_EQ(memories->system.maxPeriodUs, 11);
    EXPECT_EQ(memories->guard[9].stopRamp, 12);
    EXPECT_EQ(memories->guard[9].cause, 13);
    EXPECT_EQ(memories->timing.delayCounts.back(), 14);
    EXPECT_EQ(memories->timing.missedCycles, 15);
    EXPECT_EQ(memories->camProfile[1048572], std::byte{0xFE});
    EXPECT_EQ(memories->read(findRegister("Data.i16[524286]")->where), -2);
}

TEST(Registers, TheManualsSpellingsAreTakenAndSlipsAreNamed) {
    EXPECT_EQ(findRegister("SERVO[01].Command_Par [3]").value().name, "Servo[1].Command.Par[3]");
    EXPECT_EQ(findRegister("servo[1].pg.decel").value().name, "Servo[1].Pg.Dec");
    EXPECT_THAT(test::messageOf(findRegister("Servo[2].Pg.DPoss")),
                HasSubstr("Did you mean Servo[2].Pg.DPos?"));
    EXPECT_THAT(test::messageOf(findRegister("Pg.Acc")), HasSubstr("Did you mean Servo[0].Pg.Acc?"));
    EXPECT_THAT(test::messageOf(findRegister("Servo[64].Mode")), HasSubstr("(0 to 63)"));
    EXPECT_THAT(test::messageOf(findRegister("Servo[0].Command.Par[15]")), HasSubstr("(0 to 14)"));
    EXPECT_THAT(test::messageOf(findRegister("Data.f64[524281]")), HasSubstr("(0 to 524280)"));
    for (const char* name :
         {"Cam[-1]", "Cam[]", "Cam[1", "Cam[1.5]", "Cam[99999999999999999999]", "", "Cam[1][2]"}) {
        EXPECT_FALSE(findRegister(name)) << name;
    }
}

TEST(IncidentText, NamesTheRegisterOrGivesTheLimitInItsUnit) {
    const core::Settings settings;
    EXPECT_EQ(describe({3, {core::Problem::NotPositive, 1296, -5}, true}, settings),
              "Servo 3: Servo[3].Pg.Acc is -5, and must be above zero. The axis ramps to a stop.");
    EXPECT_THAT(
        describe({0, {core::Problem::SpeedLimit, 0, 10.0001 * (1 << 20), 10.0 * (1 << 20)}}, settings),
        HasSubstr("600.01 rpm, and the speed limit is 600 rpm"));
    for (const Choice& cause : findRegister("Servo[0].Guard.Cause")->meaning->choices) {
        const auto problem = static_cast<core::Problem>(*cause.code);
        EXPECT_EQ(causeOf({0, {problem, 32}}, settings) == cause.label + ".",
                  problem <= core::Problem::Emergency)
            << cause.key;
    }
}

}  // namespace
}  // namespace servodesk::motion
