// The device modbus:, against libmodbus and the simulated controller.
#include <cmath>

#include "app/backup/backup.h"
#include "app/device/eeprom.h"
#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/modbus/modbus_device.h"
#include "app/modbus/read_plan.h"
#include "protocols/base/event_loop_scheduler.h"
#include "protocols/base/text.h"
#include "tests/app/modbus/outside_server.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char* kOutsideList =
    "Name;Register;Offset;Table;Type;Words;Scale;Unit;Access\n"
    "count;0;;;i16;;;;rw\n"
    "length;1;;;i32;;1000;mm;rw\n"
    "swapped;3;;;u32;high-first;;;rw\n"
    "ratio;;10;;f32;;;;rw\n"
    "place;7;;;f64;;0,5;mm;rw\n"
    "level;2;;input;u16;;10;%;\n"
    "pump;5;;;bool;;;;rw\n"
    "door;6;;discrete;;;;;\n"
    "beyond;64;;;u16;;;;\n";

class ModbusClient : public testing::Test {
protected:
    void SetUp() override {
        if (!OutsideServer::isInstalled()) {
            GTEST_SKIP() << "libmodbus, which comes with mbpoll, is not installed";
        }
        // -2; -100000; 0x12345678; 1.5f; 1.25
        server.emplace(OutsideServer::Cells{
            .discrete = {0, 0, 0, 0, 0, 0, 1},
            .input = {0, 0, 987},
            .holding = {0xFFFE, 0x7960, 0xFFFE, 0x1234, 0x5678, 0x0000, 0x3FC0, 0, 0, 0, 0x3FF4}});
        ASSERT_OK(writeFile(folder.path("list.csv"), kOutsideList));
    }
    std::string address(const std::string& options = "&multiplier=2") const {
        return server->address() + "?variables=" + folder.path("list.csv") + options;
    }

    TemporaryFolder folder;
    std::optional<OutsideServer> server;
};

TEST_F(ModbusClient, GetsEveryTypeAndTable) {
    EXPECT_EQ(runServoctl(
                  {"get", address(), "count", "length", "swapped", "ratio", "place", "level", "pump", "door"})
                  .out,
              "-2\n-100\n305419896\n1.5\n2.5\n98.7\n0\n1\n");
    EXPECT_EQ(runServoctl({"get", server->address() + "?multiplier=2&words=high-first", "0:u16", "0x3:i32",
                           "input.2:i16", "discrete.6", "Data.u16[6]"})
                  .out,
              "65534\n305419896\n987\n1\n4660\n");
    EXPECT_THAT(runServoctl({"get", address(), "beyond"}).err, HasSubstr("beyond: Exception 2"));
    EXPECT_THAT(runServoctl({"get", address(), "lenght"}).err, HasSubstr("There is no variable \"lenght\""));
    EXPECT_EQ(server->cells().writeRequests, 0);
}

TEST_F(ModbusClient, SetsEachValueInOneRequest) {
    EXPECT_EQ(runServoctl({"set", address(), "count=-32768", "length=65.537", "swapped=4294901761",
                           "ratio=-2", "place=4", "pump=1", "20:f32=1", "coil.9=1"})
                  .err,
              "");
    const OutsideServer::Cells cells = server->cells();
    EXPECT_THAT(std::vector(cells.holding.begin(), cells.holding.begin() + 11),
                ElementsAre(0x8000, 1, 1, 0xFFFF, 1, 0, 0xC000, 0, 0, 0, 0x4000));
    EXPECT_EQ(cells.holding[21], 0x3F80);
    EXPECT_EQ(cells.coils[5] + cells.coils[9], 2);
    EXPECT_EQ(cells.writeRequests, 8);
    for (const char* refused : {"count=32768", "count=1.5", "pump=2", "level=1", "door=0", "ratio=1e39"}) {
        EXPECT_EQ(runServoctl({"set", address(), "length=0", refused}).status, 1) << refused;
    }
    EXPECT_EQ(server->cells().writeRequests, 8);
}

TEST_F(ModbusClient, RefusesAValueWhoseUpperHalfTheMultiplierHides) {
    for (const std::vector<std::string>& command : {std::vector<std::string>{"get", address(""), "length"},
                                                    {"get", server->address(), "1:i32"},
                                                    {"set", address(""), "length=1"},
                                                    {"scope", "record", address(""), "--channels", "length",
                                                     "--seconds", "0.1", "--out", folder.path("a.csv")}}) {
        const ProgramOutcome outcome = runServoctl(command);
        EXPECT_NE(outcome.status, 0);
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, HasSubstr("reach only the lowest 16"));
    }
    EXPECT_THAT(runServoctl({"get", server->address(), "Data.i16[6]"}).err,
                HasSubstr("no register is at byte 6"));
    EXPECT_EQ(runServoctl({"get", address("&stride=2"), "count", "length"}).out, "-2\n-100\n");
    EXPECT_EQ(server->cells().writeRequests, 0);
}

TEST_F(ModbusClient, RecordsChannels) {
    const ProgramOutcome outcome =
        runServoctl({"scope", "record", address(), "--channels", "length,level,0:i16", "--seconds", "0.5",
                     "--out", folder.path("a.csv")});
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    const CsvTable statistics =
        parseCsv(runServoctl({"scope", "stats", folder.path("a.csv")}).out, {"min"}).value();
    std::vector<std::string> extremes;
    extremes.reserve(statistics.rows.size());
    for (const CsvRow& row : statistics.rows) {
        extremes.push_back(row.cells[2] + " " + row.cells[3]);
    }
    EXPECT_THAT(extremes, ElementsAre("-100 -100", "98.7 98.7", "-2 -2"));
}

TEST_F(ModbusClient, WatchesInObserveAndComesBackAfterALoss) {
    EventLoopScheduler scheduler;
    Workbench workbench(scheduler, scheduler);
    const std::unique_ptr<Device> device = workbench.open(address()).value();
    device->keepConnected();
    ASSERT_OK(writeFile(folder.path("list.csv"), std::string(kOutsideList) + "last;63;;;u16;;;;\n"));
    ASSERT_OK(device->useOption("variables", folder.path("list.csv")).result());
    // The server refuses the joined read of the last two, which must not cost the one that it has.
    const Subscription watch = device->watch({"count", "length", "level", "last", "beyond"});
    const auto isGood = [&] { return device->reading("length").quality == Quality::Good; };
    ASSERT_TRUE(spinUntil(isGood));
    EXPECT_EQ(toText(device->reading("length").value), "-100");
    EXPECT_EQ(device->reading("last").quality, Quality::Good);
    EXPECT_EQ(device->reading("beyond").quality, Quality::Unknown);
    EXPECT_FAILS(device->write("count", 1).result(), "only observed");

    server->setDown(true);
    ASSERT_TRUE(spinUntil([&] { return device->state() == Device::State::Lost; }));
    EXPECT_EQ(device->reading("length").quality, Quality::Stale);
    server->setDown(false);
    EXPECT_TRUE(spinUntil(isGood));
    EXPECT_EQ(server->cells().writeRequests, 0);
}

TEST_F(ModbusClient, NoticesALossWhileNothingIsWatched) {
    EventLoopScheduler scheduler;
    Workbench workbench(scheduler, scheduler);
    const std::unique_ptr<Device> device = workbench.open(server->address()).value();
    device->keepConnected();
    ASSERT_TRUE(spinUntil([&] { return device->isReady(); }));
    server->setDown(true);
    EXPECT_TRUE(spinUntil([&] { return device->state() == Device::State::Lost; }));
}

TEST(ModbusSimulator, SwingsAsItIsTold) {
    VirtualBench bench;
    const std::unique_ptr<Device> device = bench.connected("modbus:sim");
    ASSERT_OK(device->takeControl());
    ASSERT_OK(bench.await(device->write("amplitude", 12.5)));
    const Reading position =
        bench.await(device->readParameter(device->dictionary().find("position"), {})).value();
    EXPECT_NEAR(*toNumber(position.value), 12.5 * std::sin(2 * M_PI * toSeconds(position.time)), 0.03);
    ASSERT_OK(bench.await(device->write("running", 0)));
    EXPECT_EQ(toNumber(bench.await(device->read("speed")).value()), 0);
}

TEST(ModbusSimulator, IsNotTakenForADrive) {
    const TemporaryFolder folder;
    ASSERT_OK(writeFile(folder.path("a.csv"), "name,register,type,access\ncommand,20,i16,rw\n"));
    VirtualBench bench;
    const std::unique_ptr<Device> device = bench.connected("modbus:sim?variables=" + folder.path("a.csv"));
    ASSERT_OK(device->takeControl());
    EXPECT_FAILS(bench.await(backUp(*device, {})), "variables only");
    EXPECT_FAILS(checkDriveCommand(*device, "save_eeprom"), "no EEPROM");
}

TEST(ModbusVariables, AScaledFloatHasItsOwnDigitsAndRange) {
    const modbus::Variable variable =
        modbus::variablesOf(modbus::parseVariableRows("name,register,type,scale\nf,0,f32,1000").value())
            .value()[0];
    // The float nearest to 1234.5678 is 1234.5677.
    EXPECT_EQ(toText(variable.valueOf(variable.wordsOf(1.2345678).value())), "1.2345677");
    EXPECT_EQ(toNumber(variable.valueOf(variable.wordsOf(1e35).value())), 1e35);
    EXPECT_FAILS(variable.wordsOf(1e37), "e+35");
}

TEST(ModbusVariables, ABadListIsRefusedByLineAndCause) {
    for (const auto& [rows, cause] : {std::pair{",1,,,i16,,,", "Line 2: The name is missing"},
                                      {"a,1,,,i16,,,\nA,2,,,i16,,,", "Line 3: The name \"A\" is given twice"},
                                      {"coil.3,1,,,i16,,,", "looks like a raw address"},
                                      {"a,,,,i16,,,", "either a register or an offset"},
                                      {"a,1,4,,i16,,,", "either a register or an offset"},
                                      {"a,65535,,,i32,,,", "from 0 to 65534"},
                                      {"a,-1,,,i16,,,", "from 0 to 65535"},
                                      {"a,,524285,,f32,,,", "from 0 to 524284"},
                                      {"a,1,,,,,,", "needs a type"},
                                      {"a,1,,,int,,,", "type: \"int\" is not one of i16"},
                                      {"a,1,,coil,i16,,,", "hold the type bool"},
                                      {"a,1,,,i32,big,,", "words: \"big\""},
                                      {"a,1,,,i16,,0,", "counts per unit"},
                                      {"a,1,,input,i16,,,rw", "cannot write"}}) {
        const std::string list = std::string("name,register,offset,table,type,words,scale,access\n") + rows;
        EXPECT_FAILS(modbus::parseVariableRows(list).and_then(modbus::variablesOf), cause);
    }
    EXPECT_FAILS(modbus::parseVariableRows("name,register,type,scal\na,1,i16,10"), "\"scal\" is unknown");
    VirtualBench bench;
    EXPECT_FAILS(bench.workbench.open("modbus:sim?multiplier=0"), "from 1 to 524287");
    EXPECT_FAILS(bench.workbench.open("modbus:sim?words=big"), "low-first, high-first");
}

TEST(ModbusVariables, ReadsAreJoinedOnlyWhereTheStrideIsKnown) {
    using modbus::Table;
    const std::vector<modbus::Access> wanted{
        {Table::Holding, 9}, {Table::Holding, 4}, {Table::Holding, 200}, {Table::Coil, 1}, {Table::Coil, 2}};
    const auto planFor = [&](std::uint32_t multiplier, std::optional<std::uint32_t> stride) {
        std::string plan;
        for (const modbus::JoinedRead& read : modbus::planReads(wanted, {0, multiplier, stride}, 200)) {
            plan += std::to_string(read.access.first) + "+" + std::to_string(read.access.count) + " ";
        }
        return plan;
    };
    EXPECT_EQ(planFor(4, std::nullopt), "1+1 2+1 4+1 9+1 200+1 ");
    EXPECT_EQ(planFor(4, 2), "1+1 2+1 4+1 9+1 200+1 ");
    EXPECT_EQ(planFor(2, std::nullopt), "1+1 2+1 4+6 200+1 ");
    EXPECT_EQ(planFor(4, 4), "1+2 4+6 200+1 ");
}

}  // namespace
}  // namespace servodesk::test
