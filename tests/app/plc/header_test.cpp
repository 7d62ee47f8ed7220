// The public header is a promise: a library that was built with it must keep working.
#include <map>

#include "app/motion/plc/plc_library.h"
#include "app/motion/registers.h"
#include "protocols/base/text.h"
#include "tests/app/plc/plc_build.h"
#include "tests/support/messages.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

struct HeaderBlock {
    const char* type;
    const char* prefix;  ///< of its registers' names in the core
    /// NAME@OFFSET:TYPE, from TG Motion's manuals. TYPE is u, i or d, and a name with [n] is an array's last.
    const char* members;
};

constexpr std::array kHeaderBlocks{
    HeaderBlock{
        "TGM_SERVO", "Servo[0].",
        "Number@0:u Node@4:u Axe@8:u Type@12:u Resolution@16:u SerialNumber@20:i Control@24:u Status@28:i "
        "Mode@32:i Error@36:u EtherCATState@40:u DigitalIn@44:u DigitalOut@48:u TorqueFeedForward@52:i "
        "ControlWord@56:u StatusWord@60:u SysTimeDifference@64:u ECATBusPosition@84:u ResolutionBits@88:u "
        "FeedbackType@96:i Revision@100:i WritePosition@464:d Position@472:d RefPosition@480:d "
        "ExtPosition@488:d Offset@496:d Correction@504:d PositionError@512:d WriteSpeed@520:d Speed@528:d "
        "LimitCurrent@536:d Current@544:d MaxCurrent@552:d AnalogIn@560:d WriteAcc@568:d "
        "AccMaxTorqueFeedForward@576:d Pg.Acc@1296:d Pg.Dec@1304:d Pg.APos@1312:d Pg.DPos@1320:d "
        "Pg.ASpeed@1328:d Pg.PosSpeed@1336:d Pg.Speed@1344:d Pg.Mode@1432:u Pg.Rdy@1436:u Pg.Type@1440:u "
        "Pg.Jerklimitation@1444:u SDO.Control@1496:u SDO.Status@1500:i SDO.NumberByte@1504:u "
        "SDO.Index@1508:u SDO.SubIndex@1512:u SDO.Data@1516:i GEAR.Position@1520:d GEAR.CamPosition@1528:d "
        "GEAR.Offset@1536:d GEAR.Shift@1544:d GEAR.ActualShift@1552:d GEAR.IncShift@1560:d GEAR.IncIn@1568:d "
        "GEAR.CamIncPosition@1576:d GEAR.CamScale@1584:d GEAR.SourceNumber@1656:u GEAR.SourcePosition@1660:u "
        "GEAR.Mode@1664:u GEAR.In@1668:i GEAR.Out@1672:i GEAR.ActualIn@1676:i GEAR.CamLine@1680:u "
        "GEAR.CamLen@1684:u GEAR.CamType@1688:u GEAR.CamTab@1692:u GEAR.CamExpControl@1696:u "
        "GEAR.CamExpLine1@1700:u GEAR.CamExpLine2@1704:u GEAR.CamExpAddress1@1708:u "
        "GEAR.CamExpAddress2@1712:u Cnc.Number@1776:u Cnc.NumberAxes@1780:u Capture.Control@1792:u "
        "Capture.Typ_ExtCapture@1796:u Capture.Offset@1800:u Capture.IData@1804:i Capture.PPosition@1824:d "
        "Capture.NPosition@1832:d Capture.PExt_Position@1840:d Capture.NExt_Position@1848:d "
        "Capture.Write_Position@1856:d Capture.DData@1864:d Capture.Zero_Position@1872:d "
        "Command.Control@1920:i Command.Par[14]@2040:d"},
    HeaderBlock{"TGM_DIO", "Dio[0].",
                "Number@0:u Node@4:u Type@8:u Control@12:u Status@16:u Error@20:u InBytes@24:u In[15]@88:u "
                "OutBytes@92:u Out[15]@156:u AICount@160:u AI[15]@224:i AOCount@228:u AO[15]@292:i "
                "EtherCATState@332:u SDO.Control@336:u SDO.Data@356:i"},
    HeaderBlock{
        "TGM_SYSTEM", "System.",
        "Life_Tick@0:u Compatibility_Id@4:u Memory_Id@8:u Cnc_Id@12:u Product_Id@16:u Memory_Count@20:u "
        "Memory_Size[12]@72:u Servo_Count@1188:u Dio_Count@1192:u Servo_Tick@1216:u Cycle_Time@1220:u "
        "Servo_Time@1224:u Servo_Time_Max@1228:u Period@1280:u Period_Min@1284:u Period_Max@1288:u "
        "Latency@1292:u Packet_Errors@1352:u Found_Total_Number_Of_ECAT_Devices@2416:u "
        "Timer_Up[63]@4476:u Timer_Down[63]@4732:u"},
    HeaderBlock{
        "TGM_SYSTEM", nullptr,
        "Interpolator_Count@1200:u Program[0].Set@1232:u Program[1].Time@1248:u Program[3].Time_Max@1276:u"},
    HeaderBlock{
        "TGM_INTERPOLATOR", "Interpolator[0].",
        "Number@0:u Number_Axes@4:u Buffer_Size@8:u Command@12:i Command_Parameter[11]@60:i "
        "Command_Status@64:i "
        "Status@68:u Act_Part@72:u M_Func@80:u Act_G_Func@84:u Act_M_Func@88:u Last_Cont_M_Func@92:u "
        "Run_Flag@96:u Tool_Number@100:u Orig_Position[0]@376:d Position[0]@456:d PositionInc[0]@536:d "
        "Backlash[0]@616:d Offset[0]@696:d Speed[0]@776:d Ratio[0]@856:d M_Function_Parameter[25]@1136:d "
        "Rel_Speed@1192:d "
        "Set_Speed@1200:d Act_Speed@1208:d Move_Distance@1216:d"},
    // ServoDesk's own, as layout 1 has them.
    HeaderBlock{
        "TGM_GUARD", "Servo[0].Guard.",
        "TravelMin@0:d TravelMax@8:d SpeedLimit@16:d AccLimit@24:d ErrorLimit@32:d StopRamp@40:d State@48:u "
        "Cause@52:u"},
    HeaderBlock{
        "TGM_INTERPOLATOR", "Interpolator[0].",
        "SpeedLimit[0]@1792:d AccLimit[0]@1872:d Work@1952:d WorkMax@1960:d Line@1968:u Cause@1972:u"},
    HeaderBlock{"TGM_SERVODESK", nullptr, "Is_Stepped@8:u Guard[1].State@176:u"},
    HeaderBlock{"TGM_SERVO", nullptr, "Pg.Move_Count@1428:u"},
};

TEST(PlcHeader, EveryMemberIsWhereTheManualAndTheCoreHaveIt) {
    const std::map<char, std::pair<std::string, core::RegisterType>> types{
        {'u', {"uint32_t", core::RegisterType::U32}},
        {'i', {"int32_t", core::RegisterType::I32}},
        {'d', {"double", core::RegisterType::F64}}};
    std::string checks =
        "#define AT(T, m, n, t) _Static_assert(offsetof(T, m) == n && _Generic(((T*)0)->m, t: 1, default: "
        "0), #m);\n"
        "#define SLOT(m, n) _Static_assert(offsetof(PLC_DATA, m) == n * sizeof(void*), #m);\n"
        "SLOT(structSize, 0) SLOT(pSystem_Memory, 1) SLOT(pData_Memory, 2) SLOT(pOsc_Memory, 3) "
        "SLOT(pCam_Memory, 4)"
        "SLOT(pServo_Memory, 5) SLOT(pDio_Memory, 6) SLOT(pInterpolator_Memory, 7) "
        "SLOT(pInterpolatorGetPosition, 9)"
        "SLOT(pCNCExMemory, 10) SLOT(pServoDesk, 11) SLOT(pGeneralMemory, 13) SLOT(pReciveDataCan1, 15)"
        "SLOT(pGetFunctionOrInfo, 16) SLOT(functions.pRtWprintf_String_Severity, 17) "
        "SLOT(functions.pSleepFt, 18)"
        "SLOT(functions.pCAN_Transmit, 19) SLOT(functions.pCAN_TransmitRemote, 20)\n";
    for (const auto& [type, prefix, members] : kHeaderBlocks) {
        for (const std::string& member : split(members, ' ')) {
            const std::string name = member.substr(0, member.find('@'));
            const int offset = std::stoi(member.substr(name.size() + 1));
            const auto& [spelled, inCore] = types.at(member.back());
            checks += "AT(" + join({type, name, std::to_string(offset), spelled}, ", ") + ")\n";
            if (prefix != nullptr) {
                const core::Register where = motion::findRegister(prefix + name).value().where;
                EXPECT_EQ(where.offset, offset) << name;
                EXPECT_EQ(where.type, inCore) << name;
            }
        }
    }
    PlcBuilder().build({.before = checks});
}

TEST(PlcHeader, IsCleanCAndCppAndStampsTheLibrary) {
    PlcBuilder builder;
    for (const std::string compiler : {"cc -std=c99", "c++ -x c++ -std=c++11 -fvisibility=hidden",
                                       "c++ -x c++ -std=c++20 -flto -s -Wl,--gc-sections"}) {
        const std::string library =
            builder.compile(PlcBuilder::sourceOf({.program04 = "tgm_start_move(&S[0]); D(1) = 2;"}),
                            compiler + " -shared -fPIC -O2 -Wall -Wextra -Wpedantic -Wconversion -Werror");
        EXPECT_EQ(messageOf(motion::checkPlcLibrary(library)), "") << compiler;
    }
}

TEST(PlcLibrary, IsRefusedWithTheCause) {
    PlcBuilder builder;
    const std::string whole = PlcBuilder::sourceOf({});
    const std::string bare =
        "int Program_Ini(void* p) { return 1; } int Program_01(void* p) { return 1; }"
        "int Program_02(void* p) { return 1; } int Program_03(void* p) { return 1; }"
        "int Program_04(void* p) { return 1; }";
    const std::string bytes = readFile(builder.compile(whole), kMebibyte).value();
    std::string forArm = bytes;
    forArm[18] = 40;
    const std::vector<std::pair<std::string, std::string>> cases{
        {builder.compile(replaced(whole, "Program_03", "Other")), "lacks entry points: Program_03. A PLC"},
        {builder.compile(bare, "c++ -x c++ -shared -fPIC"), "C++ must include"},
        {builder.compile(bare), "not built with servodesk_plc.h"},
        {builder.compile(bare + "const unsigned ServoDesk_PLC_Layout = 7;"), "for layout 7"},
        {builder.compile(whole, "cc -c"), "object file"},
        {builder.compile(whole + "int main(void) { return 0; }", "cc -rdynamic"), "is a program"},
        {builder.folder.write("arm.so", forArm), "another architecture: ARM,"},
        {builder.folder.write("short.so", bytes.substr(0, bytes.size() - 10)), "cut short"},
        {builder.folder.write("a.tgm", "MZ..."), "for Windows"},
        {builder.folder.write("empty.so", ""), "not a shared library"},
        {builder.folder.path("absent.so"), "absent.so"}};
    for (const auto& [path, cause] : cases) {
        EXPECT_THAT(messageOf(motion::checkPlcLibrary(path)), HasSubstr(cause));
    }
}

}  // namespace
}  // namespace servodesk::test
