#include <QLineEdit>

#include "tests/ui/bus/bus_fixture.h"
#include "ui/motion/core_axes.h"

namespace servodesk::test {
namespace {

using CouplingOnBus = BusWindowTest;

TEST_F(CouplingOnBus, OnePassATurnReckonsWithTheResolutionThatTheMastersDriveReports) {
    becomeMaster();
    openAxes();
    showPage("coupling");
    selectRow(0);
    chooseIn("couplingMaster", ui::nameOfServo(window.machine(), 2));
    chooseIn("couplingKind", "Incremental cam");
    fill("camTable", "1000 4000 7000 8192");
    press("onePassATurn");
    // Four elements of 1024 to the 131072 counts of the generic drive, of which TGM.INI says nothing.
    EXPECT_EQ(find<QLineEdit>(window, "ratioIn").text(), "1");
    EXPECT_EQ(find<QLineEdit>(window, "ratioOut").text(), "32");
    EXPECT_THAT(textOf("couplingEffect"), testing::HasSubstr("One pass takes 1 rev of"));
}

}  // namespace
}  // namespace servodesk::test
