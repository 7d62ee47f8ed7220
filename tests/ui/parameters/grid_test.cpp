#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLineEdit>
#include <QTreeWidget>

#include "app/tgz/tgz_device.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/ui/parameters/grid_fixture.h"
#include "ui/qt_text.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Grid : public GridTest {
protected:
    void chooseGroup(const QString& name) {
        auto& tree = find<QTreeWidget>(window, "groupTree");
        tree.setCurrentItem(tree.findItems(name, Qt::MatchExactly | Qt::MatchRecursive).at(0));
    }

    void showOnly(const QString& kind) {
        search({});
        choose(find<QComboBox>(window, "onlyChanged"), kind);
        settle();
    }

    std::string details() { return label("parameterDetails").toStdString(); }
};

TEST_F(Grid, ATgzOpensOnItsParametersWithBothAxesSideBySide) {
    openControlled("tgz:sim");
    ASSERT_TRUE(grid().isVisible());
    set("Axis2.V-K", "4321");
    EXPECT_EQ(inDrive("Axis2.V-K"), "4321");
    EXPECT_NE(inDrive("V-K"), "4321");

    const QModelIndex first = cellOf("V-K");
    EXPECT_EQ(first.data().toString().toStdString(), inDrive("V-K"));
    EXPECT_EQ(first.siblingAtColumn(Model::Ram + 1).data().toString(), "4321");
    EXPECT_EQ(first.siblingAtColumn(Model::Unit).data().toString(), "mA/1000 rpm");
    EXPECT_EQ(grid().spanOf(first), grid().visualRect(first));
    EXPECT_TRUE(grid().isColumnHidden(Model::Ram + 2));

    const QModelIndex wide = cellOf("C-ID");
    EXPECT_EQ(grid().spanOf(wide).width(),
              grid().columnWidth(Model::Ram) + grid().columnWidth(Model::Ram + 1));
    EXPECT_EQ(wide.siblingAtColumn(Model::Range).data().toString(), "1 to 65535");
    EXPECT_EQ(textOf("C-IPAddress", Model::Default), "192.168.1.200");
    EXPECT_EQ(textOf("C-Type1"), "TGZD");
}

TEST_F(Grid, TheModelKeepsQtsRulesThroughFiltersWritesAndNewDictionaries) {
    openControlled("tgz:sim");
    static int complaints = 0;
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext& context, const QString&) {
            complaints += QByteArray(context.category) == "qt.modeltest" ? 1 : 0;
        });
    search("V-T");
    {
        const QAbstractItemModelTester tester(&grid().parameters(),
                                              QAbstractItemModelTester::FailureReportingMode::Warning);
        grid().parameters().setFilter({.groups = {0}});
        grid().parameters().setFilter({.words = "nothing like it"});
        grid().parameters().setFilter({.words = "V-Ti", .changed = Model::Changed::SinceConnecting});
        EXPECT_TRUE(bench.await(device().write("V-Ti", std::int64_t{9000})));
        processEvents();
        EXPECT_THAT(labels(), ElementsAre("V-Ti"));
        EXPECT_TRUE(bench.await(device().useOption("firmware", "older")));
        settle();
    }
    qInstallMessageHandler(usual);
    EXPECT_EQ(complaints, 0);
}

TEST_F(Grid, SearchFindsANameAnIndexARegisterNumberOrText) {
    open("tgz:sim");
    for (const char* words :
         {"d-mode", "3/3", "4/3", "0x2303", "2403", "2303:0", "which SET-POINT follows"}) {
        search(words);
        EXPECT_EQ(labels().at(0), "D-Mode") << words;
    }
    search("19/37");
    EXPECT_THAT(labels(), ElementsAre("aDriveStatus"));
    EXPECT_THAT(label("parameterCount").toStdString(), testing::StartsWith("1 of "));
    pressKey(find(window, "parameterSearch"), Qt::Key_Down);
    EXPECT_TRUE(grid().hasFocus());
    EXPECT_THAT(details(), HasSubstr("19/37"));
    EXPECT_THAT(details(), HasSubstr("read-only"));
}

TEST_F(Grid, AGroupHasItsBandAndASearchLooksBeyondIt) {
    open("tgz:sim");
    chooseGroup("Position controller");
    EXPECT_EQ(grid().parameters().rowAt(0), nullptr);
    EXPECT_EQ(grid().model()->index(0, 0).data().toString(), "Position controller");
    EXPECT_THAT(labels(), testing::Each(testing::StartsWith("P-")));
    search("M-Inull");
    EXPECT_EQ(labels().at(0), "M-Inull");
}

TEST_F(Grid, FavouritesAndTheWatchListOutliveTheProgram) {
    ui::ParameterMemory::instance().open(ui::qt(folder.path("window.ini")));
    open("tgz:sim");
    clickCell(cellOf("V-K", Model::Label), 8);
    clickCell(cellOf("VoltDCLink", Model::Label));
    pressKey(grid(), Qt::Key_W, Qt::ControlModifier | Qt::ShiftModifier);

    ui::MainWindow later(bench.workbench, ui::Preferences(folder.path("window.ini")));
    showWindow(later);
    ASSERT_TRUE(later.projectActions().open("tgz:sim?axes=1"));
    settle();
    auto& tree = find<QTreeWidget>(later, "groupTree");
    tree.setCurrentItem(tree.topLevelItem(1));
    const Model& model = find<ui::ParameterTable>(later, "parameterTable").parameters();
    ASSERT_EQ(model.shownCount(), 1U);
    EXPECT_TRUE(model.indexOf("V-K").isValid());
    EXPECT_THAT(visibleText(find(later, "axesPanel")), HasSubstr("VoltDCLink"));
}

TEST_F(Grid, OnlyChangedFollowsTheValuesAndNeverClosesAnEditor) {
    openControlled("tgz:sim");
    showOnly("Changed since connecting");
    EXPECT_THAT(labels(), IsEmpty());
    // As another tool would, to a row that has never been on show.
    const ParameterRef gain = device().dictionary().find("Axis2.P-K");
    ASSERT_TRUE(bench.await(device().link().write(gain, std::int64_t{777}, {})));
    showOnly("Changed since connecting");
    EXPECT_THAT(labels(), ElementsAre("P-K"));

    QWidget& editor = edit("Axis2.P-K");
    type(editor, "12");
    ASSERT_TRUE(bench.await(
        device().write("Axis2.P-K", window.machine().current()->settingsAsFound().at("Axis2.P-K"))));
    advance(bench.clock, 4s);
    EXPECT_EQ(find<QLineEdit>(grid(), "ramEditor").text(), "12");
    clickCell(grid().currentIndex().siblingAtColumn(Model::Label));
    settle();
    EXPECT_THAT(labels(), IsEmpty());
    EXPECT_EQ(writes().size(), 1U);

    showOnly("Changed from default");
    EXPECT_THAT(labels(), testing::Not(testing::Contains("C-SetCycleTime")));
    ASSERT_TRUE(bench.await(device().write("C-SetCycleTime", std::int64_t{1000})));
    settle();
    EXPECT_THAT(labels(), testing::Contains("C-SetCycleTime"));
}

TEST_F(Grid, NothingDoubtfulReachesTheDrive) {
    openControlled("tgz:sim");
    for (const char* text : {"", "1,500", "1.5", "12abc", "70000", "0"}) {
        set("C-ID", text);
        EXPECT_TRUE(find(grid(), "ramEditor").isVisible()) << text;
        EXPECT_THAT(details(), HasSubstr("C-ID: ")) << text;
    }
    QWidget& list = edit("D-Mode");
    turnWheel(list, -1);
    pressKey(list, Qt::Key_Down);
    pressKey(list, Qt::Key_Tab);
    search({});
    EXPECT_THAT(writes(), IsEmpty());
}

TEST_F(Grid, AnEnumerationIsPickedFromItsListOrTypedAsACode) {
    openControlled("tgz:sim");
    auto& list = dynamic_cast<QComboBox&>(edit("Axis2.D-Mode"));
    EXPECT_TRUE(list.currentText().startsWith("3: "));
    choose(list, list.itemText(list.findText("7: ", Qt::MatchStartsWith)));
    settle();
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("D-Mode of axis 2"));
    press("confirm");
    EXPECT_EQ(inDrive("Axis2.D-Mode"), "7");

    set("D-Mode", "1");
    press("confirm");
    EXPECT_EQ(inDrive("D-Mode"), "1");
    press("undo");
    EXPECT_EQ(inDrive("D-Mode"), "3");
}

TEST_F(Grid, NamedBitsAreWrittenTogetherAndNotOverAnothersChange) {
    openControlled("tgz:sim");
    EXPECT_TRUE(textOf("D-ErrorMaskEmerDec").startsWith("0x00100000  "));
    edit("D-ErrorMaskEmerDec");
    press("bit15");
    press("bit20");
    EXPECT_THAT(writes(), IsEmpty());
    press("confirm");
    EXPECT_EQ(inDrive("D-ErrorMaskEmerDec"), "32768");

    edit("D-ErrorMaskEmerDec");
    press("bit3");
    ASSERT_TRUE(bench.await(device().write("D-ErrorMaskEmerDec", std::int64_t{1})));
    press("confirm");
    EXPECT_THAT(label("problem").toStdString(), HasSubstr("changed meanwhile"));
    EXPECT_EQ(inDrive("D-ErrorMaskEmerDec"), "1");
}

TEST_F(Grid, HexIsShownOnRequestAndBareDigitsAreThenRefused) {
    openControlled("tgz:sim");
    press("showHex");
    EXPECT_EQ(textOf("C-SetCycleTime", Model::Default), "0x000001F4");
    set("V-K", "100");
    EXPECT_THAT(details(), HasSubstr("hex or decimal"));
    EXPECT_THAT(writes(), IsEmpty());
    set("V-K", "0x100");
    EXPECT_EQ(inDrive("V-K"), "256");
}

TEST_F(Grid, APositionOfTwoRegistersIsTypedInTurns) {
    openControlled("tgz:sim");
    set("P-MaxError", "1,25");
    EXPECT_EQ(textOf("P-MaxError"), "1.25");
    EXPECT_EQ(textOf("P-MaxError", Model::Unit), "rev");
    EXPECT_EQ(inDrive("P-MaxRevolError"), "1");
    EXPECT_EQ(inDrive("P-MaxAngleError"), "1073741824");
}

TEST_F(Grid, ASetPointNeedsThePowerOffAndACommandIsNeverEdited) {
    openControlled("tgz:sim");
    const auto canEdit = [this](const std::string& name) {
        return cellOf(name).flags().testFlag(Qt::ItemIsEditable);
    };
    EXPECT_FALSE(canEdit("K-Command"));
    EXPECT_FALSE(canEdit("aSpeed"));
    set("K-V", "100");
    ASSERT_NE(openDialog(), nullptr);
    ASSERT_TRUE(bench.await(device().axis()->enable()));
    press("confirm");
    EXPECT_THAT(banner("notice"), HasSubstr("Nothing was written"));
    EXPECT_EQ(inDrive("K-V"), "0");
    EXPECT_FALSE(canEdit("K-V"));
    EXPECT_TRUE(canEdit("Axis2.K-V"));
}

TEST_F(Grid, UnsavedChangesAreMarkedAndCountedAndUdpSaysWhyItCannotStore) {
    openControlled("tgz:sim");
    set("Axis2.V-K", "4321");
    EXPECT_TRUE(grid().parameters().cell(cellOf("Axis2.V-K")).isUnstored);
    EXPECT_FALSE(grid().parameters().cell(cellOf("V-K")).isUnstored);
    const std::string summary = label("unstoredSettings").toStdString();
    EXPECT_THAT(summary, HasSubstr("1 change is not saved"));
    EXPECT_THAT(summary,
                HasSubstr(device().link().checkStorageCommand(StorageCommand::Store).error().message));
    EXPECT_FALSE(find(window, "storeParameters").isEnabled());
    showOnly("Not saved to EEPROM");
    EXPECT_THAT(labels(), ElementsAre("V-K"));
}

TEST_F(Grid, OnlyRowsInSightArePolledAndALostLinkMakesThemStale) {
    open("tgz:sim");
    EXPECT_EQ(device().reading("aDriveStatus").quality, Quality::Good);
    EXPECT_EQ(device().reading("VoltDCLink").quality, Quality::Unknown);
    const QString voltage = textOf("VoltDCLink");
    EXPECT_GT(voltage.toInt(), 0);
    tgz::simulatorOf(device())->udpWire().cut = sim::WireCut::BothWays;
    advance(bench.clock, 3s);
    EXPECT_TRUE(textOf("VoltDCLink").endsWith("(stale)"));
    EXPECT_TRUE(label("axis2_speed").endsWith("(stale)"));
}

TEST_F(Grid, SelectedRowsAreCopiedAsATable) {
    open("tgz:sim");
    clickCell(cellOf("C-SetCycleTime", Model::Label));
    pressKey(grid(), Qt::Key_C, Qt::ControlModifier);
    const QStringList lines = QGuiApplication::clipboard()->text().split(u'\n', Qt::SkipEmptyParts);
    ASSERT_EQ(lines.size(), 2);
    EXPECT_TRUE(lines[0].startsWith("Parameter\tAxis 1\tAxis 2\tUnit\tRange\tDefault\tDescription"));
    const QStringList cells = lines[1].split(u'\t');
    EXPECT_EQ(cells.at(0), "C-SetCycleTime");
    EXPECT_EQ(cells.at(1).toStdString(), inDrive("C-SetCycleTime"));
    EXPECT_EQ(cells.at(3), "µs");
}

}  // namespace
}  // namespace servodesk::test
