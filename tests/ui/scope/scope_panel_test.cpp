#include "ui/scope/scope_panel.h"

#include <QComboBox>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>
#include <QtTest/qtestmouse.h>

#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "app/scope/acquisition.h"
#include "app/scope/capture_file.h"
#include "app/scope/session/scope_session.h"
#include "protocols/simulation/tga_simulator.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/virtual_bench.h"
#include "tests/ui/support/gestures.h"
#include "ui/scope/channel_list.h"
#include "ui/scope/scales_dialog.h"
#include "ui/scope/scope_view.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

using namespace std::chrono_literals;
using test::click;
using test::find;
using testing::HasSubstr;

class Oscilloscope : public testing::Test {
public:
    ~Oscilloscope() override { panel_.setAcquisition(nullptr); }

protected:
    Oscilloscope() {
        applyTheme(Theme::Light);
        panel_.resize(1130, 230);
        test::showWindow(panel_);
    }

    void attach(const std::string& address = "tga:sim") {
        device_ = bench_.connected(address);
        acquisition_ = std::make_unique<Acquisition>(*device_);
        acquisition_->setChannels({"desired_speed", "actual_speed"});
        panel_.setAcquisition(acquisition_.get());
        test::advance(bench_.clock, 500ms);
    }

    /// Lets the virtual clock run, then waits for the plot's next frame.
    void pass(Nanoseconds duration) {
        bench_.clock.advance(duration);
        test::awaitTick(frameTimer());
    }

    void openRamp() {
        Capture ramp{
            .method = "By formula", .origin = 5s, .channels = {{"p", "Position", "inc"}, {"i", "", "A"}}};
        for (int ms = 0; ms <= 100; ++ms) {
            ramp.channels[0].trace.append(5s + ms * 1ms, 2'000'000'000 + ms);
            ramp.channels[1].trace.append(5s + ms * 1ms, ms == 30 ? NAN : 0.25);
        }
        ASSERT_TRUE(saveCapture(folder_.path("ramp.sdcap"), ramp));
        click(panel_, "scopeOpen");
        test::chooseFile(folder_.path("ramp.sdcap"));
        ASSERT_TRUE(test::spinUntil([this] { return text("scopeStatus").starts_with("ramp.sdcap"); }));
        test::processEvents();
    }

    void saveAs(const std::string& name) {
        click(panel_, "scopeSave");
        test::chooseFile(folder_.path(name));
        ASSERT_TRUE(test::spinUntil([&] { return text("scopeStatus").starts_with("Saved " + name); }));
    }

    void step() {
        const Motion motion{
            .kind = Motion::Kind::Speed, .value = 300, .durationS = 0.2, .hardwareStopConfirmed = true};
        const Result<> done = bench_.await(acquisition_->recordMotion(motion));
        ASSERT_TRUE(done) << done.error().message;
    }

    QTreeWidgetItem* row(const QString& name) const {
        const auto found =
            list().model()->match(list().model()->index(0, 0), Qt::UserRole, name, 1, Qt::MatchExactly);
        return found.isEmpty() ? nullptr : list().topLevelItem(found.front().row());
    }
    void toggle(const QString& name) {
        list().scrollToItem(row(name));
        const QRect area = list().visualItemRect(row(name));
        QTest::mouseClick(list().viewport(), Qt::LeftButton, {}, QPoint(area.left() + 9, area.center().y()));
    }

    ChannelList& list() const { return find<ChannelList>(panel_, "scopeChannels"); }
    ScopeView& view() const { return find<ScopeView>(panel_, "scopeView"); }
    QTimer& frameTimer() const { return find<QTimer>(panel_, "scopeFrameTimer"); }
    std::string text(const QString& name) const { return find<QLabel>(panel_, name).text().toStdString(); }
    bool shows(const QString& name) const { return find(panel_, name).isVisible(); }

    test::TemporaryFolder folder_;
    test::VirtualBench bench_;
    std::unique_ptr<Device> device_;
    std::unique_ptr<Acquisition> acquisition_;
    ScopePanel panel_;
};

TEST_F(Oscilloscope, OffersOnlyOpenWithoutADrive) {
    for (const char* name : {"scopeRun", "scopeFit", "scopeScales", "scopeSave"}) {
        EXPECT_FALSE(find(panel_, name).isEnabled()) << name;
    }
    EXPECT_FALSE(shows("scopeSingleShot"));
    EXPECT_FALSE(shows("scopeSimulated"));
    EXPECT_TRUE(find(panel_, "scopeOpen").isEnabled());
    EXPECT_FALSE(frameTimer().isActive());
}

TEST_F(Oscilloscope, DisablesTheSignalsThatHaveNoPublicAddress) {
    attach("tga:sim?strict=1");
    EXPECT_EQ(list().topLevelItemCount(), 11);
    EXPECT_EQ(row("reference_speed"), nullptr);
    EXPECT_THAT(row("dc_bus")->toolTip(0).toStdString(), HasSubstr("address map"));
    toggle("dc_bus");
    toggle("q_current");
    toggle("desired_speed");
    EXPECT_THAT(acquisition_->channels(), testing::ElementsAre("actual_speed", "q_current"));
}

TEST_F(Oscilloscope, StreamsRollsAndPauses) {
    attach();
    EXPECT_EQ(list().topLevelItemCount(), 14);
    click(panel_, "scopeRun");
    toggle("q_current");
    pass(12s);
    ASSERT_EQ(panel_.capture(), panel_.session().capture());
    EXPECT_EQ(panel_.capture()->channels.size(), 3U);
    EXPECT_NEAR(toSeconds(panel_.visibleRange().from), 2, 0.1);
    EXPECT_NEAR(toSeconds(panel_.visibleRange().to), 12, 0.1);
    EXPECT_THAT(text("scopeStatus"), testing::ContainsRegex("[0-9]{2,} Hz"));
    EXPECT_THAT(text("scopeStatus"), HasSubstr(panel_.capture()->method));
    EXPECT_EQ(row("desired_speed")->text(ChannelList::Reading), "0");
    EXPECT_TRUE(shows("scopeSimulated"));

    test::pressKey(view(), Qt::Key_Left);
    pass(1s);
    EXPECT_NEAR(toSeconds(panel_.visibleRange().to), 11, 0.1);
    click(panel_, "scopeFollow");
    EXPECT_NEAR(toSeconds(panel_.visibleRange().to), 13, 0.1);

    click(panel_, "scopeRun");
    pass(100ms);
    EXPECT_FALSE(panel_.session().isRunning());
    EXPECT_FALSE(frameTimer().isActive());
}

TEST_F(Oscilloscope, RunsNoTimerWhileHiddenAndCatchesUp) {
    attach();
    click(panel_, "scopeRun");
    EXPECT_GE(frameTimer().interval(), 40);
    panel_.hide();
    pass(11s);
    EXPECT_FALSE(frameTimer().isActive());
    panel_.show();
    EXPECT_TRUE(frameTimer().isActive());
    EXPECT_NEAR(toSeconds(panel_.visibleRange().to), 11, 0.1);
}

TEST_F(Oscilloscope, SaysWhyItCannotRun) {
    attach();
    toggle("desired_speed");
    toggle("actual_speed");
    click(panel_, "scopeRun");
    EXPECT_TRUE(shows("scopeMessage"));
    toggle("actual_speed");
    EXPECT_FALSE(shows("scopeMessage"));
}

TEST_F(Oscilloscope, ShowsAPulledCableAsLostSamples) {
    attach();
    click(panel_, "scopeRun");
    pass(1s);
    bench_.simulatorOf(*device_).unplug();
    pass(2s);
    EXPECT_EQ(row("actual_speed")->text(ChannelList::Reading), "lost");
    EXPECT_THAT(text("scopeMessage"), HasSubstr("has no contact"));
    EXPECT_THAT(text("scopeStatus"), testing::Not(HasSubstr("Hz")));
    bench_.simulatorOf(*device_).plug();
    pass(5s);
    EXPECT_EQ(row("desired_speed")->text(ChannelList::Reading), "0");
    const TimeRange unplugged = TimeRange{2s, 2500ms}.shifted(panel_.capture()->origin);
    EXPECT_EQ(panel_.capture()->channels[0].trace.columns(unplugged, 1).front(), Extent{.hasGap = true});
}

TEST_F(Oscilloscope, SaysWhenTheAdapterIsTheBottleneck) {
    attach();
    click(panel_, "scopeRun");
    pass(2s);
    EXPECT_FALSE(shows("scopeMessage"));
    bench_.simulatorOf(*device_).wire().latency = 16ms;
    pass(10s);
    EXPECT_TRUE(shows("scopeMessage"));
    EXPECT_THAT(text("scopeMessage"), HasSubstr("adapter"));
}

TEST_F(Oscilloscope, TakesASingleShotInTheDrive) {
    attach();
    test::choose(find<QComboBox>(panel_, "scopeDuration"), "200 ms");
    click(panel_, "scopeSingleShot");
    pass(150ms);
    EXPECT_GT(find<QProgressBar>(panel_, "scopeProgress").value(), 0);
    EXPECT_FALSE(find(panel_, "scopeRun").isEnabled());
    pass(10s);
    EXPECT_FALSE(shows("scopeProgress"));
    EXPECT_NEAR(toSeconds(panel_.visibleRange().length()), 0.2, 0.05);
    EXPECT_FALSE(frameTimer().isActive());
}

TEST_F(Oscilloscope, CancelsASingleShotQuietly) {
    attach();
    click(panel_, "scopeSingleShot");
    pass(100ms);
    click(panel_, "scopeCancel");
    pass(200ms);
    EXPECT_EQ(acquisition_->state(), Acquisition::State::Idle);
    EXPECT_FALSE(shows("scopeMessage"));

    click(panel_, "scopeSingleShot");
    pass(100ms);
    panel_.setAcquisition(nullptr);
    pass(200ms);
    EXPECT_EQ(acquisition_->state(), Acquisition::State::Idle);
}

TEST_F(Oscilloscope, LaysThePreviousMotionUnderTheNewOne) {
    attach();
    ASSERT_TRUE(device_->takeControl());
    ASSERT_TRUE(bench_.await(device_->axis()->enable()));
    step();
    const auto first = panel_.capture();
    ASSERT_NE(first, nullptr);
    EXPECT_FALSE(shows("scopePrevious"));
    step();
    EXPECT_EQ(panel_.overlay(), first);
    EXPECT_NE(panel_.capture(), first);
    EXPECT_EQ(view().plotLayout().legend.size(), 2U);
    click(panel_, "scopePrevious");
    EXPECT_EQ(panel_.overlay(), nullptr);
}

TEST_F(Oscilloscope, SavesWhileItRuns) {
    attach();
    click(panel_, "scopeRun");
    pass(1s);
    saveAs("run.sdcap");
    saveAs("run.csv");
    EXPECT_EQ(loadCapture(folder_.path("run.sdcap")).value().channels[1].trace.size(),
              panel_.capture()->channels[1].trace.size());
    EXPECT_THAT(readFile(folder_.path("run.csv"), kMebibyte).value(),
                testing::StartsWith("time,desired_speed,actual_speed\n"));
}

TEST_F(Oscilloscope, ShowsAFileUntilTheNextCapture) {
    attach();
    openRamp();
    EXPECT_EQ(text("scopeStatus"), "ramp.sdcap · 1000 Hz · By formula");
    EXPECT_EQ(panel_.visibleRange(), (TimeRange{0s, 100ms}));
    EXPECT_FALSE(shows("scopeSimulated"));
    toggle("i");
    EXPECT_EQ(view().plotLayout().lanes.size(), 1U);
    EXPECT_EQ(acquisition_->channels().size(), 2U);

    click(panel_, "scopeRun");
    EXPECT_EQ(panel_.capture(), panel_.session().capture());
    EXPECT_EQ(row("i"), nullptr);
}

TEST_F(Oscilloscope, ListsTheValuesUnderTheMouse) {
    openRamp();
    EXPECT_EQ(row("p")->text(ChannelList::Reading), "2000000100");
    EXPECT_EQ(row("i")->text(ChannelList::Reading), "0.25");
    const PlotLayout layout = view().plotLayout();
    const QPointF point(layout.xAt(0.3), layout.area.center().y());
    QMouseEvent move(QEvent::MouseMove, point, view().mapToGlobal(point), Qt::NoButton, Qt::NoButton, {});
    QCoreApplication::sendEvent(&view(), &move);
    EXPECT_EQ(row("p")->text(ChannelList::Reading), "2000000030");
    EXPECT_EQ(row("i")->text(ChannelList::Reading), "lost");
}

TEST_F(Oscilloscope, KeepsItsCaptureWhenAFileIsBad) {
    openRamp();
    const auto shown = panel_.capture();
    ASSERT_TRUE(writeFile(folder_.path("bad.sdcap"), "time,speed\n"));
    panel_.showCaptureFile(folder_.path("bad.sdcap"));
    ASSERT_TRUE(test::spinUntil([] { return test::openDialog() != nullptr; }));
    EXPECT_THAT(test::visibleText(*test::openDialog()), HasSubstr("not a ServoDesk capture"));
    EXPECT_EQ(panel_.capture(), shown);
}

TEST_F(Oscilloscope, TakesAFixedScaleAndRefusesABadOne) {
    openRamp();
    click(panel_, "scopeScales");
    QDialog& dialog = *test::openDialog();
    test::choose(find<QComboBox>(dialog, "scaleMode_i"), "Fixed");
    test::type(find(dialog, "scaleLow_i"), "-1,5");
    test::enter(find(dialog, "scaleHigh_i"), "-2");
    EXPECT_THAT(test::visibleText(dialog), HasSubstr("i: The top must be above the bottom."));
    test::enter(find(dialog, "scaleHigh_i"), "4");
    EXPECT_EQ(test::openDialog(), nullptr);
    EXPECT_EQ(view().plotLayout().lanes[1].scales[0].range, (ValueRange{-1.5, 4}));
}

}  // namespace
}  // namespace servodesk::ui
