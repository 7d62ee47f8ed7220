// Twenty minutes on the real clock: ./run test-long --gtest_filter='Soak.*'
#include <cmath>
#include <filesystem>
#include <future>
#include <iostream>

#include <QEventLoop>
#include <QLoggingCategory>
#include <QTimer>

#include <gmock/gmock.h>

#include "app/device/workbench.h"
#include "app/ethercat/bus_service.h"
#include "app/scope/capture_file.h"
#include "app/scope/session/flight_recorder.h"
#include "app/scope/session/scope_session.h"
#include "app/tga/tga_link.h"
#include "app/tgz/tgz_device.h"
#include "protocols/base/event_loop_scheduler.h"
#include "protocols/base/text.h"
#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/ethercat/servo_axis.h"
#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/long/soak_verdict.h"
#include "tests/support/paths.h"
#include "ui/scope/scope_panel.h"
#include "ui/shell/instrument_dock.h"
#include "ui/shell/main_window.h"
#include "ui/shell/project_actions.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;

/// Longer than any move, so that the shaft rests before the link is back.
constexpr Nanoseconds kCutLength = 4s;
/// The demo machine in the window, with a user who moves one axis after another and pulls cables.
class Soak : public testing::Test {
protected:
    void TearDown() override {
        onPorts([this] { portsBeat_.reset(); });
    }

    void run(Nanoseconds duration) {
        ASSERT_NO_FATAL_FAILURE(begin());
        const Nanoseconds end = home_.now() + duration;
        for (std::size_t round = 0; home_.now() < end; ++round) {
            // Each axis in turn: left alone, cut at rest, or cut while it moves.
            const std::size_t index = round % kSoakedAxes.size();
            const std::size_t lap = round / kSoakedAxes.size();
            playRound(index, lap % 2 == 0 ? 1 : -1, (lap + index) % 3);
            if (sabotage) {
                sabotage(round);
            }
        }
        finish();
    }

    /// Each begins with its kind.
    std::vector<std::string> findings;
    std::function<void(std::size_t round)> sabotage;
    std::function<void(const std::string& path)> sabotageFile;
    WitnessedWire* wire = nullptr;

private:
    ScopeSession& session() { return window_.instruments().scope().session(); }
    Device& deviceOf(std::size_t index) { return *session().device(kSoakedAxes[index].source); }
    Axis& axisOf(std::size_t index) { return *deviceOf(index).axes().at(kSoakedAxes[index].number); }
    sim::TgaSimulator& tga() { return *dynamic_cast<tga::TgaLink&>(deviceOf(3).link()).simulator(); }

    void note(const std::string& finding) {
        findings.push_back(finding);
        std::cout << "At " << toSeconds(home_.now() - log_.start) << " s, " << finding << '\n' << std::flush;
    }

    void onPorts(const std::function<void()>& action) {
        std::promise<void> done;
        ports_.scheduler().post([&] {
            action();
            done.set_value();
        });
        done.get_future().wait();
    }

    /// In an event loop like the program's, which also deletes what is to be deleted later.
    bool waitUntil(const std::function<bool()>& isDone, Nanoseconds limit = 30s) {
        const Nanoseconds end = home_.now() + limit;
        QEventLoop loop;
        QTimer timer;
        QObject::connect(&timer, &QTimer::timeout, &loop, [&] {
            log_.windowStalls.beat(home_.now());
            observe();
            if (isDone() || home_.now() >= end) {
                loop.quit();
            }
        });
        timer.start(10);
        loop.exec();
        return isDone();
    }
    void wait(Nanoseconds time) {
        waitUntil([] { return false; }, time);
    }
    /// The time for which the host stalls the window is not counted.
    Result<> await(Task<Result<>> task) {
        const Nanoseconds from = home_.now();
        while (!waitUntil([&task] { return task.isDone(); }, 1s)) {
            if (home_.now() - from - log_.windowStalls.stalledSince(from) > 30s) {
                note("recovery: a command has not ended in 30 s");
                return fail(Cause::Refused, "It never ended.");
            }
        }
        return task.result();
    }

    void begin() {
        log_.start = home_.now();
        workbench_.motion().bus().simulate([this] {
            auto made = std::make_unique<WitnessedWire>(std::span(shafts_).first<3>());
            wire = made.get();
            return made;
        });
        QLoggingCategory::setFilterRules("default.warning=false");  // of the desktop that is missing
        ui::applyTheme(ui::Theme::Light);
        session().flightRecorder().switchOn(folder_.path("faults"));
        window_.show();
        window_.projectActions().openDemo();
        ASSERT_TRUE(waitUntil([this] { return isAllConnected(); }, 2min));
        onPorts([this, &tga = tga(), &tgz = *tgz::simulatorOf(deviceOf(4))] {
            portsBeat_.emplace(ports_.scheduler());
            beatOnPorts(tga, tgz);
        });
        wait(1s);

        ScopeSetup setup{.channels = {{"TGZ rigid", "System.Servo_Tick"}}};
        for (std::size_t index = 0; index < kSoakedAxes.size(); ++index) {
            ASSERT_TRUE(deviceOf(index).isControlled() || deviceOf(index).takeControl());
            setup.channels.push_back({kSoakedAxes[index].source, kSoakedAxes[index].position});
            setup.channels.push_back({kSoakedAxes[index].source, isOnBus(kSoakedAxes[index].cable)
                                                                     ? "WritePosition"
                                                                     : axisOf(index).signalNames().current});
            const Result<SignalInfo> position = session().describe(setup.channels[setup.channels.size() - 2]);
            log_.tallies[index].recordedPerTurn =
                position && position->unit == "inc" ? axisOf(index).incrementsPerTurn() : 1;
            shafts_[index].takeSweep();
            expectRest(index);
        }
        for (const SignalRef& channel : setup.channels) {
            const Result<SignalInfo> known = session().describe(channel);
            ASSERT_TRUE(known) << known.error().message;
        }
        ASSERT_TRUE(session().setSetup(setup));
        window_.instruments().showTab(ui::InstrumentDock::Tab::Scope);
        ASSERT_TRUE(session().recordTo(folder_.path("soak.sdcap")));
        failure_ = session().failed.connect([this](const Error& error) { note("data: " + error.message); });
        ASSERT_TRUE(waitUntil([this] { return session().capture() != nullptr; }));
        recording_ = session().capture();
        log_.start = home_.now();
    }

    bool isAllConnected() {
        return std::ranges::all_of(window_.machine().axes(), [](const MachineAxis* axis) {
            return axis->device() != nullptr && axis->device()->isReady();
        });
    }

    void beatOnPorts(sim::TgaSimulator& tga, sim::TgzSimulator& tgz) {
        log_.portStalls.beat(home_.now());
        shafts_[3].see(tga.drive().shaftPositionInc() / 65536);
        shafts_[4].see(tgz.drive().servo(0)->turns());
        shafts_[5].see(tgz.drive().servo(1)->turns());
        portsBeat_->start(10ms, [this, &tga, &tgz] { beatOnPorts(tga, tgz); });
    }

    void observe() {
        if (!recording_) {
            return;
        }
        for (std::size_t index = 0; index < kSoakedAxes.size(); ++index) {
            judgeShaft(index);
        }
        for (const Channel& channel : recording_->channels) {
            log_.seen[channel.name].follow(channel.trace);
        }
        if (home_.now() - log_.start >= std::chrono::seconds(log_.memory.size())) {
            log_.memory.push_back(MemoryUse::now());
            if (log_.memory.size() % 60 == 1) {
                std::cout << "Minute " << log_.memory.size() / 60 << ": heap " << log_.memory.back().heapMb
                          << " MB, resident " << log_.memory.back().residentMb << " MB, with a cache of "
                          << log_.memory.back().cacheMb << " MB\n"
                          << std::flush;
            }
        }
    }

    void judgeShaft(std::size_t index) {
        Tally& tally = log_.tallies[index];
        const auto [low, high] = shafts_[index].takeSweep();
        const double stray = std::max(tally.allowed.lowTurns - low, high - tally.allowed.highTurns);
        tally.worstStrayTurns = std::max(tally.worstStrayTurns, stray);
        if (stray > kSlackTurns) {
            note(Text::tr("motion: %1 is %2 turns from where it may be").arg(channelOf(index), stray));
            tally.allowed = {std::min(tally.allowed.lowTurns, low), std::max(tally.allowed.highTurns, high)};
        }
    }

    void expectRest(std::size_t index) {
        if (recording_) {
            judgeShaft(index);
        }
        const double turns = shafts_[index].turns();
        log_.tallies[index].allowed = {turns, turns};
    }

    void setCable(Cable cable, bool isPlugged) {
        if (isOnBus(cable)) {
            wire->chain().setCable(cable == Cable::FirstSlave ? 0 : 1, isPlugged);
            return;
        }
        onPorts([&, &tga = tga(), &tgz = *tgz::simulatorOf(deviceOf(4))] {
            if (cable == Cable::Tgz) {
                // Every other time the drive still hears us.
                const sim::WireCut cut =
                    log_.cuts.size() % 2 == 0 ? sim::WireCut::BothWays : sim::WireCut::Replies;
                tgz.udpWire().cut = isPlugged ? sim::WireCut::None : cut;
            } else {
                isPlugged ? tga.plug() : tga.unplug();
            }
        });
    }

    /// As a user would after any mishap. Enabling is a dialogue with a time limit, so a refusal counts
    /// against the product only if the host left the window most of that time.
    bool makeReady(std::size_t index) {
        Axis& axis = axisOf(index);
        const Nanoseconds from = home_.now();
        Result<> ready;
        for (int attempt = 0; attempt < 5; ++attempt) {
            waitUntil([&] { return deviceOf(index).isReady() && axis.status().known; });
            ready = axis.status().stopLatched ? await(axis.releaseStop()) : Result<>();
            ready = ready && axis.status().fault ? await(axis.clearFault()) : ready;
            ready = ready && !axis.status().enabled ? await(axis.enable()) : ready;
            wait(ready ? 500ms : 2s);
            if (ready && axis.status().enabled && !axis.status().fault) {
                return true;
            }
        }
        const Nanoseconds stalled = log_.windowStalls.stalledSince(from);
        const std::string text = Text::tr("%1 was not enabled in %2 s, %3 s of which the host stalled. %4")
                                     .arg(channelOf(index), toSeconds(home_.now() - from), toSeconds(stalled),
                                          ready ? std::string() : ready.error().message);
        if (2 * stalled > home_.now() - from) {
            std::cout << text << '\n';
        } else {
            note("recovery: " + text);
        }
        return false;
    }

    void playRound(std::size_t index, double turns, std::size_t mishap) {
        Tally& tally = log_.tallies[index];
        for (MachineAxis* axis : window_.machine().axes()) {
            if (axis->device() == &deviceOf(index)) {
                window_.machine().setCurrent(axis);
            }
        }
        if (!makeReady(index)) {
            return;
        }
        const double from = shafts_[index].turns();
        tally.allowed = {std::min(from, from + turns), std::max(from, from + turns)};
        Task<Result<>> move = axisOf(index).perform({.kind = Motion::Kind::Relative,
                                                     .value = turns * axisOf(index).incrementsPerTurn(),
                                                     .speedRpm = 60,
                                                     .rampRevS2 = 20},
                                                    {});
        if (mishap == 2) {
            waitUntil([&] { return move.isDone() || std::abs(shafts_[index].turns() - from) > 0.2; });
            tally.cutMoves += move.isDone() ? 0 : 1;
            cutAndMend(index);
        }
        const Result<> moved = await(std::move(move));
        wait(2s);
        expectRest(index);
        if (mishap != 2) {
            judgeMove(index, moved, from + turns);
        }
        if (mishap == 1) {
            cutAndMend(index);
        }
        // Neither the link's return nor the torque's may take up an old set-point.
        makeReady(index);
        wait(1s);
        tally.rests.push_back({home_.now(), shafts_[index].turns()});
        wait(500ms);
    }

    void judgeMove(std::size_t index, const Result<>& moved, double targetTurns) {
        if (!moved) {
            ++log_.tallies[index].haltedMoves;
            std::cout << channelOf(index) << " was halted: " << moved.error().message << '\n';
        } else if (std::abs(shafts_[index].turns() - targetTurns) > kSlackTurns) {
            note("motion: " + channelOf(index) + " reports a move that it has not made");
        } else {
            ++log_.tallies[index].moves;
        }
    }

    void cutAndMend(std::size_t index) {
        const Cable cable = kSoakedAxes[index].cable;
        const Nanoseconds from = home_.now();
        setCable(cable, false);
        wait(kCutLength);
        expectRest(index);
        setCable(cable, true);
        log_.cuts.push_back({cable, {from, home_.now()}});
        if (!waitUntil([this] { return isAllConnected(); })) {
            note("recovery: the link of " + channelOf(index) + " has not come back");
        }
        wait(1s);
    }

    void finish() {
        log_.end = home_.now();
        if (session().recordingPath().empty()) {
            note("data: the recording has ended by itself");
        }
        session().stop();
        wait(3s);
        onPorts([this] { portsBeat_.reset(); });
        const std::string path = folder_.path("soak.sdcap");
        if (sabotageFile) {
            sabotageFile(path);
        }
        const Result<Capture> file = loadCapture(path);
        ASSERT_TRUE(file) << file.error().message;
        for (const std::string& finding : judgeSoak(log_, *file)) {
            note(finding);
        }
        std::cout << "The core missed " << workbench_.motion().timers().missedCycles << " cycles\n";
        std::cout << toSeconds(log_.end - log_.start) << " s, " << log_.cuts.size() << " cuts, a file of "
                  << std::filesystem::file_size(path) / 1000 << " kB\n";
    }

    TemporaryFolder folder_;
    std::array<ShaftWitness, kSoakedAxes.size()> shafts_;
    SoakLog log_;
    std::optional<Timer> portsBeat_;
    EventLoopScheduler home_;
    PortThread ports_;
    Workbench workbench_{home_, ports_.scheduler(), folder_.path("journal.csv")};
    ui::MainWindow window_{workbench_};

    std::shared_ptr<const Capture> recording_;
    Subscription failure_;
};

TEST_F(Soak, ItsChecksNoticeALeakAPushedShaftAndACutFile) {
    std::vector<std::string> leaked;
    sabotage = [&](std::size_t round) {
        leaked.emplace_back(40'000'000, 'x');
        if (round == 1) {
            wire->pushFirstShaft();
        }
    };
    sabotageFile = [](const std::string& path) {
        std::filesystem::resize_file(path, std::filesystem::file_size(path) / 2);
    };
    run(45s);
    for (const char* start : {"memory: the heap", "memory: resident", "motion: TGZ rigid", "data: "}) {
        EXPECT_THAT(findings, testing::Contains(testing::StartsWith(start)));
    }
}

TEST_F(Soak, TheDemoMachineRecordsForTwentyMinutesWhileLinksAreCut) {
    run(20min);
    EXPECT_THAT(findings, testing::IsEmpty());
}

}  // namespace
}  // namespace servodesk::test
