#include <QAction>
#include <QComboBox>
#include <QtTest/qtestmouse.h>

#include "tests/ui/cams/cams_fixture.h"
#include "ui/cams/panels/figure_strip.h"
#include "ui/charts/chart_view.h"

namespace servodesk::test {
namespace {

using camming::Row;
using CamPlotsTest = CamsWindowTest;

TEST_F(CamPlotsTest, TheLanesAreInTimeOrPerMasterUnit) {
    load(manualTable());
    enter(find(window, "camLineSpeed"), "500");
    const auto lane = [this](std::size_t index) { return plots().diagram().lanes.at(index); };
    // Row 3 dips to a ratio of 0.5 at (380, 310), and row 1 gains a ratio of 1 within 100 mm.
    EXPECT_NEAR(*lane(0).valueAt(380), 310, 1e-6);
    EXPECT_NEAR(*lane(1).valueAt(380), 250, 1e-6);
    EXPECT_NEAR(*lane(2).valueAt(30), 2500, 1e-6);
    EXPECT_EQ(lane(3).axis.unit, "mm/s³");

    choose(find<QComboBox>(window, "camBasis"), "In time");
    EXPECT_EQ(plots().diagram().x.text(plots().diagram().x.whole.high), "1400 ms");
    EXPECT_NEAR(*lane(1).valueAt(760), 250, 1e-6);

    choose(find<QComboBox>(window, "camBasis"), "Per master unit");
    click(window, "showCamSpeed");
    EXPECT_EQ(lane(1).axis.heading(), "Acceleration [mm/mm²]");
    EXPECT_NEAR(*lane(1).valueAt(30), 0.01, 1e-9);

    QTest::mouseClick(&plots(), Qt::LeftButton, {}, plots().camLayout().lanes[1].pixelOf({530, 0}).toPoint());
    EXPECT_EQ(table().currentIndex().row(), 3);
    turnWheel(plots(), 3);
    EXPECT_NEAR(plots().camLayout().lanes[0].window.x.span(), 700 * 0.512, 1e-6);
    EXPECT_EQ(plots().camLayout().lanes[2].window.x, plots().camLayout().lanes[0].window.x);
    EXPECT_EQ(document().design().table, manualTable());
}

TEST_F(CamPlotsTest, ADraggedJointMovesAloneAndIsOneStepOfUndo) {
    load(manualTable());
    dragInLane(0, {460, 370}, {500, 420});
    EXPECT_EQ(cellText(3, ui::SectorModel::Qm), "200 mm");
    drop();
    EXPECT_EQ(row(3), (Row{134, 200, 170}));
    EXPECT_EQ(row(4), (Row{133, 110, 100}));
    ASSERT_EQ(document().cam().past.size(), 1);
    hit(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().design().table, manualTable());

    dragInLane(0, {460, 370}, {900, 370});
    EXPECT_EQ(row(4).qm, 1);
    hit(Qt::Key_Escape);
    drop();
    EXPECT_EQ(document().design().table, manualTable());

    // On the speed's lane, the boundary keeps row 2 in step with the master.
    dragInLane(1, {300, 200}, {340, 200});
    drop();
    EXPECT_EQ(row(2), (Row{133, 240, 240}));
    EXPECT_EQ(row(3), (Row{134, 120, 90}));
    hit(Qt::Key_Z, Qt::ControlModifier);

    // A dip to 0.25 leaves (1 + 0.25) / 2 of 160 mm.
    dragInLane(1, {380, 500}, {380, 250}, Qt::ShiftModifier);
    drop();
    EXPECT_EQ(row(3), (Row{134, 160, 100}));
    EXPECT_EQ(row(4), manualTable().row(4));

    hit(Qt::Key_Left);
    hit(Qt::Key_Right, Qt::ShiftModifier);
    EXPECT_GT(row(2).qm, 200);
    EXPECT_EQ(row(2).qm + row(3).qm, 360);
}

TEST_F(CamPlotsTest, ALongerLapIsStillTakenOffTheCounters) {
    load(camming::Table::of({{131, 100, 50}, {135, 100, 50}, {133, 200, 0}, {139, 400, 100}, {137, 1}}));
    dragInLane(0, {200, 100}, {240, 90}, Qt::ShiftModifier);
    drop();
    EXPECT_EQ(row(2), (Row{135, 140, 40}));
    EXPECT_EQ(row(3), (Row{133, 200, 0}));
    EXPECT_EQ(row(4), (Row{139, 440, 90}));
}

TEST_F(CamPlotsTest, TheTravelOfALapLeavesOutTheLeadIn) {
    load(camming::Table::of({{132, 500, 250}, {134, 800, 600}, {139, 800, 600}, {137, 2}}));
    EXPECT_EQ(find<ui::FigureStrip>(window, "camFigures").tiles().at(1).value, "600 mm");
}

TEST_F(CamPlotsTest, ArcsShowTheirPath) {
    load(camming::Table::of({{171, 26, 15, 0, -33}, {136}}));
    auto& path = find<ui::ChartView>(window, "camPath");
    ASSERT_TRUE(path.isVisible());
    const XyPoint end = path.chart().curves.at(0).points->back();
    EXPECT_NEAR(end.x, 15, 1e-9);
    EXPECT_NEAR(end.y, -33, 1e-9);
    EXPECT_EQ(cellText(1, ui::SectorModel::Qma), "40 mm");
    load(manualTable());
    EXPECT_TRUE(plots().isVisible());
}

TEST_F(CamPlotsTest, AnArcIsDraggedByItsEndAndItsMiddle) {
    // Two half circles above the X axis, with their tops at (100, 100) and (300, 100).
    const camming::Table arcs = camming::Table::of({{170, 100, 200}, {170, 100, 200}, {136}});
    load(arcs);
    auto& path = find<ui::ChartView>(window, "camPath");
    const auto drag = [&](XyPoint from, XyPoint to, Qt::KeyboardModifiers modifiers = {}) {
        const ui::ChartLayout layout = path.chartLayout();
        for (const auto& [type, at] : {std::pair{QEvent::MouseButtonPress, from}, {QEvent::MouseMove, to}}) {
            QMouseEvent event(type, layout.pixelOf(at), {}, Qt::LeftButton, Qt::LeftButton, modifiers);
            QCoreApplication::sendEvent(&path, &event);
        }
        EXPECT_EQ(path.chartLayout().window.x, layout.window.x);
    };
    const auto dropAndUndo = [&] {
        QTest::mouseRelease(&path, Qt::LeftButton);
        const camming::Table dropped = document().cam().design.table;
        document().undo();
        EXPECT_EQ(document().design().table, arcs);
        return std::pair(dropped.row(1), dropped.row(2));
    };

    // The second arc still ends at (400, 0), and its chord of 260 needs a radius of 130.
    drag({200, 0}, {160, 100});
    EXPECT_EQ(dropAndUndo(), std::pair(Row{170, 100, 160, 0, 100}, Row{170, 130, 240, 0, -100}));
    drag({200, 0}, {160, 100}, Qt::ShiftModifier);
    EXPECT_EQ(dropAndUndo(), std::pair(Row{170, 100, 160, 0, 100}, arcs.row(2)));
    // A height h over a chord of 200 takes a radius of (100² + h²) / 2h: the short way below 100.
    drag({100, 100}, {100, 50});
    EXPECT_EQ(dropAndUndo().first, (Row{170, 125, 200}));
    drag({300, 100}, {300, 200});
    EXPECT_EQ(dropAndUndo().second, (Row{170, -125, 200}));

    drag({400, 0}, {200, 0});
    EXPECT_EQ(document().design().table, arcs) << "an arc cannot end where it starts";
    pressKey(path, Qt::Key_Escape);
    drag({400, 0}, {350, 0});
    EXPECT_EQ(row(2).qs, 150);
    pressKey(path, Qt::Key_Escape);
    EXPECT_EQ(document().design().table, arcs);
}

TEST_F(CamPlotsTest, SegmentsForGearAreDraggedTooAndCannotLeaveAsSectors) {
    pick("newGearCam");
    EXPECT_FALSE(table().isVisible());
    EXPECT_FALSE(find<QAction>(window, "exportCamQcl").isEnabled());
    dragInLane(0, {400, 100}, {350, 100});
    drop();
    EXPECT_EQ(document().design().gear->segments[0].master, 350);
    EXPECT_EQ(document().design().gear->segments[1].master, 150);
}

}  // namespace
}  // namespace servodesk::test
