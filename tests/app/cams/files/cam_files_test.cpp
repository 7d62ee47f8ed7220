#include "app/cams/files/cam_files.h"

#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "app/project/machine.h"
#include "protocols/base/text.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::cams {
namespace {

using camming::Row;
using camming::Table;
using test::messageOf;
using testing::AllOf;
using testing::HasSubstr;

class CamFiles : public testing::Test {
protected:
    std::string fileWith(const std::string& text, const std::string& name = "cam.csv") {
        EXPECT_TRUE(writeFile(folder.path(name), text));
        return folder.path(name);
    }
    Table tableOf(const std::string& text, const std::string& name = "cam.csv") {
        const Result<LoadedCam> cam = loadCam(fileWith(text, name));
        EXPECT_EQ(messageOf(cam), "") << text;
        return cam.value_or(LoadedCam()).design.table;
    }
    std::string errorOf(const std::string& text, const std::string& name = "cam.csv") {
        return messageOf(loadCam(fileWith(text, name)));
    }
    static CamDesign stored(const std::string& name) {
        return loadCam(test::sourcePath("tests/app/cams/files/" + name)).value().design;
    }

    test::TemporaryFolder folder;
    const Table clean = Table::of({{132, 100, 50}, {133, 1750, -200}, {136}});
};

TEST_F(CamFiles, ACsvAsPeopleSaveItLoadsLikeACleanOne) {
    for (const char* text : {
             "codeG,codeQm,codeQs,codeQma,codeQsa,codeM\n132,100,50,0,0,0\n133,1750,-200,0,0,0\n136,0,0,0,0,"
             "0\n",
             "\xEF\xBB\xBFsep=;\r\nShear, line "
             "2;;\r\n\r\nCODEG;codeqm;CodeQs\r\n132;100,0;50\r\n;;\r\n133;1750;-200\r\n136",
             "Sector\tCodeG\tCodeQm\tCodeQs\t\nS1\t132\t100\t50\tRun up\nS2\t133\t1750\t-200\tCut\n\n"
             "Sector\tCodeG\tCodeQm\tCodeQs\t\t\nS3\t136\t-\t-\tThe end\n",
             "Qs (Um),Note,G,code_Qm [Um]\n50,\"up, "
             "fast\",AZM,100\n\u2212200,,133,\"1,750\"\nn.u.,,END,\nTotal,,,1850\n",
             "codeG;codeQm;codeQs\n132;100;50\n133;1.750;-200\n136;;\nPrinted on 1 May\n",
             "codeG;codeQm;codeQs\n132;100,000;50,000\n133;1 750,000;-200,000\n136;0,000;0,000\n",
             "codeG,codeQm,codeQs\n132.000,100.000,5e1\n133.000,1750.000,-200.000\n# spare\n136.000\n",
             "Row|codeG|codeQm|codeQs\n3|136\n1|132|100|50\n2|133|1750|-200\n",
             "codeG,codeQm,codeQs\n-,Um,Um\n132,100,50\n#133,1,1\n133,1750,(200)\n136\n",
             "132,100,50\n133,1750,-200\n136\n",
             "```csv\ncodeG,codeQm,codeQs\n132,100,50\n133,1750,-200\n136\n```\n",
         }) {
        EXPECT_EQ(tableOf(text), clean) << text;
    }
}

TEST_F(CamFiles, ACsvThatCouldBeMisreadIsRefusedWithItsRow) {
    EXPECT_THAT(errorOf("codeG,codeQm\n132,100\n\n133,12.5\n"),
                AllOf(HasSubstr("cam.csv: Line 4, row 2: codeQm"), HasSubstr("not a whole number")));
    EXPECT_THAT(errorOf("codeG,codeQm\n132,2.000\n"), HasSubstr("could mean"));
    EXPECT_THAT(errorOf("codeG,codeQm\n132,100\n#DIV/0!,0\n136\n"), HasSubstr("row 2: codeG"));
    EXPECT_THAT(errorOf("codeG,codeQm\n132,100\nl36,0\n"), HasSubstr("row 2: codeG"));
    EXPECT_THAT(errorOf("codeG,codeQm\n132,100\n133,#REF!\n"), HasSubstr("row 2: codeQm"));
    EXPECT_THAT(errorOf("codeG,codeQm\n132,4294967396\n"),
                HasSubstr("row 1: codeQm: 4294967396 is out of range"));
    EXPECT_THAT(errorOf("codeG,codeQm,codeQs\n132,100,5,50\n"), HasSubstr("decimal comma"));
    EXPECT_THAT(errorOf("codeG,codeQm,codeOs\n132,100,50\n"), HasSubstr("\"codeOs\" is none of"));
    EXPECT_THAT(errorOf("codeG,codeQm,Qm\n132,100,50\n"), HasSubstr("twice"));
    EXPECT_THAT(errorOf("Row,codeG\n1,130\n1,136\n"), HasSubstr("Line 3, row 1"));
    EXPECT_THAT(errorOf("time,speed\n0,1\n"), HasSubstr("codeG"));
    EXPECT_THAT(errorOf(" \n"), HasSubstr("is empty"));

    std::string rows = "codeG\n";
    for (int row = 0; row < 128; ++row) {
        rows += "130\n";
    }
    EXPECT_EQ(tableOf(rows).usedRows(), 128);
    EXPECT_THAT(errorOf(rows + "136\n"), HasSubstr("row 129: a table has at most 128 rows"));
}

TEST_F(CamFiles, QclGivesEachDeviceItsCellsAndResolution) {
    const std::string path = fileWith(
        "CONST\n  CUT 1750\nMAIN:\n  AxisX:decpt = 1\n  AxisX:measure = 1000 ; 100 mm\n  AxisX:pulse=4096\n"
        "  AxisX:codeG1 = 132\n  axisx:CODEQM1\t=\t100\n  AxisX:codeQs1 = +50\n; AxisX:codeQs1 = 99\n"
        "  IF AxisX:codeG2 EQ 0\n  AxisX:codeG2 = 133\n  ENDIF\n  AxisX:codeQm2 = Cut\n  AxisX:codeQs2 = "
        "-200\n"
        "  AxisY:codeG128 = 136\n  glLength = AxisX:codeQm2\n  AxisX:codeG3 = 136\n  STARTCAM AxisX\n"
        "  WAIT NOT AxisX:st_camex\n  AxisX:setvel = AxisX:maxvel / 10\n",
        "task.mod");
    EXPECT_THAT(messageOf(loadCam(path)), HasSubstr("Name one: AxisX, AxisY"));
    const CamDesign x = loadCam(path, "axisx").value().design;
    EXPECT_EQ(x.table, clean);
    EXPECT_EQ(x.scales(), (camming::Scales{1000.0 / 4096, 1, 1}));
    EXPECT_EQ(loadCam(path, "AxisY").value().design.table.row(128), Row{136});
}

TEST_F(CamFiles, QclThatGivesNoOneTableIsRefusedWithItsLine) {
    const auto errorAfterOneLine = [this](const std::string& line) {
        return errorOf("AxisX:codeG1 = 132\n" + line + "\n", "cam.qcl");
    };
    EXPECT_THAT(errorAfterOneLine("AxisX:codeQm1 = ddlCodeQm[sbProgram, 1]"),
                AllOf(HasSubstr("Line 2, row 1: codeQm1"), HasSubstr("while the program runs")));
    EXPECT_THAT(errorAfterOneLine("AxisX:codeQm1 = 100 + 5"), HasSubstr("Line 2, row 1"));
    EXPECT_THAT(errorAfterOneLine("AxisX:codeG129 = 136"), HasSubstr("row 129"));
    EXPECT_THAT(errorAfterOneLine("AxisX:codeG1 = 131"), HasSubstr("132 in line 1"));
    EXPECT_THAT(errorAfterOneLine("AxisX:codeOm1 = 5"), HasSubstr("Line 2: a sector has no cell"));
    EXPECT_THAT(errorAfterOneLine("AxisX:codeQm1 100"), HasSubstr("Line 2"));
    EXPECT_THAT(errorAfterOneLine("codeQm1 = 100"), HasSubstr("Line 2"));
    EXPECT_THAT(errorOf("WAIT 1\n", "cam.qcl"), HasSubstr("holds no cam"));
}

TEST_F(CamFiles, ATableWithErrorsComesBackFromEveryForm) {
    CamDesign design{.name = "Two\nlines", .deviceName = "Knife"};
    design.table = Table::of({{133, -26, 1'000'000, 3, -4, -2'147'483'647}, {}, {137, 200}, {999}});
    design.table.row(128) = {137, 128};
    for (const char* name : {"cam.sdcam", "cam.CSV", "cam.qcl", "cam.txt"}) {
        EXPECT_EQ(messageOf(saveCam(folder.path(name), design)), "");
        EXPECT_TRUE(isCamFile(folder.path(name))) << name;
        EXPECT_EQ(loadCam(folder.path(name)).value().design.table, design.table) << name;
    }
    EXPECT_THAT(readTextFile(folder.path("cam.qcl"), kMebibyte).value(),
                AllOf(testing::StartsWith("; Two\n; lines\n"),
                      HasSubstr("\nKnife:codeG1 = 133\nKnife:codeQm1 = -26\n")));
    EXPECT_FALSE(isCamFile(fileWith("time,g,m\n0,1,2\n")));
    EXPECT_FALSE(isCamFile(test::sourcePath("tests/app/project/version-1.sdproj")));
}

TEST_F(CamFiles, FilesOfVersionOneOpenAndAreSavedWhole) {
    const CamDesign sectors{"Carriage",
                            "Line 2",
                            {"mm", 1000, 4096},
                            {"in", 500, 2000},
                            1,
                            {200, 1500, 20000, 9000, 1e6, -5, 195},
                            500,
                            2,
                            "Saw",
                            Table::of({{150, 1000, 500, 400, 400, 1000}, {135, 400, 100}, {136}})};
    const CamDesign gear{.name = "Shear",
                         .gear = GearCam{{{GearLaw::Line, 150, 150}, {GearLaw::Polynomial5, 350, -150, 0.25}},
                                         {2000, 2048, 512.5}}};
    EXPECT_EQ(stored("version-1.sdcam"), sectors);
    EXPECT_EQ(stored("version-1-gear.sdcam"), gear);
    for (const CamDesign& design : {sectors, gear}) {
        EXPECT_TRUE(saveCam(folder.path("cam.sdcam"), design));
        EXPECT_EQ(loadCam(folder.path("cam.sdcam")).value().design, design);
    }
    for (const char* name : {"gear.csv", "gear.qcl"}) {
        EXPECT_THAT(messageOf(saveCam(folder.path(name), gear)), HasSubstr("CAMMING4 has none of the laws"));
    }
}

TEST_F(CamFiles, ADamagedFileOfOurOwnNamesTheCause) {
    const auto errorWith = [this](const std::string& keys) {
        return errorOf(R"({"format": "servodesk-cam", )" + keys + "}", "cam.sdcam");
    };
    EXPECT_THAT(errorWith(R"("version": 2)"), HasSubstr("newer ServoDesk"));
    EXPECT_THAT(errorWith(R"("version": 1, "rows": [{}, {"codeQm": 1.5}])"), HasSubstr("Row 2: \"codeQm\""));
    EXPECT_THAT(errorWith(R"("version": 1, "rows": [[132, 100]])"), HasSubstr("Row 1: "));
    EXPECT_THAT(
        errorWith(R"("version": 1, "rows": [)" + join(std::vector<std::string>(129, "{}"), ",") + "]"),
        HasSubstr("Row 129: there may be at most 128"));
    EXPECT_THAT(errorWith(R"("version": 1, "slave": {"pulse": 0})"), HasSubstr("pulse"));
    EXPECT_THAT(errorWith(R"("version": 1, "limits": {"speed": "fast"})"), HasSubstr("\"speed\""));
    EXPECT_THAT(errorWith(R"("version": 1, "gear": {"segments": [{"law": "spline"}]})"),
                HasSubstr("Segment 1: there is no law \"spline\""));
    EXPECT_THAT(errorWith(R"("version": 1, "rows": [{)"), HasSubstr("cut short"));
}

TEST_F(CamFiles, AStoredProjectGainsCamsAndKeepsAllElse) {
    test::VirtualBench bench;
    Machine machine(bench.workbench);
    const std::string old = test::sourcePath("tests/app/project/version-1.sdproj");
    machine.adopt(loadProject(old).value(), old);
    EXPECT_TRUE(machine.cams().empty());
    EXPECT_THAT(messageOf(loadCam(old)), HasSubstr("holds no cam"));
    const std::string path = folder.path("line.sdproj");
    EXPECT_TRUE(machine.save(path, {}));
    const std::string without = readFile(path, kMebibyte).value();

    const ProjectCams two = withCam(withCam({}, {.name = "Carriage"}), stored("version-1-gear.sdcam"));
    machine.setCams(withCam(two, stored("version-1.sdcam")));
    EXPECT_TRUE(machine.isModified());
    EXPECT_TRUE(machine.save(path, {}));
    machine.clear();
    EXPECT_TRUE(machine.cams().empty());
    machine.adopt(loadProject(path).value(), path);
    ASSERT_EQ(machine.cams().size(), 2U);
    EXPECT_EQ(*machine.cams()[0], stored("version-1.sdcam"));
    EXPECT_EQ(loadCam(path, "Shear").value().design, stored("version-1-gear.sdcam"));

    machine.setCams({});
    EXPECT_TRUE(machine.save(path, {}));
    EXPECT_EQ(readFile(path, kMebibyte).value(), without);
}

}  // namespace
}  // namespace servodesk::cams
