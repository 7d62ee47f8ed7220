#include "app/cia402/pdo/mapping_transfer.h"
#include "app/device/journal.h"
#include "tests/support/cia402_rig.h"

namespace servodesk::test {
namespace {

using cia402::MappedObject;
using cia402::PdoMapping;

cia402::Pdo& pdoAt(PdoMapping& mapping, std::uint16_t index) {
    return *std::ranges::find(mapping.pdos, index, &cia402::Pdo::index);
}

std::vector<std::int64_t> wordsIn(const cia402::Pdo& pdo) {
    std::vector<std::int64_t> words;
    words.reserve(pdo.entries.size());
    for (const MappedObject& entry : pdo.entries) {
        words.push_back(entry.word());
    }
    return words;
}

class CanPdoMapping : public testing::Test, protected Cia402Rig {
protected:
    CanPdoMapping() : Cia402Rig("&strict=1") {}

    Result<PdoMapping> apply() { return await(cia402::applyMapping(*device, draft, shown)); }
    PdoMapping reread() { return await(cia402::readMapping(*device)).value(); }

    /// The first finding after one edit of one PDO.
    std::string findingAfter(std::uint16_t index, const std::function<void(cia402::Pdo&)>& edit) {
        PdoMapping edited = shown;
        edit(pdoAt(edited, index));
        const std::vector<cia402::Finding> findings = checkMapping(edited, shown, device->dictionary());
        return findings.empty() ? "" : (findings[0].isError ? "error " : "warning ") + findings[0].text;
    }

    PdoMapping shown = reread();
    PdoMapping draft = shown;
};

TEST_F(CanPdoMapping, ReadsTheManualsDefaults) {
    ASSERT_EQ(shown.pdos.size(), 8U);
    EXPECT_THAT(wordsIn(*shown.find(0x1600)),
                testing::ElementsAre(0x60400010, 0x607A0020, 0x60600008, 0x40010008));
    EXPECT_THAT(wordsIn(*shown.find(0x1A02)), testing::ElementsAre(0x606C0020, 0x40020110));
    EXPECT_EQ(shown.find(0x1601)->bits(), 56);
    EXPECT_EQ(shown.find(0x1600)->canId(), 0x201);
    EXPECT_EQ(shown.find(0x1A03)->canId(), 0x481);
}

TEST_F(CanPdoMapping, ChecksLengthsDirectionsAndIdentifiers) {
    using testing::ContainsRegex;
    const auto adding = [this](std::uint16_t index, std::int64_t word) {
        return findingAfter(
            index, [word](cia402::Pdo& pdo) { pdo.entries.push_back(MappedObject::fromWord(word)); });
    };
    const auto withId = [this](std::int64_t id) {
        return findingAfter(0x1A00, [id](cia402::Pdo& pdo) { pdo.cobId = id; });
    };
    EXPECT_EQ(adding(0x1A02, 0x60770010), "");
    EXPECT_EQ(adding(0x1602, 0x00050008), "");
    EXPECT_THAT(adding(0x1A02, 0x60F40020), ContainsRegex("error TPDO 3: its 80 bits"));
    EXPECT_THAT(adding(0x1A02, 0x60F40010), ContainsRegex("error .*has 32 bits, but is mapped with 16"));
    EXPECT_THAT(adding(0x1A02, 0x60400010), ContainsRegex("error .*cannot be mapped to a transmit"));
    EXPECT_THAT(adding(0x1602, 0x60410010), ContainsRegex("error .*cannot be mapped to a receive"));
    EXPECT_THAT(adding(0x1602, 0x65020020), ContainsRegex("error .*cannot be mapped"));
    EXPECT_THAT(adding(0x1A02, 0x00050008), ContainsRegex("error .*no gaps"));
    EXPECT_THAT(adding(0x1602, 0x60810020), ContainsRegex("warning .*twice"));
    EXPECT_THAT(adding(0x1602, 0x5ABC0010), ContainsRegex("warning .*not in the dictionary"));
    EXPECT_THAT(withId(0x281), ContainsRegex("error .*also that of TPDO 2"));
    EXPECT_THAT(withId(0x201), ContainsRegex("error .*also that of RPDO 1"));
    EXPECT_THAT(withId(0x601), ContainsRegex("error .*reserved for SDOs"));
    EXPECT_THAT(withId(0x800), ContainsRegex("error .*11 bits"));
    EXPECT_THAT(withId(0x182), ContainsRegex("warning .*node 2"));
    EXPECT_THAT(findingAfter(0x1600, [](cia402::Pdo& pdo) { pdo.transmissionType = 252; }),
                ContainsRegex("error .*type 252"));
    EXPECT_THAT(findingAfter(0x1600, [](cia402::Pdo& pdo) { pdo.entries.clear(); }),
                ContainsRegex("error .*no entries"));
}

TEST_F(CanPdoMapping, AppliesWhileDisabledByTheStandardsSequence) {
    cia402::Pdo& third = pdoAt(draft, 0x1A02);
    third.entries = {MappedObject::fromWord(0x60770010), MappedObject::fromWord(0x606C0020)};
    third.transmissionType = 255;
    third.inhibitTime100Us = 25;
    third.eventTimeMs = 50;
    std::swap(third.cobId, pdoAt(draft, 0x1A03).cobId);
    pdoAt(draft, 0x1603).isOn = false;
    ASSERT_OK(enableIn(cia402::Mode::Csp));
    EXPECT_FAILS(apply(), "Disable every axis");
    ASSERT_OK(await(axis().disable()));

    const std::size_t journalled = device->journal().entries().size();
    EXPECT_EQ(apply().value(), draft);
    EXPECT_EQ(cia402::fieldbusOf(*device)->isOperational(), false);
    EXPECT_EQ(held(0x1A02, 1), 0x60770010);
    EXPECT_EQ(held(0x1802, 1) & 0x800007FF, 0x481);
    EXPECT_EQ(held(0x1802, 3), 25);
    EXPECT_NE(held(0x1403, 1) & 0x80000000, 0);
    EXPECT_GT(device->journal().entries().size(), journalled + 8);
}

TEST_F(CanPdoMapping, ARefusalBringsTheOldMappingBack) {
    pdoAt(draft, 0x1600).entries.pop_back();
    pdoAt(draft, 0x1600).cobId = 0x211;
    pdoAt(draft, 0x1A02).entries = {MappedObject::fromWord(0x60770010), MappedObject::fromWord(0x5ABC0010)};
    EXPECT_FAILS(apply(), "The old mapping is back.");
    EXPECT_EQ(reread(), shown);
}

TEST_F(CanPdoMapping, ACutLinkIsToldAndTheSameDraftAppliesAfterwards) {
    std::ranges::reverse(pdoAt(draft, 0x1A00).entries);
    simulator.canWire().onCanRequest = [this](const CanFrame& frame) {
        if (frame.data[0] == 0x23 && frame.data[2] == 0x1A && frame.data[3] == 2) {
            simulator.canWire().cut = sim::WireCut::BothWays;
        }
    };
    EXPECT_FAILS(apply(), "half changed");
    simulator.canWire() = {};
    wait(1.5);
    EXPECT_EQ(apply().value(), draft);
}

class CoePdoMapping : public testing::Test, protected VirtualBench {
protected:
    void open(int slave) {
        device = connected("ethercat:sim?slave=" + std::to_string(slave));
        ASSERT_OK(device->takeControl());
        draft = shown = await(cia402::readMapping(*device)).value();
    }
    Result<PdoMapping> apply() { return await(cia402::applyMapping(*device, draft, shown)); }

    std::unique_ptr<Device> device;
    PdoMapping shown;
    PdoMapping draft;
};

TEST_F(CoePdoMapping, ATgzChoosesAmongItsFixedPdos) {
    open(0);
    EXPECT_EQ(shown.find(0x1721)->bits(), 44 * 8);
    EXPECT_EQ(shown.find(0x1B01)->bits(), 40 * 8);
    pdoAt(draft, 0x1702).isOn = pdoAt(draft, 0x1B01).isOn = true;
    EXPECT_FAILS(apply(), "exactly one PDO");
    pdoAt(draft, 0x1721).isOn = pdoAt(draft, 0x1B21).isOn = false;
    ASSERT_OK(apply());
    EXPECT_EQ(await(device->read("0x1C12.1:u16")), Value(std::int64_t{0x1702}));
    EXPECT_EQ(await(device->read("0x1C13.1:u16")), Value(std::int64_t{0x1B01}));
    pdoAt(draft, 0x1702).entries.pop_back();
    EXPECT_FAILS(apply(), "is fixed");
}

TEST_F(CoePdoMapping, AGenericDriveIsRemappedBeyondEightBytesAndPutBackOnARefusal) {
    open(1);
    pdoAt(draft, 0x1A00).entries.push_back(MappedObject::fromWord(0x606C0020));
    shown = apply().value();
    EXPECT_THAT(wordsIn(*shown.find(0x1A00)), testing::ElementsAre(0x60410010, 0x60640020, 0x606C0020));
    pdoAt(draft, 0x1600).entries.push_back(MappedObject::fromWord(0x5ABC0010));
    EXPECT_FAILS(apply(), "The old mapping is back.");
    EXPECT_EQ(await(cia402::readMapping(*device)).value(), shown);
}

}  // namespace
}  // namespace servodesk::test
