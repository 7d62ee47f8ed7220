#include <set>

#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/tgz/registers/user_registers.h"
#include "app/tgz/tgz_dictionary.h"
#include "tests/app/tgz/udp_rig.h"
#include "tests/support/paths.h"

namespace servodesk::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// "TGZD", "320", "05", "14", "ETH" with the first letter lowest.
std::vector<std::uint32_t> typeOfRealDrive() {
    return {0x445A4754, 0x303233, 0x3530, 0x3431, 0x485445};
}

Result<tgz::DriveDictionary> withRegisterList(const std::string& content) {
    const TemporaryFolder folder;
    EXPECT_TRUE(writeFile(folder.path("list.csv"), content));
    return tgz::makeDictionary({.registerListPath = folder.path("list.csv")});
}

std::string placeOf(const tgz::DriveDictionary& drive, const std::string& name) {
    const ParameterRef parameter = drive.dictionary.find(name);
    return parameter && parameter->address ? parameter->placeText() : "unknown";
}

TEST(TgzDictionary, HasEveryRowOfTheListOnEveryLink) {
    const CsvTable list =
        parseCsv(readTextFile(":/devices/tgz-registers.csv", kMebibyte).value(), {"name"}).value();
    for (const tgz::Bus bus : {tgz::Bus::Udp, tgz::Bus::Can, tgz::Bus::Ethercat}) {
        const Dictionary dictionary = tgz::makeDictionary({.bus = bus}).value().dictionary;
        int addressed = 0;
        for (const CsvRow& row : list.rows) {
            if (!row.cells[0].empty()) {
                const ParameterRef found =
                    dictionary.findAt(0x2000 + 256 * std::stoi(row.cells[0]) + std::stoi(row.cells[1]));
                ASSERT_TRUE(found) << row.line;
                EXPECT_TRUE(found->label == row.cells[3] || row.cells[3].starts_with('(')) << row.line;
                ++addressed;
            }
        }
        EXPECT_EQ(addressed, 383);
        EXPECT_EQ(
            std::ranges::count_if(dictionary.parameters(),
                                  [](const ParameterRef& each) { return !each->address && each->axis < 2; }),
            145);
        EXPECT_EQ(dictionary.findAt(0x6840) != nullptr, bus != tgz::Bus::Udp);
    }
}

TEST(TgzDictionary, KeepsClashingNamesApart) {
    const tgz::DriveDictionary drive = tgz::makeDictionary({.bus = tgz::Bus::Can}).value();
    for (const auto& [name, place] : std::map<std::string, std::string>{{"Mode", "0x3909.0"},
                                                                        {"Axis2.PG-Mode", "0x3A09.0"},
                                                                        {"Gear-Mode", "unknown"},
                                                                        {"aSpeed", "0x3312.0"},
                                                                        {"PG-ASpeed", "0x3906.0"},
                                                                        {"CO-ID", "0x200D.0"},
                                                                        {"C-K", "0x2500.0"},
                                                                        {"digital_inputs", "0x60FD.0"},
                                                                        {"MON-Digital_Inputs", "0x3330.0"},
                                                                        {"0x2403.0", "0x2403.0"}}) {
        EXPECT_EQ(placeOf(drive, name), place) << name;
    }
    EXPECT_NE(drive.dictionary.find("C-ID")->group, drive.dictionary.find("C-K")->group);
    EXPECT_EQ(placeOf(tgz::makeDictionary({}).value(), "Digital_Inputs"), "0x3330.0");
}

TEST(TgzDictionary, NoSettingIsACommandOrASetPoint) {
    const Dictionary dictionary = tgz::makeDictionary({}).value().dictionary;
    std::set<std::string> starters;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        const std::uint32_t index = parameter->address.value_or(0) - (parameter->axis == 2 ? 0x100 : 0);
        const bool isCommandGroupOrMonitoring = index >= 0x3100 && index < 0x3500;
        const bool drivesGenerator =
            std::set<std::uint32_t>{0x3904, 0x3905, 0x3908, 0x3909, 0x390A}.contains(index);
        EXPECT_FALSE(parameter->kind == ParameterKind::Setting &&
                     (isCommandGroupOrMonitoring || drivesGenerator))
            << parameter->name;
        if (parameter->kind == ParameterKind::Setting && parameter->startsMotion(std::int64_t{1})) {
            starters.insert(parameter->nameWithoutAxis());
        }
    }
    EXPECT_THAT(starters, ElementsAre("C-UserProgStart", "D-Mode", "M-GetCOffset", "PD_Dec"));
    EXPECT_FALSE(dictionary.find("D-Mode")->startsMotion(std::int64_t{0}));
    EXPECT_TRUE(dictionary.find("C-IPAddress")->isLinkSetting && dictionary.find("C-ID")->isLinkSetting);
    EXPECT_EQ(dictionary.find("Axis2.M-CommutOffset")->belonging, Belonging::Motor);
    // Half a target would start a move, and SDOs cannot write both words at once.
    EXPECT_TRUE(dictionary.find("DPos"));
    EXPECT_FALSE(tgz::makeDictionary({.bus = tgz::Bus::Can}).value().dictionary.find("DPos"));
}

TEST(TgzDictionary, FindsTheByteOrderOfTextFromTheModel) {
    const std::vector<std::uint32_t> highFirst{0x54475A44, 0x33323000, 0x3035, 0x31342020, 0x45544800};
    for (const auto& [type, address] :
         {std::pair(typeOfRealDrive(), 0xC801A8C0), std::pair(highFirst, 0xC0A801C8)}) {
        const tgz::DriveDictionary drive = tgz::makeDictionary({.typeRegisters = type}).value();
        EXPECT_EQ(drive.model, "TGZD-320-05-14-ETH");
        EXPECT_EQ(drive.dictionary.find("C-Type1")->display(std::int64_t{type[0]}), "TGZD");
        const ParameterRef ip = drive.dictionary.find("C-IPAddress");
        EXPECT_EQ(ip->defaultValue, Value(std::int64_t{address}));
        EXPECT_EQ(ip->display(*ip->defaultValue), "192.168.1.200");
    }
    EXPECT_EQ(tgz::firmwareText(highFirst, {0x01020304, 0x32303234, 0x4D617900}), "1.2.3.4, 2024 May");
    EXPECT_EQ(tgz::makeDictionary({.typeRegisters = {1, 2, 3, 4, 5}}).value().model, "");
}

TEST(TgzDictionary, OnlyASimulatorHasInventedAddressesAndOnlyTwoAxesHaveAxis2) {
    std::vector<std::uint32_t> type = typeOfRealDrive();
    EXPECT_FALSE(tgz::makeDictionary({.typeRegisters = type}).value().dictionary.findAt(0x3F00));
    type[0] = 0x535A4754;  // TGZS
    type[4] = 0x4D4953;    // SIM
    const tgz::DriveDictionary drive =
        tgz::makeDictionary({.bus = tgz::Bus::Can, .typeRegisters = type}).value();
    EXPECT_EQ(drive.dictionary.findAt(0x3F00)->evidence, Evidence::SimulatorOnly);
    EXPECT_EQ(drive.axisCount, 1);
    EXPECT_TRUE(std::ranges::none_of(drive.dictionary.parameters(),
                                     [](const ParameterRef& each) { return each->axis == 2; }));
}

TEST(TgzDictionary, TheFirmwareIsTheNewerUnlessSaidOtherwise) {
    EXPECT_EQ(tgz::parseFirmware(""), tgz::Firmware::Newer);
    EXPECT_EQ(tgz::parseFirmware("Older"), tgz::Firmware::Older);
    EXPECT_FAILS(tgz::parseFirmware("1605"), "not \"1605\"");
}

// The addresses in the lists below are made up.

TEST(TgzRegisterList, ReadsTheSameInEveryShape) {
    for (const char* content :
         {"name,group,number\nC-CAN_Baudrate,0,40\nD-Ierr_level,3,5\nD-Ierr_level,4,5\n",
          "Index;Register\r\n0x2028;c-can_baudrate\r\n2305h;D-Ierr_level\r\n2405;Axis2.D-Ierr_level\r\n",
          "name,group,number\nCO-CAN_Baudrate,0.0,040\nD-Ierr_level,\"3,4\",5\n",
          "\xEF\xBB\xBFRegisters of the TGZ;;;;;;;;\n"
          "Name;Axis;Basic Group;Index (ETH);\"Group\nIndex\";\"Item\nIndex\";Access;Unit;Size;Description "
          "[EN]\n"
          "Common;;;;;;;;;\n"
          "C-Type1;;Common;0x2000;0;0;read-only;chars;32 bits;Type\n"
          "C-CAN_Baudrate;;Common;0x2028;0;40;read/write;kbit/s;32 bits;Rate\n;;;;;;;;;\n"
          "D-Ierr_level;1;Drive;0x2305;3;5;read/write;mA;32 bits;Trip\n"
          "D-Ierr_level;2;Drive;0x2405;4;5;read/write;mA;32 bits;Trip\n"}) {
        const tgz::DriveDictionary drive = withRegisterList(content).value();
        EXPECT_THAT(drive.warnings, IsEmpty()) << content;
        EXPECT_EQ(placeOf(drive, "C-CAN_Baudrate"), "0x2028.0") << content;
        EXPECT_EQ(placeOf(drive, "D-Ierr_level"), "0x2305.0") << content;
        EXPECT_EQ(placeOf(drive, "Axis2.D-Ierr_level"), "0x2405.0") << content;
        EXPECT_EQ(drive.dictionary.find("C-CAN_Baudrate")->evidence, Evidence::UserFile);
        EXPECT_TRUE(drive.dictionary.find("C-CAN_Baudrate")->isLinkSetting);
    }
}

TEST(TgzRegisterList, AFlawedRowGivesItsLineAndTheRestLoads) {
    const tgz::DriveDictionary drive = withRegisterList(
                                           "name,group,number,index,min\n"
                                           "M-Ke,1,300,,\n"
                                           "M-kT,1,40,0x2129,\n"
                                           "M-SN1,40,1,,\n"
                                           "D-Idc_limit,3,6,,low\n"
                                           "D-Mode,3,7,,\n"
                                           "D-ADC_delay,17,0,,\n"
                                           "D-Idc_limit,3,8,,\n")
                                           .value();
    EXPECT_THAT(
        drive.warnings,
        ElementsAre(HasSubstr("list.csv:2: \"300\" is no register number"),
                    HasSubstr(":3: the group and number give 0x2128, but the index is 0x2129"),
                    HasSubstr(":4: \"40\" is no group"), HasSubstr(":5: the min was left out"),
                    HasSubstr(":6: D-Mode is at 0x2303"), HasSubstr(":7: 0x3100 is the address of K-Command"),
                    HasSubstr(":8: D-Idc_limit is at 0x2306 (by line 5)")));
    EXPECT_EQ(placeOf(drive, "D-Idc_limit"), "0x2306.0");
    EXPECT_EQ(placeOf(drive, "D-Mode"), "0x2303.0");
    EXPECT_EQ(placeOf(drive, "Axis2.D-Idc_limit"), "unknown");
    EXPECT_THAT(withRegisterList("name,axis,index\nM-Ke,1,2240\nM-kT,4,2141\nTotal,,2381\nM-SN1,2.0,2242\n")
                    .value()
                    .warnings,
                ElementsAre(HasSubstr(":2: 0x2240 is in a group of axis 2"),
                            HasSubstr(":3: \"4\" is no axis"), HasSubstr(":4: \"Total\" cannot be")));
    EXPECT_FAILS(withRegisterList("name,value\nM-Ke,3\n"), "\"group\" and \"number\", or \"index\"");
    EXPECT_FAILS(withRegisterList(""), "list.csv");
}

TEST(TgzRegisterList, ARegisterThatWeDoNotKnowIsNeverRestoredUnasked) {
    const tgz::DriveDictionary drive = withRegisterList(
                                           "name,index,section,access,kind\n"
                                           "Mode,0x2D00,Oscilloscope,rw,\n"
                                           "Mode,0x3700,Gear,rw,\n"
                                           "K-Jog,0x3120,,rw,\n"
                                           "aLoad,0x3370,,,\n"
                                           "V-Notch,0x2720,,rw,setting\n"
                                           "PosOffsetAngle,0x3922,,,\n"
                                           "PosOffsetRevol,0x3923,,,\n"
                                           "D-VoltDCLinkMinErrLim,0x240D,,,\n")
                                           .value();
    const Dictionary& dictionary = drive.dictionary;
    EXPECT_THAT(drive.warnings, IsEmpty());
    EXPECT_EQ(placeOf(drive, "Mode"), "0x3909.0");
    EXPECT_EQ(placeOf(drive, "Gear-Mode"), "0x3700.0");
    EXPECT_EQ(placeOf(drive, "Oscilloscope-Mode"), "0x2D00.0");
    EXPECT_TRUE(dictionary.find("Oscilloscope-Mode")->startsMotion(std::int64_t{0}));
    EXPECT_EQ(dictionary.find("K-Jog")->kind, ParameterKind::Setpoint);
    EXPECT_EQ(dictionary.find("aLoad")->kind, ParameterKind::Live);
    EXPECT_FALSE(dictionary.find("V-Notch")->startsMotion(std::int64_t{1}));
    EXPECT_EQ(placeOf(drive, "Axis2.D-VoltDCLinkMinErrLim"), "0x240D.0");
    // An address that only the PROFINET firmware is known to have gives way, and a pair gets its view.
    EXPECT_EQ(placeOf(drive, "PD_Task1.mod"), "unknown");
    EXPECT_TRUE(dictionary.find("PosOffset")->joinsRegisters);
}

TEST(TgzRegisterList, EveryRowOfTheTemplateFindsItsRegister) {
    const std::string blank = tgz::registerListTemplate();
    EXPECT_THAT(withRegisterList(blank).value().warnings, ElementsAre(HasSubstr("no row has an address")));
    CsvTable table = parseCsv(blank, {"name"}).value();
    CsvWriter filled;
    filled.row(table.header);
    std::array<int, 2> taken{};
    for (CsvRow& row : table.rows) {
        const bool isAxis2 = row.cells[1] == "2";
        row.cells[2] = isAxis2 ? "14" : "13";
        row.cells[3] = std::to_string(taken[isAxis2 ? 1 : 0]++);
        filled.row(row.cells);
    }
    const tgz::DriveDictionary drive = withRegisterList(filled.content()).value();
    EXPECT_THAT(drive.warnings, IsEmpty());
    EXPECT_TRUE(std::ranges::all_of(drive.dictionary.parameters(),
                                    [](const ParameterRef& each) { return each->address.has_value(); }));
}

TEST(TgzRegisterList, OurOwnListAsAUsersChangesNothing) {
    const tgz::DriveDictionary drive =
        tgz::makeDictionary({.registerListPath = sourcePath("resources/devices/tgz-registers.csv")}).value();
    EXPECT_THAT(drive.warnings, IsEmpty());
    EXPECT_EQ(drive.dictionary.parameters().size(),
              tgz::makeDictionary({}).value().dictionary.parameters().size());
}

}  // namespace
}  // namespace servodesk::test
