// The main job from end to end, by clicks and keys alone: connect, raise a gain, see the step.
#include <cmath>

#include <QDialog>
#include <QLineEdit>
#include <QTabBar>

#include "app/scope/capture.h"
#include "protocols/base/event_loop_scheduler.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/scope/scope_panel.h"
#include "ui/theme/theme.h"

namespace servodesk::test {
namespace {

using WaitFor = std::function<bool(const std::function<bool()>&)>;

struct StepResponse {
    double peakCurrentA = 0;
    double timeTo90PercentS = 0;
};

const Trace& traceOf(const Capture& capture, const std::string& name) {
    return std::find_if(capture.channels.begin(), capture.channels.end(),
                        [&name](const Channel& channel) { return channel.name == name; })
        ->trace;
}

StepResponse measure(const Capture& capture) {
    StepResponse response;
    const Trace& current = traceOf(capture, "q_current");
    const Trace& speed = traceOf(capture, "actual_speed");
    for (std::size_t index = 0; index < speed.size(); ++index) {
        response.peakCurrentA = std::fmax(response.peakCurrentA, std::abs(current.value(index)));
        if (response.timeTo90PercentS == 0 && speed.value(index) >= 0.9 * 300) {
            response.timeTo90PercentS = toSeconds(speed.time(index) - capture.origin);
        }
    }
    return response;
}

/// Runs the Regulator page's step with the speed loop's Kp at 10 % and at 30 %.
void tune(ui::MainWindow& window, const WaitFor& waitFor, std::vector<StepResponse>& responses) {
    const auto press = [&](const QString& name) {
        ASSERT_TRUE(waitFor([&] { return find(window, name).isEnabled(); })) << name.toStdString();
        click(window, name);
    };
    Device& device = *window.machine().current()->device();
    ASSERT_TRUE(waitFor([&] { return device.axis()->status().known; })) << device.problem();
    press("takeControl");
    press("enable");
    clickTab(find<QTabBar>(window, "setup_tabs"), 3);
    auto& gain = find<QLineEdit>(window, "speed_kp");
    ASSERT_TRUE(waitFor([&] { return gain.text() == "10" && device.axis()->status().enabled; }));

    auto& scope = find<ui::ScopePanel>(window, "scopePanel");
    for (const double percent : {10.0, 30.0}) {
        enter(gain, QString::number(percent));
        ASSERT_TRUE(waitFor([&] { return device.reading("speed_kp").value == Value(percent); }));
        press("strip_run");
        ASSERT_NE(openDialog(), nullptr);
        click(*openDialog(), "confirm");
        ASSERT_TRUE(waitFor([&] { return !find(window, "strip_run").isEnabled(); }));
        ASSERT_TRUE(waitFor([&] { return find(window, "strip_run").isEnabled(); }));
        ASSERT_NE(scope.capture(), nullptr) << visibleText(window);
        responses.push_back(measure(*scope.capture()));
    }
    EXPECT_TRUE(scope.isVisible());
    EXPECT_NE(scope.overlay(), nullptr);
}

using TuningJob = WindowTest;

TEST_F(TuningJob, OnTheDemoMachine) {
    press("startDemo");
    std::vector<StepResponse> responses;
    ASSERT_NO_FATAL_FAILURE(
        tune(window, [this](const auto& done) { return advanceUntil(bench.clock, done); }, responses));
    EXPECT_GT(responses[1].timeTo90PercentS, 0);
    EXPECT_LT(responses[1].timeTo90PercentS, 0.6 * responses[0].timeTo90PercentS);
}

TEST_F(TuningJob, OnADriveThatOffersPublishedBehaviourAlone) {
    open("tga:sim?strict=1");
    std::vector<StepResponse> responses;
    ASSERT_NO_FATAL_FAILURE(
        tune(window, [this](const auto& done) { return advanceUntil(bench.clock, done); }, responses));
    EXPECT_LT(responses[1].timeTo90PercentS, 0.7 * responses[0].timeTo90PercentS);
}

TEST(TuningJobOverSerial, WithServoctlAtTheOtherEnd) {
    const TemporaryFolder folder;
    const std::unique_ptr<ChildProgram> simulator = startSimulatedTga(folder.path("tty"));
    EventLoopScheduler home;
    PortThread ports;
    Workbench workbench(home, ports.scheduler());
    ui::applyTheme(ui::Theme::Light);
    ui::MainWindow window(workbench);
    showWindow(window);

    click(window, "startConnect");
    ASSERT_NE(openDialog(), nullptr);
    enter(find(*openDialog(), "serialPort"), QString::fromStdString(folder.path("tty")));
    ASSERT_NE(window.machine().current(), nullptr);
    std::vector<StepResponse> responses;
    ASSERT_NO_FATAL_FAILURE(tune(window, [](const auto& done) { return spinUntil(done); }, responses));
    EXPECT_EQ(window.machine().current()->device()->identity().link, "RS-232, 57600 b/s");
    // Judged by the current, which needs no timing: it answers either edge in proportion to the gain.
    EXPECT_GT(responses[1].peakCurrentA, 2 * responses[0].peakCurrentA);
}

}  // namespace
}  // namespace servodesk::test
