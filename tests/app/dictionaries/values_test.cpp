#include <cmath>
#include <random>

#include <gmock/gmock.h>

#include "app/device/dictionary.h"
#include "app/dictionaries/data_types.h"
#include "app/dictionaries/object_bytes.h"
#include "protocols/base/text.h"
#include "tests/support/hex.h"
#include "tests/support/messages.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

Parameter ofType(std::string_view name) {
    Parameter parameter{.name = "x", .label = "X", .kind = ParameterKind::Setting};
    giveDataType(parameter, *findDataType(name));
    return parameter;
}

Parameter position() {
    return {.label = "X", .type = {64, true}, .scale = kCountsPerTurn, .unit = "rev", .joinsRegisters = true};
}

TEST(ObjectBytes, EveryBasicTypeHasItsBytes) {
    // The reals are from Python's struct.pack.
    const std::vector<std::array<std::string, 3>> cases{
        {"BOOLEAN", "1", "01"},
        {"INTEGER8", "-128", "80"},
        {"INTEGER16", "-266", "F6 FE"},
        {"INTEGER24", "-8388608", "00 00 80"},
        {"INTEGER32", "-2", "FE FF FF FF"},
        {"INTEGER40", "-549755813888", "00 00 00 00 80"},
        {"INTEGER48", "140737488355327", "FF FF FF FF FF 7F"},
        {"INTEGER56", "-1", "FF FF FF FF FF FF FF"},
        {"INTEGER64", "-9223372036854775807", "01 00 00 00 00 00 00 80"},
        {"UNSIGNED8", "255", "FF"},
        {"UNSIGNED16", "266", "0A 01"},
        {"UNSIGNED24", "16777215", "FF FF FF"},
        {"UNSIGNED32", "4294967295", "FF FF FF FF"},
        {"UNSIGNED40", "4294967296", "00 00 00 00 01"},
        {"UNSIGNED48", "281474976710655", "FF FF FF FF FF FF"},
        {"UNSIGNED56", "72057594037927935", "FF FF FF FF FF FF FF"},
        {"UNSIGNED64", "18446744073709551614", "FE FF FF FF FF FF FF FF"},
        {"REAL32", "6.25", "00 00 C8 40"},
        {"REAL32", "0.1", "CD CC CC 3D"},
        {"REAL64", "0.1", "9A 99 99 99 99 99 B9 3F"},
        {"VISIBLE_STRING", "12 a", "31 32 20 61"},
        {"UNICODE_STRING", "ž1", "7E 01 31 00"},
        {"OCTET_STRING", "00 A2", "00 A2"},
        {"DOMAIN", "", ""}};
    for (const auto& [type, text, bytes] : cases) {
        const Parameter parameter = ofType(type);
        EXPECT_EQ(formatBytes(toObjectBytes(parameter, parameter.parse(text).value()).value()), bytes)
            << type;
        EXPECT_EQ(toText(fromObjectBytes(parameter, hex(bytes)).value()), text) << type;
        EXPECT_EQ(fromObjectBytes(parameter, hex(bytes + " 00")).has_value(), !objectSize(parameter)) << type;
    }
}

TEST(ObjectBytes, TakesWhatDevicesReallySend) {
    EXPECT_EQ(messageOf(fromObjectBytes(ofType("INTEGER16"), hex("01 00 00 00"))),
              "x has 32 bits, so it is no i16.");
    EXPECT_FALSE(fromObjectBytes(ofType("REAL32"), {}));
    EXPECT_EQ(toText(*fromObjectBytes(ofType("BOOLEAN"), hex("FF"))), "1");
    EXPECT_EQ(toText(*fromObjectBytes(ofType("VISIBLE_STRING"), hex("B5 41 00 42"))), "µA");
    const Value noNumber = *fromObjectBytes(ofType("REAL32"), hex("00 00 C0 7F"));
    EXPECT_TRUE(ofType("REAL32").storesAlike(noNumber, noNumber));
    EXPECT_FALSE(toObjectBytes(ofType("REAL32"), noNumber));
    EXPECT_TRUE(ofType("VISIBLE_STRING").storesAlike("ab  ", "ab"));
    EXPECT_TRUE(ofType("OCTET_STRING").storesAlike("01a2", "01 A2"));
}

TEST(ParameterValues, NothingIsClampedOrLost) {
    const std::vector<std::array<std::string, 3>> cases{
        {"BOOLEAN", "2", "(0 to 1)"},
        {"INTEGER24", "8388608", "(-8388608 to 8388607)"},
        {"UNSIGNED56", "72057594037927936", "(0 to 72057594037927935)"},
        {"UNSIGNED64", "-1", "(0 to 18446744073709551615)"},
        {"UNSIGNED64", "18446744073709551616", "too large"},
        {"INTEGER32", "1.5", "not a whole number"},
        {"REAL32", "1e39", "out of range"},
        {"REAL32", "1e-46", "would be stored as 0"},
        {"OCTET_STRING", "1 2", "not a row of bytes"}};
    for (const auto& [type, text, cause] : cases) {
        EXPECT_THAT(messageOf(ofType(type).parse(text)), HasSubstr(cause)) << type;
    }
    EXPECT_FALSE(ofType("INTEGER64").check(0x1p63));
    EXPECT_EQ(ofType("INTEGER64").rangeText(), "-9223372036854775808 to 9223372036854775807");
    EXPECT_TRUE(ofType("REAL32").parse("3.4028235e38"));
    EXPECT_TRUE(ofType("REAL32").storesAlike(0.1, 0.100000001));

    const Parameter& gain = *Dictionary::builtIn("tga").find("speed_kp");
    EXPECT_THAT(messageOf(gain.parse("1e-9")), HasSubstr("would be stored as 0"));
    EXPECT_EQ(gain.toRaw(gain.parse("0").value()), 0);

    Parameter limited = ofType("UNSIGNED64");
    limited.max = 100;
    EXPECT_THAT(messageOf(limited.parse("18446744073709551615")), HasSubstr("(0 to 100)"));
}

TEST(ParameterValues, TurnsAreExactOverAll64Bits) {
    const Parameter parameter = position();
    // From Python: round(Fraction(text) * 2**32).
    const std::vector<std::pair<std::string, std::int64_t>> cases{
        {"-1.5", -0x1'8000'0000},
        {"0.1", 429496730},
        {"0.0000000002", 1},
        {"1000000000.1", 4294967296429496730},
        {"2147483647.9999999998", std::numeric_limits<std::int64_t>::max()},
        {"-2147483648", std::numeric_limits<std::int64_t>::min()}};
    for (const auto& [text, raw] : cases) {
        EXPECT_EQ(parameter.toRaw(parameter.parse(text).value()), raw) << text;
        EXPECT_EQ(parameter.display(parameter.fromRaw(raw)), text);
    }
    EXPECT_EQ(parameter.toRaw(parameter.parse("25e-2").value()), 0x4000'0000);
    EXPECT_EQ(parameter.toRaw(parameter.parse("0,25").value()), 0x4000'0000);
    EXPECT_EQ(parameter.toRaw(std::int64_t{3}), 0x3'0000'0000);
    EXPECT_DOUBLE_EQ(parameter.toPlotted(parameter.fromRaw(4294967296429496730)), 1000000000.1);
    EXPECT_THAT(messageOf(parameter.parse("2147483648")),
                HasSubstr("(-2147483648 to 2147483647.9999999998 rev)"));
    EXPECT_THAT(messageOf(parameter.parse("1e-11")), HasSubstr("would be stored as 0"));

    std::mt19937_64 random(1);
    for (int round = 0; round < 5000; ++round) {
        const auto raw = static_cast<std::int64_t>(random()) >> round % 64;
        const Value value = parameter.fromRaw(raw);
        ASSERT_EQ(parameter.toRaw(value), raw);
        ASSERT_EQ(parameter.toRaw(parameter.parse(toText(value)).value()), raw);
        ASSERT_EQ(parameter.toRaw(parameter.parseEdited(parameter.editText(value)).value()), raw);
    }
}

TEST(ParameterValues, NotationsAreForPeopleAndScriptsGetTheInteger) {
    Parameter parameter = ofType("INTEGER32");
    const auto edited = [&](const char* text) {
        return toText(parameter.parseEdited(text).value_or("refused"));
    };
    parameter.notation = Notation::Hex;
    EXPECT_EQ(parameter.display(std::int64_t{-2}), "0xFFFFFFFE");
    EXPECT_EQ(edited("0xFFFFFFFE"), "-2");
    EXPECT_EQ(edited("0x1FFFFFFFE"), "refused");

    parameter = ofType("UNSIGNED32");
    parameter.notation = Notation::Characters;
    EXPECT_EQ(parameter.display(std::int64_t{0x445A4754}), "TGZD");
    EXPECT_EQ(parameter.display(std::int64_t{0x41000001}), "0x41000001");
    EXPECT_EQ(edited("0x41000001"), std::to_string(0x41000001));
    EXPECT_EQ(edited("320"), std::to_string(0x303233));
    EXPECT_EQ(edited(""), "0");
    EXPECT_EQ(edited("Motor"), "refused");
    EXPECT_EQ(toText(parameter.parse("320").value()), "320");
    EXPECT_EQ(toText(parameter.parse("Rig").value()), std::to_string(0x676952));

    parameter.notation = Notation::Dotted;
    EXPECT_EQ(parameter.display(std::int64_t{0x0100007F}), "127.0.0.1");
    parameter.isHighByteFirst = true;
    EXPECT_EQ(edited("127.0.0.1"), std::to_string(0x7F000001));
    for (const char* wrong : {"127.0.1", "127.0.0.256", "127..0.1", "127", "1.2.3.4.5", "1.2.3.-4"}) {
        EXPECT_EQ(edited(wrong), "refused") << wrong;
    }
}

}  // namespace
}  // namespace servodesk::test
