#include <gmock/gmock.h>

#include "app/ethercat/bus_service.h"
#include "app/ethercat/wires.h"
#include "app/motion/motion_service.h"
#include "app/objects/object_link.h"
#include "protocols/ethercat/slave/al_state.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class EthercatDevice : public testing::Test, protected VirtualBench {
protected:
    std::string connect(const std::string& options) {
        Result<std::unique_ptr<Device>> opened = workbench.open("ethercat:sim?" + options);
        if (!opened) {
            return opened.error().message;
        }
        device = std::move(*opened);
        return messageOf(await(device->connect()).and_then([this] { return device->takeControl(); }));
    }

    /// The value, or the error.
    std::string get(const std::string& name) {
        const Result<Value> value = await(device->read(name));
        return value ? toText(*value) : value.error().message;
    }

    std::string set(const std::string& name, const std::string& text) {
        const Result<Value> value = device->resolve(name).value()->parse(text);
        return value ? messageOf(await(device->write(name, *value))) : value.error().message;
    }

    ethercat::AlState stateOf(std::size_t position) {
        return await(ethercat::readAlStatus({*line, position})).value().state;
    }

    std::shared_ptr<ethercat::Line> line = workbench.ethercatLines().open("sim").value();
    sim::EthercatWire& wire = static_cast<sim::EthercatWire&>(line->wire());
    std::unique_ptr<Device> device;
};

TEST_F(EthercatDevice, TakesOnlyItsOwnSlaveToPreOp) {
    ASSERT_EQ(connect("slave=1"), "");
    EXPECT_EQ(get("product_code"), "1026");
    EXPECT_EQ(stateOf(0), ethercat::AlState::Init);
    EXPECT_EQ(stateOf(1), ethercat::AlState::PreOp);
}

TEST_F(EthercatDevice, HoldsTheEndsOfAllEightTypes) {
    ASSERT_EQ(connect("slave=1"), "");
    const std::vector<std::array<std::string, 4>> cases{
        {"0x2004.0:i8", "-128", "127", "128"},
        {"0x2004.0:u8", "0", "255", "256"},
        {"0x2003.0:i16", "-32768", "32767", "-32769"},
        {"0x2003.00:u16", "0", "65535", "-1"},
        {"0x2002.0:i32", "-2147483648", "2147483647", "2147483648"},
        {"0x2002.0x0:U32", "0", "4294967295", "4294967296"},
        {"0x2001.0:i64", "-9223372036854775808", "9223372036854775807", "9223372036854775808"},
        {"0x2001.0:u64", "9223372036854775807", "18446744073709551615", "18446744073709551616"}};
    for (const auto& [name, low, high, beyond] : cases) {
        for (const std::string& value : {low, high}) {
            EXPECT_EQ(set(name, value), "") << name;
            EXPECT_EQ(get(name), value) << name;
        }
        EXPECT_NE(set(name, beyond), "") << name;
        EXPECT_EQ(get(name), high) << name;
    }
    EXPECT_EQ(wire.chain().object(1, 0x2001), -1);
}

TEST_F(EthercatDevice, NamesTheCauseOfEveryRefusal) {
    EXPECT_THAT(connect("node=1"), HasSubstr("slave and esi"));
    EXPECT_THAT(connect("slave=-1"), HasSubstr("from 0"));
    EXPECT_THAT(connect("slave=3"), HasSubstr("the last on sim is 2"));
    ASSERT_EQ(connect("slave=2"), "");
    EXPECT_THAT(get("device_type"), HasSubstr("no CoE mailbox"));
    ASSERT_EQ(connect("slave=1"), "");
    for (const std::string name :
         {"colour", "0x6064", "0x6064:i32", "0x6064.0:f32", "0x16064.0:i32", "0x6064.100:i32", "0x.0:u8"}) {
        EXPECT_THAT(get(name), HasSubstr("written as 0x6064.0:i32"));
    }
    EXPECT_THAT(get("0x6064.0:i16"), HasSubstr("has 32 bits"));
    EXPECT_THAT(get("0x1018.A:u32"), HasSubstr("no such subindex"));
    EXPECT_THAT(set("0x6040.0:u32", "6"), HasSubstr("has 16 bits"));
    EXPECT_THAT(set("0x6064.0:i32", "6"), HasSubstr("read-only"));
    EXPECT_THAT(set("mode_of_operation", "99"), HasSubstr("out of range"));
}

TEST_F(EthercatDevice, ReadsBackSettingsButNotCommands) {
    ASSERT_EQ(connect("slave=1"), "");
    // The drive holds on to a value of its own.
    const auto setAgainstDrive = [this](const std::string& name, std::uint16_t index) {
        Task<Result<>> writing = device->write(name, std::int64_t{6});
        clock.advanceUntil([&] { return wire.chain().object(1, index) == 6; }, 1s);
        wire.chain().setObject(1, index, 0, 7);
        return messageOf(await(std::move(writing)));
    };
    EXPECT_THAT(setAgainstDrive("0x2002.0:i32", 0x2002), HasSubstr("6 was written, but 7 reads back"));
    EXPECT_EQ(setAgainstDrive("0x607A.0:i32", 0x607A), "");
    EXPECT_EQ(device->resolve("0x6840.0:u16").value()->kind, ParameterKind::Command);
    EXPECT_EQ(device->resolve("0x1010.1:u32").value()->kind, ParameterKind::Command);
    EXPECT_EQ(device->resolve("0x3100.0:u32").value()->kind, ParameterKind::Setting);
    ASSERT_EQ(connect("slave=0"), "");
    EXPECT_EQ(device->resolve("0x3100.0:u32").value()->kind, ParameterKind::Command);
}

TEST_F(EthercatDevice, UsesAnEsiOnlyForTheSlaveThatItDescribes) {
    const std::string esi = "esi=" + sourcePath("tests/app/ethercat/two-axis-drive.xml");
    EXPECT_THAT(connect(esi), HasSubstr("does not describe slave 0"));
    ASSERT_EQ(connect("slave=1&" + esi), "");
    EXPECT_EQ(device->identity().model, "Drive, 250 µs");
    EXPECT_EQ(get("0x1018.2:u32"), "1026");
}

TEST_F(EthercatDevice, ASilentBusFailsWithinFiveSeconds) {
    ASSERT_EQ(connect("slave=0"), "");
    ASSERT_EQ(get("vendor_id"), "1638");
    wire.chain().setCable(0, false);
    const Nanoseconds start = clock.now();
    EXPECT_THAT(get("vendor_id"), HasSubstr("cable"));
    EXPECT_THAT(connect("slave=0"), HasSubstr("C-Enable_1G"));
    EXPECT_LT(clock.now() - start, 5s);
}

TEST_F(EthercatDevice, OnlyAStatuswordShowsThatThePowerStageIsOff) {
    ASSERT_EQ(connect("slave=1"), "");
    EXPECT_EQ(messageOf(await(device->link().requirePowerOff("Restoring"))), "");
    ASSERT_EQ(connect("slave=2"), "");
    EXPECT_NE(messageOf(await(device->link().requirePowerOff("Restoring"))), "");
}

TEST_F(EthercatDevice, ATgzHasItsOwnDictionaryAndTwoAxes) {
    ASSERT_EQ(connect("slave=0"), "");
    EXPECT_EQ(device->dictionary().family(), "tgz");
    EXPECT_THAT(device->identity().model, testing::StartsWith("TGZD-"));
    EXPECT_EQ(device->axes().size(), 2U);
    EXPECT_EQ(get("Axis2.D-Mode"), "3");
    EXPECT_EQ(messageOf(device->link().checkStorageCommand(StorageCommand::Store)), "");
    EXPECT_THAT(messageOf(device->link().checkStorageCommand(StorageCommand::Restart)),
                HasSubstr("supply off and on"));
}

TEST_F(EthercatDevice, AnotherDriveListsItsOwnObjectsUnlessAScriptNeedsNone) {
    ASSERT_EQ(connect("slave=1"), "");
    EXPECT_EQ(device->dictionary().family(), "ethercat");
    const ParameterRef own = device->dictionary().findAt(0x2001);
    ASSERT_TRUE(own);
    EXPECT_EQ(own->evidence, Evidence::FromDrive);
    EXPECT_EQ(own->type.bits, 64);

    for (const auto& [name, isListed] :
         {std::pair{"0x2001.0:i64", false}, {"statusword", false}, {"0x2001.0", true}}) {
        device = workbench.open("ethercat:sim?slave=1").value();
        dynamic_cast<ObjectLink&>(device->link()).limitTo({name});
        ASSERT_TRUE(await(device->connect()));
        EXPECT_EQ(device->dictionary().findAt(0x2001) != nullptr, isListed) << name;
        EXPECT_TRUE(await(device->read(name))) << name;
    }
}

TEST_F(EthercatDevice, TheReleasedNamesHoldWithAnEsiThatLacksThem) {
    ASSERT_EQ(connect("slave=1&esi=" + sourcePath("tests/app/ethercat/two-axis-drive.xml")), "");
    for (const ParameterRef& released : Dictionary::builtIn("ethercat").parameters()) {
        const ParameterRef now = device->dictionary().find(released->name);
        ASSERT_TRUE(now) << released->name;
        EXPECT_EQ(now->addressText(), released->addressText());
    }
}

TEST_F(EthercatDevice, StopOvertakesAndACancelledWriteIsNeverSent) {
    ASSERT_EQ(connect("slave=1"), "");
    const ParameterRef word = *device->resolve("0x2002.0:i32");
    const Cancellation dropped;
    Link& link = device->link();
    const Task<Result<>> first = link.write(word, std::int64_t{1}, {});
    Task<Result<>> queued = link.write(word, std::int64_t{2}, {.cancellation = dropped});
    Task<Result<Reading>> after = link.read(word, {});
    const Task<Result<>> stop = link.write(word, std::int64_t{3}, {.priority = Priority::Stop});
    dropped.cancel();
    EXPECT_EQ(toText(await(std::move(after)).value().value), "3");
    EXPECT_EQ(queued.result().error().cause, Cause::Cancelled);
}

TEST(EthercatDeviceOnBus, FollowsTheMasterAndLeavesTheMotionToIt) {
    VirtualBench bench;
    BusService& bus = bench.workbench.motion().bus();
    const std::unique_ptr<Device> device = bench.connected("ethercat:sim?slave=0");
    const auto& link = dynamic_cast<FieldbusLink&>(device->link());
    ASSERT_TRUE(device->takeControl());
    const auto write = [&](const std::string& name, std::int64_t value) {
        return messageOf(bench.await(device->write(name, value)));
    };
    EXPECT_TRUE(link.checkFreeToCommand());

    Task<Result<Value>> underWay = device->read("V-K");
    ASSERT_TRUE(bus.becomeMaster("sim"));
    EXPECT_EQ(bench.await(std::move(underWay)).error().cause, Cause::PortLost);
    ASSERT_TRUE(bench.clock.advanceUntil([&] { return bus.master() != nullptr && device->isReady(); }, 20s));
    EXPECT_EQ(link.isOperational(), true);
    EXPECT_THAT(messageOf(link.checkFreeToCommand()), HasSubstr("motion core"));
    EXPECT_EQ(write("V-K", 1234), "");
    EXPECT_EQ(bus.simulation()->chain().object(
                  0, static_cast<std::uint16_t>(*device->dictionary().find("V-K")->address)),
              1234);
    for (const std::string name : {"controlword", "Axis2.target_position", "D-Mode", "0x2403.0:i32",
                                   "K-Command", "0x608F.1:u32", "0x1C12.0:u8", "M-Ipeak"}) {
        EXPECT_THAT(write(name, 1), HasSubstr("motion core")) << name;
    }

    underWay = device->read("V-K");
    ASSERT_TRUE(bus.giveUp());
    EXPECT_FALSE(bench.await(std::move(underWay)));
    ASSERT_TRUE(bench.clock.advanceUntil([&] { return device->isReady(); }, 5s));
    EXPECT_TRUE(link.checkFreeToCommand());
    EXPECT_TRUE(bench.await(device->read("V-K")));
}

TEST(EthercatDeviceOnBus, LetsGoOfTheAdapterForAScan) {
    VirtualBench bench;
    const std::unique_ptr<Device> device = bench.workbench.openAxis("ethercat:sim?slave=1").value();
    ASSERT_TRUE(bench.await(device->connect()));
    const std::weak_ptr<ethercat::Line> line = bench.workbench.ethercatLines().open("sim").value();
    ASSERT_FALSE(line.expired());
    ASSERT_TRUE(bench.workbench.motion().bus().scan("sim"));
    EXPECT_TRUE(line.expired());
}

}  // namespace
}  // namespace servodesk::test
