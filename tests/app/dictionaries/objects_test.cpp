#include <gmock/gmock.h>

#include "app/dictionaries/object_parameters.h"
#include "protocols/base/text.h"

namespace servodesk::test {
namespace {

using canopen::Access;

Dictionary dictionaryOf(const canopen::DeviceDescription& device) {
    Dictionary dictionary;
    addObjects(dictionary, device, 1, Evidence::Documented);
    return dictionary;
}

canopen::ObjectDescription plain(std::uint16_t index, const std::string& name, Access access,
                                 bool isMappable = false) {
    return {
        index, name, false, {{.name = name, .dataType = 6, .access = access, .fitsReceivePdo = isMappable}}};
}

TEST(TgzObjects, AreThoseOfTheManual) {
    std::set<int> common{0x1000, 0x1001, 0x1003, 0x1010, 0x1011, 0x1018, 0x4000, 0x4001, 0x4002, 0x4003};
    const std::set<int> received{0x6040, 0x6060, 0x6065, 0x6066, 0x6071, 0x607A, 0x607C, 0x607D,
                                 0x6081, 0x6083, 0x6084, 0x6085, 0x6086, 0x608F, 0x6094, 0x6098,
                                 0x6099, 0x609A, 0x60B2, 0x60C1, 0x60C2, 0x60FE, 0x60FF};
    const std::set<int> sent{0x6041, 0x6061, 0x6064, 0x606B, 0x606C, 0x6077, 0x60F4, 0x60FD};
    for (const std::set<int>& indices : {received, sent, {0x60D9, 0x60E3, 0x6502}}) {
        for (const int index : indices) {
            common.insert({index, index + 0x800});
        }
    }
    for (const bool isOnCan : {true, false}) {
        std::set<int> expected = common;
        for (int pdo = 0; pdo < 4 && isOnCan; ++pdo) {
            expected.insert({0x1400 + pdo, 0x1600 + pdo, 0x1800 + pdo, 0x1A00 + pdo});
        }
        if (!isOnCan) {
            expected.insert({0x1C12, 0x1C13, 0x1C32, 0x1C33});
        }
        std::set<int> found;
        for (const canopen::ObjectDescription& object : tgzObjects(isOnCan).objects) {
            found.insert(object.index);
            const int first = object.index >= 0x6800 ? object.index - 0x800 : object.index;
            EXPECT_EQ(object.entries.back().fitsReceivePdo, received.contains(first) || first == 0x4001)
                << first;
            EXPECT_EQ(object.entries.back().fitsTransmitPdo, sent.contains(first) || first == 0x1001 ||
                                                                 first == 0x4000 || first == 0x4002 ||
                                                                 first == 0x4003)
                << first;
        }
        EXPECT_EQ(found, expected);
    }
}

TEST(TgzObjects, DefaultMappingsFitTheirObjects) {
    const Dictionary dictionary = dictionaryOf(tgzObjects(true));
    const auto defaultAt = [&](std::uint32_t index, std::uint8_t subIndex) {
        return std::get<std::int64_t>(dictionary.findAt(index, subIndex)->defaultValue.value());
    };
    const std::map<std::uint32_t, int> bytesInManual{{0x1600, 8}, {0x1601, 7}, {0x1602, 4}, {0x1603, 4},
                                                     {0x1A00, 8}, {0x1A01, 8}, {0x1A02, 6}, {0x1A03, 6}};
    for (const auto& [index, bytes] : bytesInManual) {
        int bits = 0;
        const auto count = static_cast<std::uint8_t>(defaultAt(index, 0));
        for (std::uint8_t subIndex = 1; subIndex <= count; ++subIndex) {
            const std::int64_t entry = defaultAt(index, subIndex);
            const ParameterRef mapped = dictionary.findAt(static_cast<std::uint32_t>(entry >> 16),
                                                          static_cast<std::uint8_t>(entry >> 8));
            EXPECT_EQ(mapped->type.bits, entry & 0xFF);
            EXPECT_TRUE(index < 0x1800 ? mapped->fitsReceivePdo : mapped->fitsTransmitPdo);
            bits += mapped->type.bits;
        }
        EXPECT_EQ(bits, 8 * bytes) << index;
    }
    EXPECT_EQ(defaultAt(0x688F, 1), 4096);
    EXPECT_EQ(dictionary.findAt(0x60FD)->display(std::int64_t{0x810000}), "Input 1, Input 8");
}

TEST(StandardObjects, NothingThatMovesAnAxisIsASetting) {
    for (const Dictionary& dictionary :
         {dictionaryOf(tgzObjects(true)), dictionaryOf(usualDriveObjects(true))}) {
        for (const char* place : {"0x1003.0", "0x1010.1", "0x1011.1", "0x6040.0", "0x6071.0", "0x607A.0",
                                  "0x60B2.0", "0x60C1.1", "0x60FE.1", "0x60FF.0"}) {
            EXPECT_THAT(dictionary.find(place)->kind,
                        testing::AnyOf(ParameterKind::Command, ParameterKind::Setpoint))
                << place;
        }
        for (const ParameterRef& parameter : dictionary.parameters()) {
            EXPECT_TRUE(parameter->kind == ParameterKind::Live || !parameter->name.starts_with("0x"))
                << parameter->name;
            EXPECT_EQ(parameter->label.find('{'), std::string::npos) << parameter->name;
            EXPECT_EQ(dictionary.findAt(*parameter->address, *parameter->subIndex), parameter);
        }
        EXPECT_TRUE(dictionary.findAt(0x1A03, 8)->isLinkSetting);
        EXPECT_EQ(dictionary.findAt(0x607C)->belonging, Belonging::Motor);
    }
    EXPECT_EQ(kindOfStandardObject(0x787A, 0), ParameterKind::Setpoint);
    EXPECT_EQ(kindOfStandardObject(0x2000, 0), ParameterKind::Setting);
}

TEST(StandardObjects, KeepTheirReleasedNames) {
    const Dictionary usual = dictionaryOf(usualDriveObjects(false));
    const std::vector<ParameterRef>& released = Dictionary::builtIn("ethercat").parameters();
    EXPECT_EQ(released.size(), 37U);
    for (const ParameterRef& parameter : released) {
        EXPECT_EQ(usual.find(parameter->name)->addressText(), parameter->addressText());
    }
    EXPECT_EQ(usual.find("interpolation_exponent")->addressText(), "0x60C2.2:i8");
    EXPECT_EQ(dictionaryOf(tgzObjects(false)).find("Axis2.max_position_limit")->addressText(),
              "0x687D.2:i32");
}

TEST(StandardObjects, AModeIsItsCodeAndMayBeTheManufacturers) {
    const ParameterRef mode = dictionaryOf(usualDriveObjects(true)).findAt(0x6060);
    EXPECT_EQ(mode->fromRaw(8), Value(std::int64_t{8}));
    EXPECT_EQ(mode->parse("CSP").value(), Value(std::int64_t{8}));
    EXPECT_EQ(mode->parse("-3").value(), Value(std::int64_t{-3}));
    EXPECT_FALSE(mode->parse("128") || mode->parse("fast"));
    EXPECT_EQ(mode->display(std::int64_t{3}), "Profile velocity");
    EXPECT_TRUE(mode->startsMotion(std::int64_t{3}) && mode->startsMotion(std::int64_t{-3}));
    EXPECT_FALSE(mode->startsMotion(std::int64_t{1}));
}

TEST(UnknownObjects, AreHeldBackWhenInDoubt) {
    const Dictionary dictionary = dictionaryOf(
        {.objects = {
             plain(0x2000, "Gain", Access::ReadWrite), plain(0x2001, "Gain", Access::ReadWrite, true),
             plain(0x2002, "Jog_Speed", Access::ReadWrite), plain(0x2003, "Node ID", Access::ReadWrite),
             plain(0x2004, "Gain", Access::WriteOnly), plain(0x2005, "Target", Access::ReadOnly),
             plain(0x2006, "Serial number", Access::ReadWrite), plain(0x6040, "Control", Access::ReadWrite),
             plain(0x60FE, "Outputs", Access::ReadWrite)}});
    const Value zero = std::int64_t{0};
    EXPECT_EQ(dictionary.find("0x2000.0")->kind, ParameterKind::Setting);
    EXPECT_FALSE(dictionary.findAt(0x2000)->startsMotion(zero));
    EXPECT_TRUE(dictionary.findAt(0x2001)->startsMotion(zero));
    EXPECT_TRUE(dictionary.findAt(0x2002)->startsMotion(zero));
    EXPECT_TRUE(dictionary.findAt(0x2003)->isLinkSetting);
    EXPECT_EQ(dictionary.findAt(0x2004)->kind, ParameterKind::Command);
    EXPECT_EQ(dictionary.findAt(0x2005)->kind, ParameterKind::Live);
    EXPECT_EQ(dictionary.findAt(0x2006)->belonging, Belonging::Calibration);
    // The standard has an array there.
    EXPECT_EQ(dictionary.findAt(0x60FE)->kind, ParameterKind::Setpoint);
    EXPECT_THAT(dictionary.find("controlword")->help, testing::HasSubstr("calls it \"Control\""));
}

TEST(UnknownObjects, OfAnotherProfileAreNotTakenForADrives) {
    EXPECT_EQ(dictionaryOf({.objects = {plain(0x6081, "Alarm", Access::ReadWrite)}}).findAt(0x6081)->label,
              "Alarm");
}

}  // namespace
}  // namespace servodesk::test
