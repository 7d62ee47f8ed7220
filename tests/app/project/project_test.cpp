#include <filesystem>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "app/project/machine.h"
#include "app/scope/acquisition.h"
#include "tests/support/paths.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Projects : public testing::Test {
protected:
    Projects() { std::filesystem::copy_file(sourcePath("tests/app/project/version-1.sdproj"), sample); }

    void open(const std::string& path) {
        const Result<Project> project = loadProject(path);
        ASSERT_TRUE(project) << project.error().message;
        machine.adopt(*project, path);
        bench.clock.advance(2s);
    }

    MachineAxis& connect(const std::string& address) {
        EXPECT_TRUE(machine.connect(address));
        bench.clock.advance(2s);
        return *machine.current();
    }

    static QJsonValue jsonOf(const std::string& path) {
        return QJsonDocument::fromJson(QByteArray::fromStdString(*readFile(path, kMebibyte))).object();
    }

    std::string errorFor(const std::string& content) {
        EXPECT_TRUE(writeFile(sample, R"({"format": "servodesk-project", )" + content + "}"));
        const Result<Project> project = loadProject(sample);
        return project ? "" : project.error().message;
    }

    TemporaryFolder folder;
    std::string sample = folder.path("line.sdproj");
    VirtualBench bench;
    Machine machine{bench.workbench};
};

TEST_F(Projects, AFileOfVersionOneOpensInObserveAndWritesNothing) {
    open(sample);
    ASSERT_EQ(machine.axes().size(), 3U);
    const MachineAxis& feed = *machine.current();
    EXPECT_EQ(feed.name(), "Feed");
    EXPECT_EQ(feed.device()->state(), Device::State::Connected);
    EXPECT_EQ(feed.device()->positionUnit().perTurn, 10);
    EXPECT_THAT(feed.acquisition()->channels(), ElementsAre("actual_position", "q_current"));
    EXPECT_EQ(toNumber(feed.parameterSets().at(0).parameters.values.at("speed_kp")), 12.5);
    EXPECT_EQ(toNumber(machine.axes()[2]->device()->reading("max_speed").value), 1500);

    EXPECT_FALSE(machine.isAnyControlled());
    EXPECT_FALSE(feed.controls()->status().enabled);
    EXPECT_THAT(bench.workbench.journal().entries(), IsEmpty());
    EXPECT_FALSE(machine.isModified());
}

TEST_F(Projects, SavingKeepsUnknownKeysAndAConnectionThatFailed) {
    open(sample);
    EXPECT_THAT(machine.axes()[1]->failure(), HasSubstr(folder.path("maps/missing.csv")));

    std::filesystem::create_directory(folder.path("copies"));
    ASSERT_TRUE(machine.save(folder.path("copies/line.sdproj"), {{"workspace", "setup"}}));
    const QJsonValue saved = jsonOf(folder.path("copies/line.sdproj"));
    EXPECT_EQ(saved["axes"][1]["device"].toString().toStdString(),
              "tga:sim?map=../maps/missing.csv&strict=1");
    EXPECT_EQ(saved["cams"][0]["name"].toString().toStdString(), "shear");
    EXPECT_EQ(saved["axes"][0]["limits"]["travelTurns"].toInt(), 40);
    EXPECT_TRUE(saved["axes"][0]["parameterSets"][0]["approvedBy"].isString());
    EXPECT_EQ(saved["layout"]["camEditor"]["zoom"].toInt(), 2);
    EXPECT_EQ(saved["layout"]["workspace"].toString().toStdString(), "setup");
}

TEST_F(Projects, OfflineEditsAreUnsavedUntilTheProjectHoldsThem) {
    open(sample);
    ASSERT_TRUE(bench.await(machine.axes()[2]->device()->write("speed_ki", 4.0)));
    EXPECT_TRUE(machine.isModified());
    EXPECT_THAT(unsavedWork(machine.axes()), ElementsAre(HasSubstr("Spare has offline edits")));

    ASSERT_TRUE(machine.save(sample, {}));
    EXPECT_THAT(unsavedWork(machine.axes()), IsEmpty());
    open(sample);
    EXPECT_EQ(toNumber(machine.axes()[2]->device()->reading("speed_ki").value), 4);
    EXPECT_EQ(toNumber(machine.axes()[2]->device()->reading("speed_kp").value), 30);
}

TEST_F(Projects, AnotherConnectionKeepsTheAxisInItsPlace) {
    open(sample);
    machine.reconnect(*machine.axes()[0], "tga-can:sim?node=1");
    const MachineAxis& feed = *machine.axes()[0];
    EXPECT_EQ(feed.address(), "tga-can:sim?node=1");
    EXPECT_EQ(feed.name(), "Feed");
    EXPECT_EQ(feed.parameterSets().size(), 1U);
    EXPECT_TRUE(machine.isModified());
}

TEST_F(Projects, WithoutAFileOnlyWhatWasTypedCountsAsModified) {
    MachineAxis& axis = connect("tga:sim");
    EXPECT_FALSE(machine.isModified());
    axis.describe("Lift", {"m", 0.2});
    EXPECT_TRUE(machine.isModified());
}

TEST_F(Projects, OneDriveIsNeverOpenedTwice) {
    connect("tga:sim");
    connect("tga:sim");
    EXPECT_EQ(machine.axes().size(), 1U);

    const std::string port = "tga:" + folder.path("absent-port");
    ASSERT_TRUE(machine.connect(port));
    EXPECT_FALSE(machine.connect(port + "?baud=9600"));
    EXPECT_TRUE(machine.checkConnection(port + "?baud=9600", machine.current()));
    EXPECT_FALSE(machine.checkConnection(port + "?baud=12", machine.current()));
}

TEST_F(Projects, ReleasingGivesUpControlAndPutsSettingsBack) {
    MachineAxis& axis = connect("tga:sim");
    ASSERT_TRUE(axis.device()->takeControl());
    ASSERT_TRUE(bench.await(axis.device()->write("mode", std::string("absolute_position"))));
    machine.stopAll();
    bench.clock.advance(1s);
    ASSERT_EQ(toText(*bench.await(axis.device()->read("mode"))), "digital_speed");

    EXPECT_THAT(bench.await(releaseAll(machine.axes())), IsEmpty());
    EXPECT_FALSE(axis.isControlled());
    EXPECT_EQ(toText(*bench.await(axis.device()->read("mode"))), "absolute_position");
}

TEST_F(Projects, BadContentIsRefusedWithItsPlace) {
    EXPECT_THAT(errorFor(R"("version": 2)"), HasSubstr("newer"));
    EXPECT_THAT(errorFor(R"("version": 1, "axes": {})"), HasSubstr("\"axes\" holds the wrong kind"));
    EXPECT_THAT(errorFor(R"("version": 1, "axes": [{"name": "X"}])"), HasSubstr("axis 1: It needs"));
    const std::string axis = R"("version": 1, "axes": [{"name": "X", "device": "tga:sim", )";
    EXPECT_THAT(errorFor(axis + R"("unit": {"name": "mm", "perTurn": 0}}])"), HasSubstr("above zero"));
    EXPECT_THAT(errorFor(axis + R"("parameterSets": [{"name": "Old"}]}])"), HasSubstr("set \"Old\""));
}

}  // namespace
}  // namespace servodesk::test
