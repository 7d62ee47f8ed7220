#include <QProgressBar>
#include <QTableView>

#include "app/scope/session/scope_session.h"
#include "tests/ui/motion/core_fixture.h"
#include "ui/motion/timers_page.h"
#include "ui/parameters/parameter_model.h"
#include "ui/scope/channel_list.h"
#include "ui/scope/scope_panel.h"
#include "ui/theme/theme.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
using ui::ParameterModel;

class LiveRegisters : public CoreWindowTest {
protected:
    QTableView& table() { return find<QTableView>(window, "parameterTable"); }
    QString current(int column) { return table().currentIndex().siblingAtColumn(column).data().toString(); }

    void enterInCurrentRow(const QString& text) {
        table().setFocus();
        pressKey(table(), Qt::Key_Return);
        enter(find(table(), "ramEditor"), text);
        settle();
    }
};

TEST_F(LiveRegisters, EnterWritesARegisterOnlyUnderControl) {
    showPage("registers");
    EXPECT_TRUE(table().isColumnHidden(ParameterModel::File));
    EXPECT_TRUE(table().isColumnHidden(ParameterModel::Eeprom));
    fill("parameterSearch", "Pg.PosSpeed");
    table().setCurrentIndex(table().model()->index(0, ParameterModel::Ram));
    EXPECT_FALSE(table().currentIndex().flags().testFlag(Qt::ItemIsEditable));

    press("takeControl");
    enterInCurrentRow("1234");
    EXPECT_EQ(openDialog(), nullptr);
    EXPECT_EQ(current(ParameterModel::Label), "Servo[0].Pg.PosSpeed");
    EXPECT_EQ(current(ParameterModel::Ram), "1234");
}

TEST_F(LiveRegisters, AnyRegisterCanBeAddedByName) {
    press("showParameters");
    press("takeControl");
    enter(find(window, "registerName"), "Servo[64].Position");
    EXPECT_THAT(textOf("parameterDetails"), HasSubstr("63"));
    enter(find(window, "registerName"), "data.i32[16]");
    EXPECT_EQ(current(ParameterModel::Label), "Data.i32[16]");
    enterInCurrentRow("-7");
    EXPECT_EQ(current(ParameterModel::Ram), "-7");
}

TEST_F(LiveRegisters, TheOscilloscopesListBeginsWithPositionsSpeedsAndTheError) {
    const auto& list = find<ui::ChannelList>(window, "scopeChannels");
    std::vector<std::string> first(6);
    for (int row = 0; std::string & label : first) {
        label = list.topLevelItem(row++)->text(0).remove("Servo[0].").toStdString();
    }
    EXPECT_THAT(first, testing::UnorderedElementsAre("WritePosition", "Position", "RefPosition", "WriteSpeed",
                                                     "Speed", "PositionError"));
}

TEST_F(LiveRegisters, TheOscilloscopeSearchesItsListAndAddsAnyRegister) {
    const auto& list = find<ui::ChannelList>(window, "scopeChannels");
    fill("scopeSearch", "writeacc");
    for (int row = 0; row < list.topLevelItemCount(); ++row) {
        EXPECT_EQ(list.topLevelItem(row)->isHidden(), list.topLevelItem(row)->text(0) != "Servo[0].WriteAcc");
    }
    press("scopeRun");
    enter(find(window, "scopeSearch"), "Nonsense");
    EXPECT_THAT(textOf("scopeMessage"), HasSubstr("Nonsense"));
    enter(find(window, "scopeSearch"), "servo[1].position");
    settle();
    const ScopeSession& session = find<ui::ScopePanel>(window, "scopePanel").session();
    EXPECT_EQ(session.state(), ScopeSession::State::Rolling);
    EXPECT_EQ(session.capture()->channels.back().label, "Servo[1].Position");
    EXPECT_THAT(list.checkedNames(), testing::Contains("Servo[1].Position"));
}

TEST_F(LiveRegisters, SystemTimersShowOnlyWhatWasMeasured) {
    showPage("timers");
    EXPECT_EQ(textOf("timerSet"), "1000 µs");
    EXPECT_EQ(textOf("timerMaxDelay"), "–");

    auto& page = dynamic_cast<ui::TimersPage&>(*find(window, "realTimeNotice").parentWidget());
    std::vector<double> counts(core::kDelayEdgesUs.size() + 1);
    counts[5] = 990;
    counts[11] = 10;
    page.showTimers({.cycleUs = 250, .maxWorkUs = 50, .periodUs = 251, .overruns = 3, .delayCounts = counts});
    EXPECT_EQ(textOf("timerMaxWork"), "50.0 µs");
    EXPECT_EQ(find<QProgressBar>(window, "timerMaxWorkBar").value(), 20);
    EXPECT_EQ(textOf("timerOverruns"), "3");
    EXPECT_EQ(textOf("delaySummary"),
              "Of 1000 cycles, half woke up less than 10 µs late, and 99.9 % less than 100 µs.");
    const QImage picture = find(window, "delayHistogram").grab().toImage();
    int barPixels = 0;
    for (int x = 0; x < picture.width(); ++x) {
        barPixels += picture.pixelColor(x, picture.height() / 4) == ui::colors().accent ? 1 : 0;
    }
    EXPECT_NEAR(barPixels, picture.width() / 22.0, 8) << "only the tall bar reaches up there";
}

}  // namespace
}  // namespace servodesk::test
