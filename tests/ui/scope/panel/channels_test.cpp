#include <QComboBox>
#include <QDialog>
#include <QtTest/qtestmouse.h>

#include "app/files/file_io.h"
#include "app/scope/acquisition.h"
#include "tests/ui/scope/panel/scope_fixture.h"
#include "ui/parameters/parameter_table.h"
#include "ui/shell/project_actions.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class ScopeChannels : public ScopeWindow {
protected:
    ui::ParameterTable& gridAt(const std::string& name) {
        pick("showParameters");
        auto& grid = find<ui::ParameterTable>(window, "parameterTable");
        grid.showParameter(name);
        return grid;
    }

    void dragToThePlot(const std::string& name) {
        const ui::ParameterTable& grid = gridAt(name);
        QWidget& cells = *grid.viewport();
        const QPoint start = grid.visualRect(grid.currentIndex()).center();
        const auto moveTo = [&cells](QPoint point) {
            QMouseEvent move(QEvent::MouseMove, point, cells.mapToGlobal(point), Qt::NoButton, Qt::LeftButton,
                             {});
            QCoreApplication::sendEvent(&cells, &move);
            processEvents();
        };
        QTest::mousePress(&cells, Qt::LeftButton, {}, start);
        moveTo(start + QPoint(0, 60));
        const QPoint end = cells.mapFromGlobal(view().mapToGlobal(view().rect().center()));
        moveTo(end);
        QTest::mouseRelease(&cells, Qt::LeftButton, {}, end);
    }

    void saveSetAs(const QString& name) {
        click(window, "scopeChannelSets");
        pickFromMenu("Save these");
        enter(find(window, "channelSetName"), name);
        processEvents();
    }
};

TEST_F(ScopeChannels, ParametersAndBitsOfTwoDevicesAreDraggedOntoOneTimeAxis) {
    open("tga:sim");
    dragToThePlot("dc_bus");
    dragToThePlot("inputs");
    pickFromMenu("Digital inputs: ");
    pick("toggleScope");
    open("tgz:sim");
    dragToThePlot("Axis2.aSpeed");
    EXPECT_THAT(chosen(),
                testing::IsSupersetOf({"Axis 1/dc_bus", "Axis 1/inputs.0", "Drive 1/Axis2.aSpeed"}));
    EXPECT_THAT(rowsOf("scopeChannels"), Contains(HasSubstr("Axis 1: Actual speed")));

    press("scopeRun");
    pass(2s);
    const std::shared_ptr<const Capture> both = scope().capture();
    const Channel* bit = ui::findChannel(both.get(), "Axis 1/inputs.0");
    const Channel* speed = ui::findChannel(both.get(), "Drive 1/Axis2.aSpeed");
    ASSERT_TRUE(bit != nullptr && speed != nullptr);
    EXPECT_TRUE(bit->isDigital);
    EXPECT_NEAR(toSeconds(bit->trace.timeSpan()->to), toSeconds(speed->trace.timeSpan()->to), 0.2);
    EXPECT_GE(channels().width(), channels().neededWidth()) << "no name is cut";
    click(window, "scopeAnalysis");
    EXPECT_EQ(measured("Axis 1: DC bus", "Unit"), "V");

    window.machine().axes().front()->describe("Feed", {});
    EXPECT_THAT(chosen(), Contains("Feed/dc_bus"));
    pick("disconnect");
    pass(1s);
    EXPECT_TRUE(session().isRunning());
    EXPECT_THAT(text("scopeMessage"), HasSubstr("Drive 1"));
}

TEST_F(ScopeChannels, TheKeyboardAddsAndRemovesOne) {
    open("tga:sim");
    ui::ParameterTable& grid = gridAt("dc_bus");
    grid.setFocus();
    pressKey(grid, Qt::Key_O, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(chosen().back(), "Axis 1/dc_bus");
    EXPECT_THAT(window.machine().current()->acquisition()->channels(), Contains("dc_bus"))
        << "a test records it";
    pressKey(grid, Qt::Key_B, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_THAT(text("scopeMessage"), HasSubstr("has no bits"));

    channels().setCurrentItem(channels().findItems("DC bus", Qt::MatchStartsWith).at(0));
    pressKey(channels(), Qt::Key_Delete);
    EXPECT_THAT(chosen(), Not(Contains("Axis 1/dc_bus")));
}

TEST_F(ScopeChannels, TheChooserFindsBitsByNameAndRefusesAThirtyThirdChannel) {
    open("tga:sim");
    open("tgz:sim");
    pick("toggleScope");
    click(window, "scopeAddChannels");
    enter(find(window, "chooserSearch"), "axis 1 faults resolver");
    EXPECT_THAT(chosen().back(), testing::StartsWith("Axis 1/faults."));

    type(find(window, "chooserSearch"), "axis2");
    auto& tree = find<QTreeWidget>(window, "chooserTree");
    for (int row = 0; row < 40; ++row) {
        tree.topLevelItem(row)->setCheckState(0, Qt::Checked);
    }
    EXPECT_EQ(chosen().size(), 32U);
    EXPECT_EQ(tree.topLevelItem(39)->checkState(0), Qt::Unchecked);
    EXPECT_THAT(text("chooserNote"), HasSubstr("32 channels at most"));
}

TEST_F(ScopeChannels, TheyFollowTheAxisInFrontUntilTheUserChooses) {
    open("tga:sim");
    open("tgz:sim");
    EXPECT_THAT(chosen(), testing::Each(testing::StartsWith("Drive 1/")));
    window.machine().setCurrent(window.machine().axes().front());
    check("scopeChannels", "DC bus");
    const std::vector<std::string> own = chosen();
    EXPECT_THAT(own, Contains("Axis 1/dc_bus"));
    window.machine().setCurrent(window.machine().axes().back());
    EXPECT_EQ(chosen(), own);
}

TEST_F(ScopeChannels, TheTriggerTakesLevelsInTheChannelsUnitAndMarksThem) {
    open("tga:sim");
    click(window, "scopeTrigger");
    chooseIn("triggerKind", "Window");
    chooseIn("triggerSignal", "Actual speed");
    EXPECT_EQ(text("triggerHighUnit"), "rpm");
    type(find(window, "triggerLow"), "-12,5");
    enter(find(window, "triggerHigh"), "fast");
    EXPECT_THAT(text("problem"), HasSubstr("Condition 1. Upper edge"));
    type(find(window, "triggerHigh"), "40");
    click(window, "triggerAdd");
    processEvents();
    QWidget& second = *window.findChildren<QWidget*>("triggerRow").at(1);
    choose(find<QComboBox>(second, "triggerSignal"), "Another signal or bit…");
    enter(find(window, "chooserSearch"), "inputs.1");
    processEvents();
    chooseIn("triggerCombination", "All of them (AND)");
    chooseIn("triggerMode", "Auto");
    enter(find(window, "triggerHoldOff"), "0.25");
    ASSERT_EQ(openDialog(), nullptr);

    const ScopeSetup setup = session().setup();
    EXPECT_THAT(setup.rules,
                ElementsAre(TriggerRule{{"Axis 1", "actual_speed"},
                                        {.test = trigger::Test::Enters, .low = -12.5, .high = 40}},
                            TriggerRule{{"Axis 1", "inputs.1"}, {.test = trigger::Test::Sets}}));
    EXPECT_EQ(setup.combination, trigger::Combination::All);
    EXPECT_EQ(setup.holdOffS, 0.25);
    press("scopeRun");
    pass(8s);
    const std::vector<ui::LevelMark> levels = view().content().levels;
    ASSERT_EQ(levels.size(), 2U);
    EXPECT_EQ(levels[0].channel, "actual_speed");
    EXPECT_EQ(levels[1].value, 40);
}

TEST_F(ScopeChannels, ANamedSetOutlastsTheProgramAndServesAnotherDrive) {
    scope().keepChannelSetsIn(folder.path("sets.json"));
    open("tga:sim");
    check("scopeChannels", "DC bus");
    chooseIn("scopeMode", "Normal");
    click(window, "scopeLanes");
    pickFromMenu("A lane for each channel");
    saveSetAs("Supply");

    VirtualBench laterBench;
    ui::MainWindow later(laterBench.workbench, ui::Preferences());
    later.instruments().scope().keepChannelSetsIn(folder.path("sets.json"));
    showWindow(later);
    ASSERT_TRUE(later.projectActions().open("tga:sim"));
    later.machine().current()->describe("Spindle", {});
    advance(laterBench.clock, 1s);
    click(later, "scopeChannelSets");
    pickFromMenu("Supply");
    const ScopeSetup& setup = later.instruments().scope().session().setup();
    EXPECT_EQ(setup.channels.back(), (SignalRef{"Spindle", "dc_bus"}));
    EXPECT_EQ(setup.mode, ScopeMode::Normal);
    EXPECT_EQ(find<ui::ScopeView>(later, "scopeView").setup().laneMode, ui::LaneMode::PerChannel);
}

TEST_F(ScopeChannels, ADamagedFileOfSetsIsNamedAndLeftAlone) {
    ASSERT_TRUE(writeFile(folder.path("sets.json"), "{"));
    scope().keepChannelSetsIn(folder.path("sets.json"));
    open("tga:sim");
    click(window, "scopeChannelSets");
    ASSERT_NE(openDialog(), nullptr);
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("sets.json"));
    EXPECT_EQ(readFile(folder.path("sets.json"), kMebibyte).value(), "{");
}

TEST_F(ScopeChannels, TheProjectKeepsThePresentSet) {
    open("tga:sim");
    enter(find(window, "scopeSearch"), "inputs.2");
    chooseIn("scopeDuration", "5 s");
    const ScopeSetup saved = session().setup();
    pick("saveProjectAs");
    chooseFile(folder.path("line.sdproj"));
    pick("closeProject");
    EXPECT_EQ(session().setup(), ScopeSetup());
    open(folder.path("line.sdproj"));
    EXPECT_EQ(session().setup(), saved);
    EXPECT_EQ(chosen().back(), "Axis 1/inputs.2");
    EXPECT_FALSE(window.machine().isModified());
    chooseIn("scopeMode", "Single");
    EXPECT_TRUE(window.machine().isModified()) << "closing must ask before the set-up is lost";
}

TEST_F(ScopeChannels, AnOlderProjectBringsItsAxissChannels) {
    ASSERT_TRUE(writeFile(folder.path("old.sdproj"), R"({"format": "servodesk-project", "version": 1,
        "axes": [{"name": "Feed", "device": "tga:sim", "scopeChannels": ["actual_position", "q_current"]}]})"));
    open(folder.path("old.sdproj"));
    EXPECT_THAT(chosen(), ElementsAre("Feed/actual_position", "Feed/q_current"));
    EXPECT_FALSE(window.machine().isModified());
}

}  // namespace
}  // namespace servodesk::test
