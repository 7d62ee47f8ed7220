#include <QDialog>
#include <QTableView>

#include "app/scope/capture_file.h"
#include "tests/support/signals.h"
#include "tests/ui/scope/panel/scope_fixture.h"

namespace servodesk::test {
namespace {

TEST_F(ScopeWindow, AMathChannelIsListedMeasuredSavedAndKeptInTheSetup) {
    open("tga:sim");
    const std::string path = folder.path("ramp.sdcap");
    ASSERT_TRUE(saveCapture(path, {.channels = {{"speed", "Speed", "rpm",
                                                 sampled(1001, 1000, [](double t) { return 300 * t; })}}}));
    openAndAwait(path);
    click(window, "scopeMath");
    type(find(*openDialog(), "mathName"), "acceleration");
    enter(find(*openDialog(), "mathFormula"), "derivative(speed)");
    ASSERT_EQ(openDialog(), nullptr);
    EXPECT_THAT(rowsOf("scopeChannels"), testing::Contains(testing::HasSubstr("acceleration")));

    click(window, "scopeAnalysis");
    const QAbstractItemModel& table = *find<QTableView>(window, "measureTable").model();
    ASSERT_EQ(table.rowCount(), 2);
    EXPECT_EQ(table.index(1, 0).data().toString(), "rpm/s");
    EXPECT_EQ(table.index(1, 6).data().toString(), "300");
    if (const QString pictures = qEnvironmentVariable("SERVODESK_PICTURES"); !pictures.isEmpty()) {
        window.grab().save(pictures + "/window.png");
    }

    click(window, "scopeSave");
    writeTo("both.sdcap");
    const Capture saved = loadCapture(folder.path("both.sdcap")).value();
    EXPECT_EQ(saved.channels.at(1).formula, "derivative(speed)");
    EXPECT_EQ(saved.channels.at(1).trace.size(), 1000U);

    const std::string setup = scope().setupText();
    scope().restoreSetup({});
    EXPECT_EQ(scope().capture()->channels.size(), 1U);
    scope().restoreSetup(setup);
    EXPECT_EQ(scope().capture()->channels.size(), 2U);
}

}  // namespace
}  // namespace servodesk::test
