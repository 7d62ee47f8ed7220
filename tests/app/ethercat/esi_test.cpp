#include "app/ethercat/esi.h"

#include <QString>

#include <gmock/gmock.h>

#include "protocols/base/text.h"
#include "tests/support/messages.h"
#include "tests/support/samples.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using namespace ethercat;
using testing::ElementsAre;
using testing::HasSubstr;

class EsiFile : public testing::Test {
protected:
    Result<std::vector<SlaveDescription>> load(const std::string& content) const {
        EXPECT_TRUE(writeFile(folder.path("drive.xml"), content));
        return loadEsi(folder.path("drive.xml"));
    }

    std::string errorWith(const std::string& from, const std::string& to) const {
        return messageOf(load(replaced(original, from, to)));
    }

    TemporaryFolder folder;
    std::string original = readFile(sourcePath("tests/app/ethercat/two-axis-drive.xml"), kMebibyte).value();
};

TEST_F(EsiFile, GivesAllThatTheMasterNeeds) {
    const SlaveDescription drive = load(original).value().at(0);
    EXPECT_EQ(drive.identity, (SlaveIdentity{0x53494D56, 0x402, 0x53494D31}));
    EXPECT_TRUE(drive.hasMailbox() && drive.needsLrdAndLwr);
    EXPECT_EQ(drive.syncManagers.at(2).control, 0x64);
    EXPECT_TRUE(drive.coe.value().pdoAssign && drive.coe->completeAccess && !drive.coe->pdoConfig);
    EXPECT_EQ(drive.timeouts.toPreOp, 1500ms);
    EXPECT_EQ(drive.timeouts.backToInit, 5s);
    EXPECT_EQ(drive.mailboxPatience, 2s);
    EXPECT_EQ(drive.clock.value().assignActivate, 0x0700);
    EXPECT_EQ(drive.clock->sync0Shift, -20us);
    EXPECT_EQ(drive.clock->sync1Cycle, 25us);

    ASSERT_EQ(drive.pdos.size(), 3U);
    EXPECT_TRUE(drive.pdos[0].isFixed && !drive.pdos[0].isOutput && !drive.pdos[0].syncManager);
    EXPECT_THAT(drive.pdos[0].entries,
                ElementsAre(PdoEntry{0x2000, 1, 240}, PdoEntry{0, 0, 16}, PdoEntry{0, 0, 8}));
    EXPECT_EQ(drive.pdos[1].index, 0x1600);
    EXPECT_EQ(drive.pdos[2].index, 0x1610);
    EXPECT_EQ(drive.pdos[2].syncManager, 2U);
    EXPECT_THAT(drive.pdos[2].entries, ElementsAre(PdoEntry{0x6840, 0, 16}));

    ASSERT_EQ(drive.startUp.size(), 3U);
    EXPECT_THAT(drive.startUp[0].transitions, ElementsAre("IP", "PS"));
    EXPECT_TRUE(drive.startUp[0].isCompleteAccess);
    EXPECT_THAT(drive.startUp[0].data, ElementsAre(2, 0, 1, 0xFD));
    EXPECT_EQ(drive.startUp[2].index, 0x6860);
}

TEST_F(EsiFile, ReadsTheSameInEveryEncoding) {
    const QString text = QString::fromStdString(original);
    const std::string latin1 = text.toLatin1().toStdString();
    const std::string utf16(reinterpret_cast<const char*>(text.utf16()), 2 * text.size());
    for (const std::string& content :
         {original, "\xEF\xBB\xBF" + original, "\n\n" + replaced(original, "\n", "\r\n"), latin1,
          replaced(latin1, "UTF-8", "ISO-8859-1"), replaced(latin1, "UTF-8", "Windows-1252"),
          "\xFF\xFE" + utf16}) {
        const auto devices = load(content);
        ASSERT_EQ(messageOf(devices), "");
        EXPECT_EQ(devices->front().name, "Drive, 250 µs");
    }
}

TEST_F(EsiFile, MistakesComeWithFileAndLine) {
    EXPECT_THAT(errorWith("#x1080", "#x10800"),
                HasSubstr("drive.xml:16: StartAddress must be a whole number from 0 to 65535"));
    EXPECT_THAT(errorWith("#x1B00", "1B00"), HasSubstr("drive.xml:20: Index must be"));
    EXPECT_THAT(errorWith("<BitLen>8</BitLen>", ""), HasSubstr("drive.xml:22: <Entry> lacks <BitLen>"));
    EXPECT_THAT(errorWith("020001fD", "20001fD"), HasSubstr("drive.xml:28: Data must be pairs"));
    EXPECT_THAT(errorWith("</Dc>", "</DC>"), HasSubstr("drive.xml:39: The XML is malformed"));
    EXPECT_THAT(errorWith("EtherCATInfo", "EtherCATConfig"), HasSubstr("no ESI file"));
    EXPECT_THAT(errorWith("Devices>", "Things>"), HasSubstr("no device"));
    EXPECT_THAT(messageOf(load("")), HasSubstr("no XML file"));
    EXPECT_THAT(messageOf(loadEsi(folder.path("none.xml"))), HasSubstr("none.xml"));
    for (std::size_t size = 1; size + 1 < original.size(); size += 37) {
        EXPECT_THAT(messageOf(load(original.substr(0, size))), HasSubstr("drive.xml:"));
    }
}

TEST_F(EsiFile, HasLimits) {
    EXPECT_THAT(errorWith("<Dc>", replaced(std::string(100, '.'), ".", "<a>")),
                HasSubstr("more than 64 deep"));
    EXPECT_THAT(errorWith("</Slots>", replaced(std::string(300, '.'), ".", "<Slot/>") + "</Slots>"),
                HasSubstr("256 slots"));
    EXPECT_THAT(errorWith("<EtherCATInfo ", "<!DOCTYPE a [<!ENTITY b \"c\">]><EtherCATInfo "),
                HasSubstr("Entities"));
    std::filesystem::resize_file(folder.path("drive.xml"), kLargestEsi + 1);
    EXPECT_THAT(messageOf(loadEsi(folder.path("drive.xml"))), HasSubstr("64"));
}

/// Makers' files, against what other programs read in them.
class EsiSamples : public EthercatSamples {
protected:
    SlaveDescription load(const std::string& file, std::size_t deviceCount, const SlaveIdentity& identity,
                          const std::string& name, std::size_t objects) {
        const auto loaded = loadEsi(sample("esi/" + file));
        EXPECT_EQ(messageOf(loaded), "");
        devices = loaded.value();
        EXPECT_EQ(devices.size(), deviceCount);
        const SlaveDescription* found = findDescription(devices, identity);
        SlaveDescription device = found != nullptr ? *found : SlaveDescription();
        EXPECT_EQ(device.identity, identity);
        EXPECT_EQ(device.name, name);
        EXPECT_EQ(device.dictionaryObjects, objects);
        return device;
    }

    std::size_t objectsInFile() const {
        std::size_t objects = 0;
        for (const SlaveDescription& device : devices) {
            objects += device.dictionaryObjects;
        }
        return objects;
    }

    static std::vector<std::ptrdiff_t> pdoCounts(const SlaveDescription& device) {
        return {std::ranges::count(device.pdos, true, &Pdo::isOutput),
                std::ranges::count(device.pdos, false, &Pdo::isOutput)};
    }

    /// Their bits, by index.
    static std::map<int, int> defaultPdos(const SlaveDescription& device) {
        std::map<int, int> bits;
        for (const Pdo& pdo : device.pdos) {
            for (const PdoEntry& entry : pdo.syncManager ? pdo.entries : std::vector<PdoEntry>()) {
                bits[pdo.index] += entry.bits;
            }
        }
        return bits;
    }

    std::vector<SlaveDescription> devices;
};

TEST_F(EsiSamples, Delta) {
    const SlaveDescription drive = load("delta-asda-a2-e.xml", 1, {0x1DD, 0x10305070, 0x02040608},
                                        "Delta ASDA-A2-E EtherCAT(CoE) Drive Rev4", 580);
    EXPECT_THAT(pdoCounts(drive), ElementsAre(4, 4));
    EXPECT_THAT(defaultPdos(drive), ElementsAre(testing::Key(0x1601), testing::Key(0x1A01)));
    std::vector<std::tuple<int, int, Bytes>> writes;
    writes.reserve(drive.startUp.size());
    for (const StartUpCommand& command : drive.startUp) {
        writes.emplace_back(command.index, command.subIndex, command.data);
    }
    EXPECT_EQ(writes, (decltype(writes){{0x6060, 0, {8}}, {0x60C2, 1, {1}}, {0x60C2, 2, {0xFD}}}));
}

TEST_F(EsiSamples, Elmo) {
    const SlaveDescription drive = load("elmo-gold.xml", 4, {0x9A, 0x00030924, 0x00010420},
                                        "Gold EtherCAT GCON Drive Rev:0x00010420", 166);
    EXPECT_EQ(objectsInFile(), 350U);
    EXPECT_THAT(pdoCounts(drive), ElementsAre(31, 35));
    EXPECT_EQ(drive.syncManagers.at(0).length, 0x8C);
    EXPECT_EQ(findDescription(devices, {0x9A, 0x00030924, 2}), &devices[2]);
}

TEST_F(EsiSamples, Nanotec) {
    const SlaveDescription drive =
        load("nanotec-c5-e.xml", 1, {0x26C, 0x4F, 0x08A50000}, "C5-E-x-21 EtherCAT Drive (CoE)", 194);
    EXPECT_THAT(pdoCounts(drive), ElementsAre(4, 4));
    EXPECT_EQ(drive.clock.value().assignActivate, 0x0330);
    EXPECT_EQ(drive.syncManagers.at(2).length + drive.syncManagers.at(3).length, 0);
}

TEST_F(EsiSamples, StepperOnline) {
    const SlaveDescription drive =
        load("stepperonline-a6.xml", 1, {0x00400000, 0x715, 0x2EF8}, "A6N_sAxis_V0.04", 103);
    EXPECT_THAT(pdoCounts(drive), ElementsAre(6, 5));
    EXPECT_FALSE(drive.coe.value().sdoInformation);
    EXPECT_EQ(defaultPdos(drive), (std::map<int, int>{{0x1701, 12 * 8}, {0x1B01, 28 * 8}}));
}

TEST_F(EsiSamples, Beckhoff) {
    load("beckhoff-el9xxx.xml", 58, {2, 0x25683052, 0x00150000}, "EL9576 Brake chopper terminal", 23);
    EXPECT_EQ(objectsInFile(), 126U);
    const auto productOf = [](const SlaveDescription& device) { return device.identity.product; };
    EXPECT_EQ(std::ranges::count(devices, 0U, productOf), 25);
    EXPECT_EQ(std::ranges::count(devices, 0x25683052U, productOf), 6);
}

}  // namespace
}  // namespace servodesk::test
