#include <random>

#include "tests/support/messages.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {
namespace {

const Parameter& builtIn(const char* name) {
    return *Dictionary::builtIn("tga").find(name);
}

TEST(TgaDescription, HoldsExactlyThePublicAddresses) {
    std::map<std::uint32_t, int> bitsByAddress;
    for (const ParameterRef& parameter : Dictionary::builtIn("tga").parameters()) {
        EXPECT_EQ(parameter->address.has_value(), parameter->evidence != Evidence::Unknown)
            << parameter->name;
        if (parameter->address) {
            bitsByAddress[*parameter->address] = parameter->type.bits;
        }
    }
    const std::map<std::uint32_t, int> published{
        {0x190, 16}, {0x192, 32}, {0x194, 32}, {0x196, 32}, {0x19A, 32}, {0x1A0, 16}, {0x1A1, 16},
        {0x1A8, 16}, {0x1B0, 16}, {0x1CB, 32}, {0x1D2, 32}, {0x1D4, 32}, {0x1D6, 32}, {0x1D8, 16},
        {0x1D9, 16}, {0x1DC, 16}, {0x1DD, 16}, {0x1DE, 16}, {0x1E2, 16}, {0x1E3, 16}, {0x1E7, 16},
        {0x1ED, 16}, {0x1EE, 16}, {0x1EF, 32}, {0x204, 32}, {0x287, 32}};
    EXPECT_EQ(bitsByAddress, published);
    EXPECT_EQ(builtIn("mode").choices.size(), 10U);
    EXPECT_EQ(builtIn("task1_function").choices.size(), 11U);
    EXPECT_EQ(builtIn("task10_function").choice("homing"), nullptr);
}

TEST(Parameter, ScalesAsTheManualDoes) {
    for (const auto& [name, value, raw] : {std::tuple("desired_speed", 600.0, 171798691),
                                           {"max_speed", 3000.0, 858993459},
                                           {"desired_speed", -1500.0, -429496730},
                                           {"desired_speed", 1875.0, 1 << 29},
                                           {"acceleration", 50.0, 8947850},
                                           {"speed_kp", 100.0, 32767},
                                           {"current_limit", 1.0, 1435}}) {
        EXPECT_EQ(builtIn(name).toRaw(value).value(), raw) << name;
        EXPECT_EQ(builtIn(name).fromRaw(raw), Value(value)) << name;
    }
}

TEST(Parameter, EveryRawValueSurvivesBeingPrintedAndTypedAgain) {
    std::mt19937 random(1);
    for (const auto& [name, highest] : {std::pair("max_speed", 2147000000U),
                                        {"deceleration", 2147000000U},
                                        {"speed_ki", 32767U},
                                        {"current_limit", 32767U}}) {
        for (int count = 0; count < 5000; ++count) {
            const auto raw =
                static_cast<std::int64_t>(count == 0 ? highest : 180 + random() % (highest - 180));
            const Result<Value> typed = builtIn(name).parse(toText(builtIn(name).fromRaw(raw)));
            ASSERT_OK(typed);
            ASSERT_EQ(builtIn(name).toRaw(*typed).value(), raw) << name;
        }
    }
}

TEST(Parameter, RefusesInsteadOfClamping) {
    EXPECT_FAILS(builtIn("speed_kp").parse("100.01"), "out of range (0 to 100 %)");
    EXPECT_FAILS(builtIn("speed_kp").parse("-1"), "out of range");
    EXPECT_FAILS(builtIn("desired_speed").parse("7500"), "out of range");
    EXPECT_FAILS(builtIn("desired_position").parse("2147483648"), "-2147483648 to 2147483647 inc");
    EXPECT_FAILS(builtIn("motor_poles").parse("7"), "multiple of 2");
    EXPECT_FAILS(builtIn("mode").parse("fast"), "digital_torque, digital_speed");
    EXPECT_FAILS(builtIn("max_speed").check(std::nan("")), "out of range");
    for (const char* text : {"", "1,500", "12 rpm", "1.2.3"}) {
        EXPECT_FALSE(builtIn("max_speed").parse(text)) << text;
    }
    EXPECT_FALSE(builtIn("desired_position").parse("1.5"));
    EXPECT_EQ(builtIn("speed_kp").parse("12,5").value(), Value(12.5));
    EXPECT_EQ(builtIn("mode").parse("0x4004").value(), Value("absolute_position"));
}

TEST(Parameter, WarnsInsideTheRunawayBandOnly) {
    for (const auto& [value, warns] : {std::pair(11.3, false), {11.4, true}, {19.1, true}, {19.2, false}}) {
        EXPECT_EQ(builtIn("deceleration").cautionFor(value).empty(), !warns) << value;
    }
}

TEST(DeviceAddress, ReadsAndWritesItsText) {
    const DeviceAddress address =
        DeviceAddress::parse("tga-can:tcp://127.0.0.1:9/can0?node=3&map=a%26b.csv").value();
    EXPECT_EQ(address.port, "tcp://127.0.0.1:9/can0");
    EXPECT_EQ(address.option("map"), "a&b.csv");
    EXPECT_EQ(address.text(), "tga-can:tcp://127.0.0.1:9/can0?map=a%26b.csv&node=3");
    EXPECT_FALSE(DeviceAddress::looksLikeOne("C:\\drive.json"));
    EXPECT_FALSE(DeviceAddress::looksLikeOne("./tga:copy.json"));

    VirtualBench bench;
    for (const auto& [text, cause] : {std::pair("sim", "PROTOCOL:PORT"),
                                      {"tga:", "PROTOCOL:PORT"},
                                      {"abc:sim", "unknown"},
                                      {"tga:sim?baud", "key=value"},
                                      {"tga:sim?baud=115200", "9600, 19200"},
                                      {"tga:x?strict=1", "no option"},
                                      {"tga-can:x", "node"},
                                      {"tga-can:x?node=64", "1 to 63"},
                                      {"tga:sim?map=/none.csv", "/none.csv"}}) {
        EXPECT_FAILS(bench.workbench.open(text), cause) << text;
    }
}

}  // namespace
}  // namespace servodesk::test
