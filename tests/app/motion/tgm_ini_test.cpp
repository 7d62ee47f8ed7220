#include "app/motion/tgm_ini.h"

#include <QString>

#include "app/files/file_io.h"
#include "app/motion/ini_document.h"
#include "protocols/base/text.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

std::string sampleIni() {
    return motion::readTgmIni(sourcePath("tests/app/motion/TGM.INI")).value();
}

core::Settings sampleIniSettings() {
    core::Settings settings{.cycleUs = 250, .version = 5, .stallLimitMs = 20};
    settings.servos[0] = {91, 1, 1, 20, 2};
    settings.servos[1] = {91, 1, 2, 16, 1, {-2.5, 10, 1500, 50, 0.25, 80}};
    return settings;
}

/// "LINE error: cause" for each.
std::string iniFindingsOf(const std::string& text) {
    std::string findings;
    for (const motion::IniFinding& finding : motion::checkTgmIni(text).findings) {
        findings += std::to_string(finding.line) + (finding.isError ? " error: " : " warning: ") +
                    finding.message + "\n";
    }
    return findings;
}

TEST(IniDocument, ChangesOnlyWhatIsSet) {
    const std::string text =
        "; top\n[ system ] # one\n  cycle_time = 250\t; µs\nPath=\"a;b\" // two\nUrl=ftp://x\n\n; "
        "next\n[B]\nServo[3].X=";
    motion::IniDocument document(text);
    EXPECT_EQ(document.text(), text);
    EXPECT_EQ(document.value("SYSTEM", "Cycle_Time"), "250");
    EXPECT_EQ(document.value("System", "Path"), "a;b");
    EXPECT_EQ(document.value("System", "Url"), "ftp://x");
    EXPECT_EQ(document.value("B", "Path"), std::nullopt);

    document.set("System", "Cycle_Time", "1000");
    document.set("System", "New", "1");
    document.set("B", "Servo[03].X", "2");
    document.set("C", "Y", "3");
    document.remove("System", "url");
    EXPECT_EQ(document.text(),
              "; top\n[ system ] # one\n  cycle_time = 1000\t; µs\nPath=\"a;b\" // two\nNew=1\n\n; "
              "next\n[B]\nServo[3].X=2\n\n[C]\nY=3\n");
}

TEST(IniDocument, SetsAndRemovesEveryLineOfAKey) {
    motion::IniDocument document("[A]\nX=1\nY=1\n[B]\nX=1\n[a]\nx=2\ny=2\n");
    document.set("A", "X", "3");
    document.remove("A", "Y");
    EXPECT_EQ(document.text(), "[A]\nX=3\n[B]\nX=1\n[a]\nx=3\n");
}

TEST(TgmIni, ReadsEveryKey) {
    EXPECT_EQ(iniFindingsOf(sampleIni()), "");
    EXPECT_EQ(motion::parseTgmIni(sampleIni(), "a").value(), sampleIniSettings());
    EXPECT_EQ(motion::parseTgmIni("", "a").value(), core::Settings{});
}

TEST(TgmIni, GivesThePlcsAndTheModbusServersKeys) {
    const motion::CheckedIni sample = motion::checkTgmIni(sampleIni());
    EXPECT_EQ(sample.plc, (motion::PlcConfiguration{400, 800, true}));
    EXPECT_EQ(sample.modbus, (motion::ModbusConfiguration{true, 16384, 4, 4, "127.0.0.1", 0, 1, true}));
    EXPECT_EQ(motion::checkTgmIni("").plc, motion::PlcConfiguration{});
    EXPECT_EQ(motion::checkTgmIni("").modbus,
              (motion::ModbusConfiguration{false, 0, 4, 4, "127.0.0.1", 502, 1}));

    const motion::CheckedIni ours = motion::checkTgmIni(
        "[PLC_Configuration]\nCycle_Time_Program_02=300\nCycle_Time_Program_03=0\nLibrary=\"a #1/b.so\"\n"
        "[Modbus]\nMultiplier=8\nStride=2\nAddress=127.0.2.3\nPort=1502\nUnitId=255\n");
    EXPECT_EQ(ours.plc, (motion::PlcConfiguration{400, 0, false, "a #1/b.so"}));
    EXPECT_EQ(ours.modbus, (motion::ModbusConfiguration{false, 0, 8, 2, "127.0.2.3", 1502, 255, true}));
}

TEST(TgmIni, OpensAFileThatMeansSomethingElseByOneOfOurNames) {
    for (const std::string lines : {"Port=COM3", "Address=7", "UnitId=256", "Port=1\nPort=2"}) {
        const std::string text = "[Modbus]\nEnable=1\n" + lines;
        EXPECT_TRUE(motion::parseTgmIni(text, "a")) << lines;
        EXPECT_THAT(iniFindingsOf(text), HasSubstr("warning")) << lines;
        EXPECT_THAT(motion::checkTgmIni(text).modbus.problem, HasSubstr(lines.substr(0, 4)));
    }
    const std::string twice = "[PLC_Configuration]\nLibrary=a.so\nLibrary=b.so";
    EXPECT_TRUE(motion::parseTgmIni(twice, "a"));
    EXPECT_EQ(motion::checkTgmIni(twice).plc.library, "");
}

TEST(TgmIni, ReadsFilesAsPeopleSaveThem) {
    const std::string clean = sampleIni();
    const std::u16string wide = u"\uFEFF" + QString::fromStdString(clean).toStdU16String();
    const TemporaryFolder folder;
    for (const std::string& bytes : {
             "\uFEFF" + replaced(clean, "\n", "\r\n") + "\x1A",
             std::string(reinterpret_cast<const char*>(wide.data()), 2 * wide.size()),
             replaced(clean, "Řezačka", "\xD8\x65za\xE8ka"),
             lowered(clean),
             replaced(replaced(clean, "=", "\t=\u00A0"), "\n", "  // why\n  "),
             replaced(clean, "Servo[0", "Servo [ "),
             replaced(replaced(replaced(clean, "-2.5", "\u22122,5"), "=0.25", "=\"0,25\""), "1500", "1 500"),
             clean + clean,
         }) {
        ASSERT_OK(writeFile(folder.path("a"), bytes));
        const std::string text = motion::readTgmIni(folder.path("a")).value();
        EXPECT_EQ(iniFindingsOf(text), "") << text;
        EXPECT_EQ(motion::checkTgmIni(text).settings, sampleIniSettings()) << text;
    }
}

TEST(TgmIni, NamesLineAndCause) {
    const std::string drives = "[Servo_Configuration]\n";
    const std::string limits = "[ServoDesk_Limits]\n";
    const std::vector<std::pair<std::string, std::string>> cases{
        {"[System]\nCycle_Time=300", "2 error: Cycle_Time: 300 µs is no cycle time"},
        {"[System]\nCycle_Time=", "2 error: Cycle_Time: A number is missing"},
        {"[System]\nCycle_Time=1.000", "2 error: Cycle_Time: \"1.000\" could mean"},
        {"[System]\nCycle_Time=250\n[system]\ncycle_time=500",
         "4 error: cycle_time has another value in line 2"},
        {"[System]\nCycle_Time 250", "2 error: This is neither"},
        {"[System", "1 error: This is neither"},
        {"[System]\nCycleTime=250", "2 warning: CycleTime is unknown. Did you mean Cycle_Time?"},
        {"[Sytsem]", "1 warning: The section [Sytsem] is unknown. Did you mean [System]?"},
        {"Cycle_Time=250", "1 warning: Cycle_Time has no effect here. It belongs in [System]"},
        {drives + "Servo[64].Type=9", "2 error: Servo[64].Type: the index must be 0 to 63"},
        {drives + "Servo[].Type=9", "the index must be"},
        {drives + "Servo[-1].Type=9", "the index must be"},
        {drives + "Servo[00].Type=77", "2 warning: Servo[00].Type: 77 is no documented"},
        {drives + "Servo[00].Tpye=9", "2 warning: Servo[00].Tpye is unknown. Did you mean Servo[00].Type?"},
        {drives + "Servo[00].Axis=3", "2 error: Servo[00].Axis: 3 is neither 1 nor 2"},
        {drives + "Servo[00].Resolution=1048576", "It is in bits"},
        {drives + "Servo[00].FeedbackType=3", "2 warning: Servo 0: EnDat"},
        {drives + "Servo[00].Type=91\nServo[00].Node=65",
         "3 error: Servo 0: type 91 needs a node from 1 to 64"},
        {drives + "Servo[00].Node=2\nServo[5].Node=2\nServo[5].Axis=1",
         "3 error: Servos 0 and 5 are both on node 2, axis 1"},
        {drives + "Servo[00].Speed_rpm=5", "2 error: Servo[00].Speed_rpm has no effect here"},
        {"[PLC_Configuration]\nCycle_Time_Program_01=1000", "2 warning"},
        {"[PLC_Configuration]\nCycle_Time_Program_02=300", "2 warning"},
        {"[PLC_Configuration]\nCycle_Time_Program_03=50", "2 error"},
        {"[PLC_Configuration]\nAutostart_PLC=yes", "2 error"},
        {"[DHCP]\nDNS=8.8.8.256", "2 error"},
        {"[DHCP]\nMask=255.0.255.0", "2 error"},
        {"[DHCP]\nMacAddress=00.0A.35", "2 error"},
        {"[DHCP]\nMacAddress=01.0A.35.01.02.04", "2 warning"},
        {"[DHCP]\nIPAddress=10.0.0.2\nMask=255.255.255.0\nGateway=10.0.1.1", "4 warning"},
        {"[Modbus]\nOffset=524288", "2 error"},
        {"[Modbus]\nOffset=6", "2 warning"},
        {"[Modbus]\nMultiplier=0", "2 error"},
        {"[Profinet]\nEnable=2", "2 error"},
        {"[Any]\nInterpolator[0].Buffer_Size=10", "2 error"},
        {"[Any]\nLog=-1", "2 error"},
        {"[ServoDesk]\nVersion=6", "2 error"},
        {"[ServoDesk]\nColour=red", "2 error: Colour is unknown. This section has Version, Stall_Limit_ms"},
        {"[ServoDesk_Limit]", "1 error: The section [ServoDesk_Limit] is unknown"},
        {limits + "Servo[03].Sped_rpm=5",
         "2 error: Servo[03].Sped_rpm is unknown. Did you mean Servo[03].Speed_rpm?"},
        {limits + "Servo[00].Speed_rpm=0", "2 error"},
        {limits + "Servo[00].Speed_rpm=nan", "2 error"},
        {limits + "Servo[00].Speed_rpm=1,500", "could mean 1.5 or 1500"},
        {limits + "Servo[00].Travel_Max_rev=1\nServo[00].Travel_Min_rev=1",
         "3 error: Servo 0: Travel_Min_rev, 1, must be below"},
        {std::string(motion::kLargestIniBytes + 1, '\n'), "1 error: The file is larger"},
    };
    for (const auto& [text, finding] : cases) {
        const std::string findings = iniFindingsOf(text);
        EXPECT_THAT(findings, HasSubstr(finding)) << text;
        EXPECT_EQ(std::ranges::count(findings, '\n'), 1) << findings;
    }
    EXPECT_THAT(messageOf(motion::parseTgmIni("?\nCycle_Time=1\n?", "a.ini")),
                testing::MatchesRegex("a.ini:1: [^\n]*\na.ini:3: [^\n]*"));
}

TEST(TgmIni, SaysNothingOfForeignKeysAndUnusedServos) {
    EXPECT_EQ(
        iniFindingsOf("[CNC]\nEnable=yes\nVersion=9\nA=1\nA=2\n[Servo_Configuration]\nServo[00].Name=X\n"
                      "Servo[00].Type=0\nServo[00].Node=0\nServo[01].Type=0\nServo[01].Node=0"),
        "");
}

TEST(TgmIni, TakesNewSettingsAndKeepsTheRest) {
    core::Settings settings = sampleIniSettings();
    EXPECT_EQ(motion::withSettings(sampleIni(), settings), sampleIni());
    EXPECT_EQ(motion::parseTgmIni(motion::withSettings("", settings), "a").value(), settings);
    EXPECT_EQ(motion::parseTgmIni(motion::withSettings(sampleIni(), {}), "a").value(), core::Settings{});

    settings.cycleUs = 500;
    settings.servos[1].limits.speedRpm.reset();
    settings.servos[2].limits.speedRpm = 0.1 + 0.2;
    EXPECT_EQ(motion::withSettings(sampleIni(), settings),
              replaced(replaced(sampleIni(), "=250 ;", "=500 ;"), "Servo[01].Speed_rpm=1500\n", "") +
                  "Servo[02].Speed_rpm=0.30000000000000004\n");

    settings.servos[2].outputPdo = 0x1702;
    EXPECT_THAT(motion::withSettings("", settings), testing::HasSubstr("Servo[02].PDO=0x1702"));
}

}  // namespace
}  // namespace servodesk::test
