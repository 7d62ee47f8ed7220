#include <set>

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QtTest/qtestmouse.h>

#include "motion_core/camming/codes.h"
#include "tests/ui/cams/cams_fixture.h"
#include "ui/cams/panels/findings_list.h"

namespace servodesk::test {
namespace {

using camming::Row;
using testing::HasSubstr;
using ui::SectorModel;
using SectorTableTest = CamsWindowTest;

TEST_F(SectorTableTest, TheManualsExampleIsTypedWithoutTheMouseAndUndoneKeyByKey) {
    table().setFocus();
    for (const char* keys : {"132\n", "133\n", "134\n", "133\n", "135\n", "end\n"}) {
        typeKeys(keys);
        hit(Qt::Key_Down);
    }
    hit(Qt::Key_Home, Qt::ControlModifier);
    hit(Qt::Key_Right);
    hit(Qt::Key_Right);
    // Tab passes over the cells that the code does not use.
    typeKeys("100\t50\t\t");
    EXPECT_EQ(table().currentIndex(), table().model()->index(1, SectorModel::Code));
    typeKeys("\t");
    for (int number = 2; const char* keys : {"200\t200\n", "160\t120\n", "150\t150\n", "90\t45\n"}) {
        clickCell(number++, SectorModel::Qm);
        typeKeys(keys);
    }
    EXPECT_EQ(document().design().table, manualTable());
    EXPECT_TRUE(document().review().findings.empty());
    EXPECT_EQ(plots().diagram().lanes[0].points.back(), (XyPoint{700, 565}));

    for (int step = 0; step < 16; ++step) {
        hit(Qt::Key_Z, Qt::ControlModifier);
    }
    EXPECT_TRUE(document().cam().isBlank());
    for (int step = 0; step < 16; ++step) {
        hit(Qt::Key_Y, Qt::ControlModifier);
    }
    EXPECT_EQ(document().design().table, manualTable());
}

TEST_F(SectorTableTest, EveryCodeHasANameOfItsOwnThatFitsOnALaptop) {
    window.resize(1366, 768);
    std::set<QString> names;
    for (const camming::CodeInfo& info : camming::allCodes()) {
        load(camming::Table::of({{info.code}}));
        const QString brief = table().sectors().cell(table().model()->index(0, SectorModel::Code)).briefText;
        // The margins, and the mark of a law that rests on our reading.
        EXPECT_LT(table().fontMetrics().horizontalAdvance(brief), table().columnWidth(SectorModel::Code) - 18)
            << brief.toStdString();
        EXPECT_TRUE(names.insert(brief.section(u' ', 1)).second) << brief.toStdString();
    }
}

TEST_F(SectorTableTest, CellsHaveUnitsAndMeaningsAndARefusedEntryStaysOpen) {
    load(camming::Table::of({{150, 1000, 500, 400, 120}, {135, 200, 50}, {137, 1}}), 1);
    EXPECT_EQ(cellText(1, SectorModel::Qm), "100.0 mm");
    EXPECT_EQ(cellText(1, SectorModel::Qsa), "120 counts");
    EXPECT_EQ(cellText(3, SectorModel::Qm), "→ 1");
    const QModelIndex unused = table().model()->index(1, SectorModel::Qma);
    EXPECT_TRUE(table().sectors().cell(unused).isUnused);
    EXPECT_FALSE(unused.flags().testFlag(Qt::ItemIsEditable));
    EXPECT_TRUE(table().sectors().restsOnOurReading(1));
    EXPECT_FALSE(table().sectors().restsOnOurReading(3));
    const QVariant travelHeader = table().model()->headerData(SectorModel::Qm, Qt::Horizontal);
    clickCell(3, SectorModel::Qm);
    EXPECT_NE(table().model()->headerData(SectorModel::Qm, Qt::Horizontal), travelHeader);

    clickCell(2, SectorModel::Qm);
    for (const char* wrong : {"12.34", "-5", "100000", "1,500", "ten"}) {
        hit(Qt::Key_F2);
        hit(Qt::Key_A, Qt::ControlModifier);
        typeKeys(QString(wrong) + u'\n');
        EXPECT_EQ(QApplication::focusWidget()->objectName(), "sectorEditor") << wrong;
        EXPECT_EQ(find(window, "sectorHelp").property("look"), "error") << wrong;
        hit(Qt::Key_Escape);
    }
    EXPECT_TRUE(document().cam().past.empty());
    typeKeys("12,5\n");
    EXPECT_EQ(row(2), (Row{135, 125, 50}));

    // A length does not become a row's number, and a row that is switched off keeps its values.
    clickCell(2, SectorModel::Code);
    typeKeys("130\n135\n");
    EXPECT_EQ(row(2), (Row{135, 125, 50}));
    typeKeys("190\n");
    EXPECT_EQ(row(2), (Row{190, 1, 0}));
}

TEST_F(SectorTableTest, RowsAreInsertedMovedAndPastedAndJumpsKeepTheirTargets) {
    load(camming::Table::of({{131, 100, 50}, {134, 100, 80}, {190, 2, 3}, {135, 100, 50}, {136}}));
    clickCell(2, SectorModel::Number);
    hit(Qt::Key_Insert);
    EXPECT_EQ(row(2).code, 130);
    EXPECT_EQ(row(4), (Row{190, 3, 3}));
    hit(Qt::Key_Down, Qt::AltModifier);
    EXPECT_EQ(row(4), (Row{190, 2, 3}));
    EXPECT_EQ(document().currentRow(), 3);
    click(window, "removeSectors");
    EXPECT_EQ(document().design().table, document().cam().saved->table);

    clickCell(1, SectorModel::Number);
    clickCell(4, SectorModel::Number, Qt::ShiftModifier);
    hit(Qt::Key_E, Qt::ControlModifier);
    EXPECT_THAT((std::array{row(1).code, row(2).code, row(3).code, row(4).code}),
                testing::ElementsAre(231, 234, 190, 235));

    clickCell(1, SectorModel::Qm);
    QGuiApplication::clipboard()->setText("120\t60\r\n140\t90\r\n");
    hit(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(row(2), (Row{234, 140, 90}));
    QGuiApplication::clipboard()->setText("1\t1\n2\tmany\n");
    hit(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(row(1), (Row{231, 120, 60}));
    EXPECT_THAT(find<QLabel>(window, "sectorHelp").text().toStdString(), HasSubstr("many"));

    clickCell(2, SectorModel::Number);
    hit(Qt::Key_C, Qt::ControlModifier);
    clickCell(8, SectorModel::Code);
    hit(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(row(8), row(2));
    clickCell(8, SectorModel::Number);
    hit(Qt::Key_Delete);
    EXPECT_TRUE(row(8).isBlank());
}

TEST_F(SectorTableTest, AFindingShowsOnItsRowAndThePlotAndOneClickMendsIt) {
    load(manualTable());
    clickCell(2, SectorModel::Code);
    typeKeys("131\n");
    const auto& findings = document().review().findings;
    ASSERT_FALSE(findings.empty());
    EXPECT_EQ(std::pair(findings.front().row, findings.front().code), std::pair(2, 6));
    EXPECT_EQ(table().sectors().cell(table().model()->index(1, SectorModel::Number)).concern,
              ui::CamConcern::Warning);
    EXPECT_EQ(plots().diagram().flags.back().x, 100);
    EXPECT_EQ(plots().diagram().spans[1].concern, ui::CamConcern::Warning);

    auto& list = find<ui::FindingsList>(window, "camFindings");
    const ui::FindingsList::Entry entry = list.entriesInSight().front();
    ASSERT_FALSE(entry.fixLabel.isEmpty());
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, entry.fix.center());
    EXPECT_EQ(std::ranges::count(document().review().findings, 6, &cams::Finding::code), 0);
    EXPECT_EQ(document().cam().past.back().label, entry.fixLabel);
}

TEST_F(SectorTableTest, LimitsGiveTheHighestLineSpeedAndItsSector) {
    load(manualTable());
    showPanel(1);
    // Row 5 loses a ratio of 1 within 90 mm, so a = v² / 90.
    EXPECT_EQ(find<QLabel>(window, "limitAccelerationNeeded").text(), "11111 mm/s²");
    EXPECT_EQ(find<QLabel>(window, "limitStrokeNeeded").text(), "565 mm");
    enter(find(window, "limitAcceleration"), "-4");
    EXPECT_FALSE(document().design().limits.acceleration);
    enter(find(window, "limitAcceleration"), "4000");
    EXPECT_THAT(find<QLabel>(window, "highestLineSpeed").text().toStdString(),
                testing::AllOf(HasSubstr("600 mm/s"), HasSubstr("sector 5")));
    EXPECT_EQ(find(window, "limitAccelerationNeeded").property("look"), "error");

    click(window, "useHighestLineSpeed");
    EXPECT_EQ(find<QLineEdit>(window, "camLineSpeed").text(), "600");
    EXPECT_TRUE(document().review().findings.empty());
    click(window, "undoCam");
    click(window, "undoCam");
    EXPECT_EQ(find<QLineEdit>(window, "limitAcceleration").text(), "");
    EXPECT_EQ(document().design(), document().cam().saved);
}

TEST_F(SectorTableTest, DecimalsEitherKeepTheLengthsOrTheTablesNumbers) {
    load(manualTable());
    const auto changeDecimals = [this](int decimals, bool keepsLengths) {
        click(window, "camSettings");
        auto& choices = find<QComboBox>(*openDialog(), "camDecimals");
        choose(choices, choices.itemText(decimals));
        if (!keepsLengths) {
            click(*openDialog(), "camKeepsLengths");
        }
        click(*openDialog(), "confirm");
        EXPECT_EQ(dialogText(), "");
    };
    changeDecimals(1, true);
    EXPECT_EQ(cellText(1, SectorModel::Qm), "100.0 mm");
    changeDecimals(2, false);
    EXPECT_EQ(cellText(1, SectorModel::Qm), "10.00 mm");
    EXPECT_EQ(row(1).qm, 1000);
}

}  // namespace
}  // namespace servodesk::test
