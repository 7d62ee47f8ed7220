#pragma once

#include <QDialog>
#include <QTabBar>
#include <QTableView>
#include <QtTest/qtestmouse.h>

#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/tuning_rig.h"
#include "tests/ui/tuning/tuning_fixture.h"
#include "ui/charts/chart_view.h"

namespace servodesk::test {

/// The Tuning workspace on the reference rig with soft gains, enabled and ready to move.
class ReferenceRigWindow : public TuningWindowTest {
protected:
    void openRig(const sim::Mechanics& machine = sim::Mechanics::referenceRig(), int cycleUs = 250) {
        window.resize(1366, 768);
        openForTuning("core:sim?servo=0", cycleUs);
        chain().setMechanics(0, 0, machine);
        chain().setObject(0, kSpeedGain, 0, 30000);
        chain().setObject(0, kIntegralTime, 0, 60000);
        chain().setObject(0, kPositionGain, 0, 15000);
        ASSERT_TRUE(bench.await(tuned().refresh()));
        makeReady();
    }

    void giveTorqueConstant(const QString& newtonMetresPerA) {
        showTab("checklist");
        selectCheck(tuner::Check::Limits);
        fill("limitTorqueConstant", newtonMetresPerA);
    }

    TrueGains trueGains() { return trueGainsOf(chain()); }

    /// A column of each row that has this caption.
    QStringList cellsOf(const QString& table, const QString& caption, int column = 1) {
        QStringList cells;
        for (int row = 0; row < rowCount(table); ++row) {
            if (cell(table, row, 0).startsWith(caption)) {
                cells << cell(table, row, column);
            }
        }
        return cells;
    }

    double figure(const QString& table, const QString& caption, int column = 1) {
        return numberIn(cellsOf(table, caption, column).value(0).remove(u'°'));
    }

    const ui::Chart& chart(const QString& name) {
        return dynamic_cast<ui::ChartView&>(find(window, name)).chart();
    }

    void showView(const QString& bar, const QString& title) {
        auto& tabs = find<QTabBar>(window, bar);
        for (int tab = 0; tab < tabs.count(); ++tab) {
            if (tabs.tabText(tab) == title) {
                clickTab(tabs, tab);
            }
        }
        ASSERT_EQ(tabs.tabText(tabs.currentIndex()), title);
    }

    void confirm(const QString& button) {
        press(button);
        ASSERT_NE(openDialog(), nullptr);
        click(*openDialog(), "confirm");
        settle();
    }

    static constexpr std::uint16_t kSpeedGain = 0x2700;
    static constexpr std::uint16_t kIntegralTime = 0x2701;
    static constexpr std::uint16_t kPositionGain = 0x2900;
    /// V-K is in mA per 1000 rpm.
    static constexpr double kAPerRadSOfSpeedGain = 60e-6 / tuning::kRadPerCycle;
};

}  // namespace servodesk::test
