// What Device and its poller do for any family: many values at once, several axes, and options.
#include "app/backup/backup.h"
#include "app/files/file_io.h"
#include "tests/support/paths.h"
#include "tests/support/spare_rig.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;

class TableLink : public Link {
public:
    explicit TableLink(Scheduler& scheduler) : scheduler_(scheduler) {
        for (std::uint32_t address = 0; address < 3; ++address) {
            dictionary_.put({.name = std::string(1, static_cast<char>('a' + address)),
                             .kind = address == 2 ? ParameterKind::Live : ParameterKind::Setting,
                             .address = address,
                             .scale = 1});
        }
    }

    Task<Result<Identity>> connect() override { co_return Identity{"Table"}; }
    const Dictionary& dictionary() const override { return dictionary_; }
    Result<> useAddressMap(const AddressMap& /*map*/) override { return {}; }
    Result<Parameter> rawParameter(const std::string& text) const override {
        return fail(Cause::Invalid, text);
    }
    Task<Result<Reading>> read(ParameterRef parameter, Dispatch /*dispatch*/) override {
        ++reads[parameter->name];
        const Result<Value> value = values[parameter->name];
        co_await sleepFor(scheduler_, 1ms);
        co_return value.map([](const Value& held) { return Reading{held, {}, Quality::Good}; });
    }
    Task<Result<>> write(ParameterRef parameter, Value value, Dispatch /*dispatch*/) override {
        values[parameter->name] = std::move(value);
        co_return Result<>{};
    }
    std::map<std::string, Value> borrowedSettings() const override { return borrowed; }
    std::unique_ptr<Axis> makeAxis(Device& /*device*/) override { return nullptr; }
    Sampler* sampler() override { return nullptr; }

    std::map<std::string, Result<Value>> values;
    std::map<std::string, int> reads;
    Values borrowed;

private:
    Scheduler& scheduler_;
    Dictionary dictionary_{"table"};
};

class DeviceOnATable : public testing::Test, protected VirtualBench {
protected:
    void SetUp() override { ASSERT_OK(await(device.connect())); }

    TableLink& link = *new TableLink(clock);
    Device device{{"table", "sim"}, std::unique_ptr<Link>(&link), clock, workbench.journal()};
};

TEST_F(DeviceOnATable, ReadingManyGoesOnAfterARefusalAndEndsAtALinkFailure) {
    link.values = {{"a", fail(Cause::Rejected, "no")}, {"b", 5.0}};
    auto results = await(device.readParameters(device.dictionary().parameters(), {}));
    EXPECT_EQ(messageOf(results[0]), "no");
    EXPECT_EQ(device.reading("b").value, Value(5.0));
    EXPECT_TRUE(device.isReady());

    link.values["a"] = fail(Cause::Timeout, "silent");
    results = await(device.readParameters(device.dictionary().parameters(), {}));
    EXPECT_EQ(messageOf(results[2]), "silent");
    EXPECT_EQ(link.reads["b"], 1);
    EXPECT_EQ(device.state(), Device::State::Lost);
    EXPECT_EQ(device.reading("b").quality, Quality::Stale);
}

TEST_F(DeviceOnATable, WhatTheDriveRefusesIsNotPolledAtTheCostOfTheRest) {
    link.values["a"] = fail(Cause::Rejected, "no");
    const Subscription watching = device.watch({"a", "c"});
    device.keepConnected();
    clock.advance(5s);
    EXPECT_EQ(link.reads["a"], 2);
    EXPECT_GT(link.reads["c"], 40);
    link.values["a"] = 1.0;
    clock.advance(2s);
    EXPECT_EQ(device.reading("a").quality, Quality::Good);
}

TEST_F(DeviceOnATable, ATemporaryValueStaysOutOfABackupEvenIfItEndsDuringTheRead) {
    link.values["a"] = 9.0;
    link.borrowed["a"] = 1.0;
    EXPECT_EQ(await(backUp(device, {})).value().values.at("a"), Value(1.0));
    Task<Result<ParameterSet>> backing = backUp(device, {});
    link.values["a"] = 1.0;
    link.borrowed.clear();
    EXPECT_EQ(await(std::move(backing)).value().values.at("a"), Value(1.0));
}

TEST(TwoAxes, AreChosenOneAtATimeAndStoppedAndCheckedTogether) {
    SpareRig rig("tgz:sim?axis=2");
    Device& device = *rig.device;
    device.keepConnected();
    rig.clock.advance(300ms);
    const std::vector<Axis*> axes = device.axes();
    ASSERT_EQ(axes.size(), 2U);
    EXPECT_EQ(device.axis(), axes[1]);
    ASSERT_OK(rig.await(axes[1]->enable()));
    device.chooseAxis(1);
    EXPECT_EQ(device.axis(), axes[0]);
    EXPECT_FAILS(rig.await(device.requirePowerOff("This")), "power stage off");
    // Each axis guards its own settings.
    ASSERT_OK(rig.await(device.write("M-Polepairs", std::int64_t{2})));
    EXPECT_FAILS(rig.await(device.write("Axis2.M-Polepairs", std::int64_t{2})), "power stage off");
    device.stop();
    EXPECT_TRUE(axes[0]->status().stopLatched && axes[1]->status().stopLatched);
    ASSERT_OK(rig.await(device.releaseControl()));
    EXPECT_FALSE(axes[0]->status().stopLatched || axes[1]->status().stopLatched);
    device.chooseAxis(3);
    EXPECT_EQ(device.axis(), nullptr);
}

TEST(DeviceOption, ChangesTheDictionaryAndTheAddressOrNeither) {
    SpareRig rig("tgz:sim?strict=1");
    Device& device = *rig.device;
    const TemporaryFolder folder;
    EXPECT_FALSE(rig.await(device.useOption("registers", folder.path("none.csv"))));
    EXPECT_EQ(device.address().text(), "tgz:sim?strict=1");
    ASSERT_OK(writeFile(folder.path("list.csv"), "group,number,name,access\n7,40,V-Mine,rw\n"));
    int changes = 0;
    const Subscription counting = device.dictionaryChanged.connect([&changes] { ++changes; });
    ASSERT_OK(rig.await(device.useOption("registers", folder.path("list.csv"))));
    EXPECT_EQ(device.address().option("registers"), folder.path("list.csv"));
    EXPECT_EQ(device.dictionary().findAt(0x2728)->name, "V-Mine");
    ASSERT_OK(rig.await(device.useOption("registers", "")));
    EXPECT_EQ(device.address().text(), "tgz:sim?strict=1");
    EXPECT_EQ(device.dictionary().find("V-Mine"), nullptr);
    EXPECT_EQ(changes, 2);
}

}  // namespace
}  // namespace servodesk::test
