#include <QDialog>
#include <QLabel>
#include <QTabBar>
#include <QTableWidget>

#include <gmock/gmock.h>

#include "protocols/simulation/ethercat/device.h"
#include "tests/support/can_rig.h"
#include "tests/ui/support/gestures.h"
#include "ui/canopen/canopen_workspace.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class CanopenPage : public testing::Test, protected CanRig {
protected:
    void show(int tab = 0) {
        page.reset(ui::makeCanopenWorkspace(
            *device, [this](QWidget*, const std::string& address) { opened = address; }));
        page->resize(1130, 380);
        showWindow(*page);
        find<QTabBar>(*page, "canopenTabs").setCurrentIndex(tab);
        advance(clock, 300ms);
    }

    void press(const QString& name, Nanoseconds wait = 500ms) {
        click(*page, name);
        advance(clock, wait);
    }

    std::string label(const QString& name) const { return find<QLabel>(*page, name).text().toStdString(); }
    std::string cell(const QString& table, int row, int column) const {
        const QTableWidgetItem* item = find<QTableWidget>(*page, table).item(row, column);
        return item != nullptr ? item->text().toStdString() : "no cell";
    }

    std::string opened;
    std::unique_ptr<QWidget> page;
};

TEST_F(CanopenPage, InObserveItShowsTheMappingAndOffersNothingThatSends) {
    observe("strict=1");
    show();
    for (const char* name : {"nmtStart", "nmtPreOperational", "nmtStop", "nmtReset", "nmtResetCommunication",
                             "switchSync", "setHeartbeat"}) {
        EXPECT_FALSE(find(*page, name).isEnabled()) << name;
    }
    EXPECT_EQ(label("nmtState"), "Node 1: unknown");
    EXPECT_THAT(label("heartbeat"), HasSubstr("no 0x1017"));
    EXPECT_EQ(cell("livePdos", 0, 0), "TPDO 1, 0x181");
    EXPECT_EQ(cell("livePdos", 1, 2), "0x6064.0  Actual position");
    EXPECT_EQ(cell("livePdos", 1, 3), "—");
    EXPECT_EQ(countChanges(), 0);
}

TEST_F(CanopenPage, StartAndSyncBringLiveValuesWhichGoStale) {
    control();
    ASSERT_EQ(set("sim_inputs", 5), "");
    show();
    press("setHeartbeat");
    EXPECT_EQ(label("heartbeat"), "Every 100 ms");
    press("nmtStart");
    EXPECT_EQ(label("nmtState"), "Node 1: Operational");
    type(find(*page, "syncPeriod"), "0.5");
    press("switchSync");
    EXPECT_THAT(label("syncError"), HasSubstr("from 2 to 1000 ms"));
    EXPECT_EQ(countSent(0x080), 0);
    type(find(*page, "syncPeriod"), "20");
    press("switchSync");
    EXPECT_EQ(label("sync"), "Every 20 ms");
    const std::string inputs = device->dictionary().findAt(0x4000)->displayWithUnit(std::int64_t{5});
    EXPECT_EQ(cell("livePdos", 7, 3), inputs);
    press("switchSync");
    EXPECT_EQ(cell("livePdos", 7, 3), inputs + " (stale)");
}

TEST_F(CanopenPage, AResetAsksFirst) {
    control();
    show();
    press("nmtReset");
    ASSERT_NE(openDialog(), nullptr);
    EXPECT_EQ(countSent(0x000), 0);
    click(*openDialog(), "confirm");
    advance(clock, 2s);
    EXPECT_EQ(countSent(0x000), 1);
    EXPECT_EQ(label("nmtState"), "Node 1: Pre-operational");
}

TEST_F(CanopenPage, EmergenciesAreListedInWords) {
    observe();
    show(1);
    simulator().drive().injectFault(0, 15);
    advance(clock, 300ms);
    EXPECT_THAT(cell("emergencies", 0, 1), HasSubstr("0x8612"));
    press("clearEmergencies");
    EXPECT_EQ(cell("emergencies", 0, 1), "no cell");
}

TEST_F(CanopenPage, AScanFindsAnotherNodeToOpen) {
    observe();
    show(2);
    // A heartbeat of node 12 takes the place of one reply.
    simulator().canWire().onCanReply = [isSent = std::make_shared<bool>()](sim::CanReply& reply) {
        if (!std::exchange(*isSent, true)) {
            reply.content = {.id = 0x70C, .length = 1, .data = {0x04}};
        }
    };
    EXPECT_EQ(get("vendor_id"), "1638");
    press("scanNodes", 1s);
    EXPECT_EQ(cell("foundNodes", 0, 1), "Simulated TGZ servo drive");
    EXPECT_EQ(cell("foundNodes", 1, 5), "Stopped");
    find<QTableWidget>(*page, "foundNodes").selectRow(0);
    EXPECT_FALSE(find(*page, "openNode").isEnabled());
    find<QTableWidget>(*page, "foundNodes").selectRow(1);
    press("openNode");
    EXPECT_EQ(opened, "canopen:sim?node=12");
    EXPECT_EQ(countChanges(), 0);
}

}  // namespace
}  // namespace servodesk::test
