#include "app/dictionaries/description_file.h"

#include <filesystem>
#include <random>

#include <QString>

#include <gmock/gmock.h>

#include "app/dictionaries/object_parameters.h"
#include "protocols/base/text.h"
#include "tests/support/messages.h"
#include "tests/support/real_io.h"
#include "tests/support/samples.h"

namespace servodesk::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Described : public testing::Test {
protected:
    static std::string fixture(const std::string& name) {
        return readFile(sourcePath("tests/app/dictionaries/" + name), kMebibyte).value();
    }

    /// The error, if any. It keeps the file's last device.
    std::string load(const std::string& content) {
        EXPECT_TRUE(writeFile(path, content));
        const Result<DescriptionFile> loaded = loadDescriptionFile(path);
        if (loaded) {
            file = *loaded;
            dictionary = Dictionary();
            addObjects(dictionary, file.devices.back(), 5, Evidence::UserFile);
        }
        return messageOf(loaded);
    }

    std::string defaultAt(std::uint32_t index, std::uint8_t subIndex = 0) const {
        return toText(dictionary.findAt(index, subIndex)->defaultValue.value_or("none"));
    }

    auto warning(int line, const std::string& words) const {
        return testing::AllOf(testing::StartsWith(path + ":" + std::to_string(line) + ": "),
                              HasSubstr(words));
    }

    TemporaryFolder folder;
    std::string path = folder.path("drive");
    DescriptionFile file;
    Dictionary dictionary;
};

TEST_F(Described, EachFlawOfAnEdsIsAWarningAtItsLine) {
    ASSERT_EQ(load(fixture("untidy.eds")), "");
    EXPECT_THAT(file.warnings,
                ElementsAre(warning(22, "0x2004 is listed, but has no section"), warning(49, "\"001\""),
                            warning(50, "\"0.0\""), warning(51, "octal. It is read as 8"),
                            warning(67, "parent section [2002]"), warning(77, "\"maybe\""),
                            warning(78, "\"five\""), warning(79, "stray words"), warning(80, "given twice"),
                            warning(83, "none of the lists")));
    EXPECT_EQ(file.devices[0].revision, 0x10002U);
    EXPECT_EQ(dictionary.parameters().size(), 21U);
    EXPECT_EQ(defaultAt(0x1400, 1), "517");
    EXPECT_EQ(defaultAt(0x1400, 10), "1541");
    EXPECT_EQ(defaultAt(0x2000), "1");
    EXPECT_EQ(dictionary.findAt(0x2000)->rangeText(), "0 to 8");
    EXPECT_EQ(defaultAt(0x2002, 1), "0.1");
    EXPECT_TRUE(dictionary.findAt(0x2002, 1)->mayBeCommand);
    EXPECT_EQ(dictionary.findAt(0x2003)->label, "Spoilt");
    EXPECT_EQ(dictionary.findAt(0x2003)->kind, ParameterKind::Live);
    EXPECT_EQ(defaultAt(0x2005), "1.0; beta");
    EXPECT_EQ(defaultAt(0x6064), "-2");
}

TEST_F(Described, CompactSubObjectsTakeTheirNamesAndValues) {
    ASSERT_EQ(load(fixture("untidy.eds")), "");
    const std::vector<canopen::EntryDescription>& entries = file.devices[0].objects.at(3).entries;
    ASSERT_EQ(entries.size(), 12U);
    EXPECT_EQ(entries[0].defaultValue, "11");
    EXPECT_EQ(entries[2].name, "Table2");
    EXPECT_EQ(entries[2].configuredValue, "0x20");
    EXPECT_EQ(entries[10].name, "Tenth, with a comma");
    EXPECT_EQ(dictionary.findAt(0x2001, 11)->addressText(), "0x2001.B:u16");
    EXPECT_EQ(defaultAt(0x2001, 11), "5");
}

TEST_F(Described, ReadsAlikeInEveryEncoding) {
    for (const std::string name : {"untidy.eds", "modular.xml"}) {
        const std::string text = replaced(fixture(name), "Table", "Tàble µ");
        const QString wide = QString::fromStdString(text);
        const std::string utf16(reinterpret_cast<const char*>(wide.utf16()),
                                2 * static_cast<std::size_t>(wide.size()));
        for (const std::string& saved :
             {"\xEF\xBB\xBF" + text, wide.toLatin1().toStdString(), "\xFF\xFE" + utf16,
              replaced(text, "\n", "\r\n"), replaced(text, "\n", "\r"), "\n" + text}) {
            ASSERT_EQ(load(saved), "");
            EXPECT_EQ(dictionary.findAt(name == "untidy.eds" ? 0x2001 : 0x2000)->objectName, "Tàble µ");
        }
    }
    ASSERT_EQ(load(fixture("untidy.eds") + std::string(3, '\0')), "");
    EXPECT_THAT(file.warnings, testing::Contains(warning(101, "Zero bytes")));
    ASSERT_EQ(load(replaced(fixture("untidy.eds"), "Gain", "G\xE4in")), "");
    EXPECT_THAT(file.warnings, testing::Contains(warning(46, "Latin-1")));
}

TEST_F(Described, AValueBeyondItsTypeIsNotUsed) {
    const std::string eds = fixture("untidy.eds");
    for (const std::string value :
         {"32768", "-32769", "0x10000", "1.5", "99999999999999999999", "$NODEID+$NODEID"}) {
        ASSERT_EQ(load(replaced(eds, "=001", "=" + value)), "");
        EXPECT_EQ(defaultAt(0x2000), "none") << value;
        EXPECT_THAT(file.warnings, testing::Contains(warning(49, value)));
    }
}

TEST_F(Described, AnEsiGivesArraysRecordsEnumerationsAndModules) {
    ASSERT_EQ(load(fixture("modular.xml")), "");
    EXPECT_THAT(file.warnings, ElementsAre(warning(40, "\"123\""), warning(40, "DT9999"),
                                           warning(41, "given twice"), warning(42, "\"two\"")));
    EXPECT_EQ(file.devices.back().name, "Two axes");
    EXPECT_EQ(dictionary.parameters().size(), 12U);
    EXPECT_EQ(defaultAt(0x1008), "AB");
    EXPECT_EQ(defaultAt(0x2000, 1), "none");
    EXPECT_EQ(defaultAt(0x2000, 2), "-2");
    EXPECT_EQ(dictionary.findAt(0x2000, 2)->label, "Table: Second");
    EXPECT_EQ(dictionary.findAt(0x2001, 1)->display(std::int64_t{4}), "Fast");
    EXPECT_FALSE(dictionary.findAt(0x2001, 1)->parse("8"));
    EXPECT_EQ(defaultAt(0x2001, 0x11), "100");
    EXPECT_EQ(dictionary.findAt(0x2001, 0x11)->rangeText(), "10 to 1000 mV");
    EXPECT_EQ(defaultAt(0x2002), "1.5");
    EXPECT_EQ(dictionary.findAt(0x2003)->typeName(), "u16");
    // Only its place in a receive PDO says that it is a set-point.
    EXPECT_TRUE(dictionary.findAt(0x2004)->mayBeCommand);
    EXPECT_EQ(dictionary.find("Axis2.controlword")->address, 0x6840U);
}

TEST_F(Described, ADeviceIsNeverGuessed) {
    ASSERT_EQ(load(fixture("modular.xml")), "");
    EXPECT_THAT(messageOf(chooseDevice(file, 0x10, {})),
                HasSubstr("revision 0x00000002: Two axes (8 objects)"));
    EXPECT_THAT(messageOf(chooseDevice(file, 0x10, 3)), HasSubstr("No device"));
    EXPECT_EQ(chooseDevice(file, {}, 2).value().name, "Two axes");
    ASSERT_EQ(load(fixture("untidy.eds")), "");
    EXPECT_TRUE(chooseDevice(file, {}, {}));
    EXPECT_FALSE(chooseDevice(file, 8, {}));
}

TEST_F(Described, WhatIsNoDescriptionIsRefused) {
    EXPECT_THAT(load(""), HasSubstr("is empty"));
    EXPECT_THAT(load(std::string("PK\3\4\0\1", 6)), HasSubstr("is no EDS, DCF or ESI"));
    EXPECT_THAT(load("[FileInfo]\n"), HasSubstr("describes no object"));
    EXPECT_THAT(load("<html/>"), HasSubstr("no ESI file"));
    EXPECT_THAT(load(fixture("modular.xml").substr(0, 2000)), HasSubstr("malformed"));
}

TEST_F(Described, ASmallFileCannotAskForAnyAmount) {
    std::string eds;
    for (unsigned index = 0x1000; index <= 0xFFFF; ++index) {
        eds += "[" + formatHex(index, 4) + "]\nCompactSubObj=255\n";
    }
    EXPECT_THAT(load(eds), HasSubstr("too large"));
    const std::string esi = fixture("modular.xml");
    ASSERT_EQ(load(replaced(esi, "<Elements>3", "<Elements>4000000000")), "");
    EXPECT_THAT(file.warnings, testing::Contains(warning(20, "4000000000")));
    ASSERT_EQ(load(replaced(esi, "<BaseType>USINT", "<BaseType>DT0800EN03")), "");
}

TEST_F(Described, SurvivesDamageAnywhere) {
    std::mt19937 random(5);
    for (const std::string name : {"untidy.eds", "modular.xml"}) {
        int loaded = 0;
        for (int round = 0; round < 150; ++round) {
            std::string text = fixture(name);
            const std::size_t at = random() % text.size();
            text.replace(at, random() % 4, std::array{"", "0", "-", "999", "[", "$", "\n"}[random() % 7]);
            const std::string error = load(text);
            EXPECT_TRUE(error.empty() || (name == "modular.xml" && error.starts_with(path))) << error;
            loaded += error.empty() ? 1 : 0;
        }
        EXPECT_GT(loaded, 20);
    }
}

TEST(OdCommand, PrintsARowForEachEntryAndWarnsApart) {
    const auto od = [](const std::string& name, std::vector<std::string> more) {
        more.insert(more.begin(), {"od", sourcePath("tests/app/dictionaries/" + name)});
        return runServoctl(more);
    };
    ProgramOutcome outcome = od("untidy.eds", {});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.out,
                testing::StartsWith("index,subindex,name,type,access,default\n"
                                    "0x1000,0x00,Device type,UNSIGNED32,ro,0x00020192\n"
                                    "0x1400,0x01,COB-ID,UNSIGNED32,rw,0x200+$NODEID\n"
                                    "0x1400,0x0A,Other way round,UNSIGNED32,rw,0x600+$NODEID\n"));
    EXPECT_THAT(outcome.err, HasSubstr("untidy.eds:49: "));
    EXPECT_THAT(od("untidy.eds", {"--node", "3"}).out, HasSubstr("COB-ID,UNSIGNED32,rw,0x203\n"));
    outcome = od("modular.xml", {});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(od("modular.xml", {"--product", "#x10", "--revision", "2"}).out, HasSubstr("0x6840,0x00,"));
    EXPECT_EQ(od("modular.xml", {"--product", "ten"}).status, 2);
}

/// The counts are those of the samples' SOURCES.md.
TEST_F(EthercatSamples, EveryEdsHasItsObjectsPlainObjectsAndSubEntries) {
    const std::map<std::string, std::array<std::size_t, 3>> counts{
        {"elmo-gold.dcf", {166, 114, 344}},       {"faulhaber-mcbl300x.eds", {111, 57, 212}},
        {"maxon-epos-70-10.eds", {120, 76, 220}}, {"systec-io-x5.eds", {42, 11, 238}},
        {"technosoft-ipos.eds", {189, 144, 200}}, {"zeroerr-edriver.eds", {92, 62, 154}}};
    for (const auto& [name, expected] : counts) {
        const DescriptionFile file = loadDescriptionFile(sample("../eds/" + name)).value();
        std::array<std::size_t, 3> found{file.devices.at(0).objects.size()};
        for (const canopen::ObjectDescription& object : file.devices[0].objects) {
            found[object.hasSubEntries ? 2 : 1] += object.entries.size();
        }
        EXPECT_EQ(found, expected) << name;
        EXPECT_THAT(file.warnings, testing::IsEmpty());
        Dictionary dictionary;
        addObjects(dictionary, file.devices[0], 1, Evidence::UserFile);
        EXPECT_EQ(dictionary.parameters().size(), expected[1] + expected[2]) << name;
        EXPECT_EQ(dictionary.find("controlword") == nullptr, name == "systec-io-x5.eds") << name;
    }
}

TEST_F(EthercatSamples, EveryEsiHasItsDevicesAndObjects) {
    struct Facts {
        std::string name;
        std::uint32_t product, revision;
        std::size_t devices, objects, objectsInFile;
    };
    for (const Facts& facts : std::vector<Facts>{{"delta-asda-a2-e", 0x10305070, 0x02040608, 1, 580, 580},
                                                 {"elmo-gold", 0x30924, 0x10420, 4, 166, 350},
                                                 {"nanotec-c5-e", 0x4F, 0x08A50000, 1, 194, 194},
                                                 {"stepperonline-a6", 0x715, 0x2EF8, 1, 103, 103},
                                                 {"beckhoff-el9xxx", 0x25683052, 0x150000, 58, 23, 126}}) {
        const DescriptionFile file = loadDescriptionFile(sample("esi/" + facts.name + ".xml")).value();
        std::size_t objects = 0;
        for (const canopen::DeviceDescription& device : file.devices) {
            objects += device.objects.size();
        }
        EXPECT_EQ(file.devices.size(), facts.devices) << facts.name;
        EXPECT_EQ(objects, facts.objectsInFile) << facts.name;
        EXPECT_EQ(chooseDevice(file, facts.product, facts.revision).value().objects.size(), facts.objects);
        EXPECT_THAT(file.warnings, testing::IsEmpty());
    }
}

}  // namespace
}  // namespace servodesk::test
