#pragma once

#include <QDialog>

#include <gmock/gmock.h>

#include "tests/support/paths.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/cams/cams_workspace.h"
#include "ui/cams/plots/cam_plots.h"
#include "ui/cams/table/sector_table.h"

namespace servodesk::test {

/// The manual's example: its rows end at (100, 50), (300, 250), (460, 370), (610, 520) and (700, 565).
camming::Table manualTable();

/// The window on the Cams workspace, with no drive.
class CamsWindowTest : public WindowTest {
protected:
    CamsWindowTest() { click(window, "startCams"); }

    ui::CamDocument& document() { return window.cams().document(); }
    const camming::Row& row(int number) { return document().design().table.row(number); }
    ui::SectorTable& table() { return find<ui::SectorTable>(window, "sectorTable"); }
    ui::CamPlots& plots() { return find<ui::CamPlots>(window.cams(), "camPlots"); }

    /// As if from a file.
    void load(const camming::Table& rows, int decimals = 0);
    void clickCell(int number, int section, Qt::KeyboardModifiers modifiers = Qt::NoModifier);
    QString cellText(int number, int section);
    /// To whatever has the keyboard. Tabs and line ends are those keys.
    static void typeKeys(const QString& keys);
    static void hit(Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::NoModifier);
    void showPanel(int tab);
    /// Takes the plots at a point of a lane, and leaves the button down at another.
    void dragInLane(std::size_t lane, XyPoint from, XyPoint to,
                    Qt::KeyboardModifiers modifiers = Qt::NoModifier);
    void drop();

    TemporaryFolder folder;
};

}  // namespace servodesk::test
