#include <QDialog>

#include "app/files/file_io.h"
#include "app/scope/capture_file.h"
#include "tests/support/real_io.h"
#include "tests/support/signals.h"
#include "tests/ui/scope/panel/scope_fixture.h"
#include "ui/charts/chart_view.h"
#include "ui/shell/project_actions.h"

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
    EXPECT_EQ(measured("acceleration", "Unit"), "rpm/s");
    EXPECT_EQ(measured("acceleration", "Mean"), "300");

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

TEST_F(ScopeWindow, AMathChannelIsDefinedBeforeTheFirstCapture) {
    open("tga:sim");
    click(window, "scopeMath");
    enter(find(*openDialog(), "mathFormula"), "lowpass(desired_speed - actual_speed, 10)");
    ASSERT_EQ(openDialog(), nullptr) << visibleText(*openDialog());
    press("scopeRun");
    pass(std::chrono::seconds(1));
    const Channel* error = ui::findChannel(scope().capture().get(), "math1");
    ASSERT_NE(error, nullptr);
    EXPECT_EQ(error->unit, "rpm");
    EXPECT_GT(error->trace.size(), 50U);
}

TEST_F(ScopeWindow, ASpectrumsTableOpensAsASpectrumAndABadCellIsNamed) {
    const auto openTable = [this](const std::string& table) {
        ASSERT_TRUE(writeFile(folder.path("spectrum.csv"), table));
        ASSERT_TRUE(window.projectActions().open(folder.path("spectrum.csv")));
        ASSERT_TRUE(spinUntil([] { return openDialog() != nullptr; }));
    };
    openTable("Bench 4\r\nfrequency [Hz];Speed [rpm peak]\r\n12,5;3\r\n25;0,5\r\n");
    const ui::Chart chart = find<ui::ChartView>(window, "savedSpectrum").chart();
    EXPECT_EQ(chart.x.unit, "Hz");
    EXPECT_EQ(chart.y.unit, "rpm peak");
    EXPECT_EQ(chart.curves.at(0).points->front().x, 12.5);
    EXPECT_EQ(chart.curves.at(0).points->back().y, 0.5);
    openDialog()->close();
    processEvents();
    openTable("frequency [Hz],Speed [rpm peak]\n10,3\n20,loud\n");
    EXPECT_THAT(visibleText(*openDialog()), testing::HasSubstr("Line 3"));
}

}  // namespace
}  // namespace servodesk::test
