// Twenty minutes on the real clock: ./run test-long --gtest_filter='Soak.*'
#include <bit>
#include <cmath>
#include <filesystem>
#include <future>
#include <iostream>
#include <map>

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
#include "tests/long/soak_witness.h"
#include "tests/support/paths.h"
#include "ui/scope/scope_panel.h"
#include "ui/shell/instrument_dock.h"
#include "ui/shell/main_window.h"
#include "ui/shell/project_actions.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;

/// What a regulator may overshoot, or give when its power goes.
constexpr double kSlackTurns = 0.05;
constexpr double kMostGrowthMb = 8;
constexpr double kMostResidentGrowthMb = 24;
/// The 96 MiB of docs/capture-files.md.
constexpr double kMostCacheMb = 100.7;
/// The core takes the window for dead after this.
constexpr Nanoseconds kMostWork = motion::MotionService::kLifeLimit;
/// Longer than any move, so that the shaft rests before the link is back.
constexpr Nanoseconds kCutLength = 4s;
/// To find a link lost, and to connect again.
constexpr Nanoseconds kReconnection = 6s;
constexpr const char* kTickChannel = "TGZ rigid/System.Servo_Tick";

enum class Cable { Tga, Tgz, FirstSlave, SecondSlave };

struct SoakedAxis {
    const char* source;
    std::size_t number;
    Cable cable;
    const char* position;
};

/// The bus's three come first, in the order of WitnessedWire.
constexpr std::array<SoakedAxis, 6> kSoakedAxes{{{"TGZ rigid", 0, Cable::FirstSlave, "Position"},
                                                 {"TGZ springy", 0, Cable::FirstSlave, "Position"},
                                                 {"CiA 402 drive", 0, Cable::SecondSlave, "Position"},
                                                 {"Axis 1", 0, Cable::Tga, "actual_position"},
                                                 {"TGZ", 0, Cable::Tgz, "aPosition"},
                                                 {"TGZ", 1, Cable::Tgz, "Axis2.aPosition"}}};

struct Fingerprint {
    std::size_t count = 0;
    std::uint64_t hash = 0;

    /// Takes the samples that it has not seen yet.
    void follow(const Trace& trace) {
        for (; count < trace.size(); ++count) {
            const double value = trace.value(count);
            hash = hash * 1099511628211U + static_cast<std::uint64_t>(trace.time(count).count());
            hash = hash * 1099511628211U + (std::isnan(value) ? 1 : std::bit_cast<std::uint64_t>(value));
        }
    }
    bool operator==(const Fingerprint&) const = default;
};

bool isOnBus(Cable cable) {
    return cable == Cable::FirstSlave || cable == Cable::SecondSlave;
}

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
    struct Cut {
        Cable cable;
        TimeRange time;
    };
    struct Rest {
        Nanoseconds time;
        double turns;
    };
    struct Tally {
        ShaftWitness::Sweep allowed;
        double worstStrayTurns = 0;
        int moves = 0;
        int cutMoves = 0;
        int haltedMoves = 0;
        std::vector<Rest> rests;
    };

    ScopeSession& session() { return window_.instruments().scope().session(); }
    Device& deviceOf(std::size_t index) { return *session().device(kSoakedAxes[index].source); }
    Axis& axisOf(std::size_t index) { return *deviceOf(index).axes().at(kSoakedAxes[index].number); }
    sim::TgaSimulator& tga() { return *dynamic_cast<tga::TgaLink&>(deviceOf(3).link()).simulator(); }

    void note(const std::string& finding) {
        findings.push_back(finding);
        std::cout << "At " << toSeconds(home_.now() - start_) << " s, " << finding << '\n' << std::flush;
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
            windowStalls_.beat(home_.now());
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
            if (home_.now() - from - windowStalls_.stalledSince(from) > 30s) {
                note("recovery: a command has not ended in 30 s");
                return fail(Cause::Refused, "It never ended.");
            }
        }
        return task.result();
    }

    void begin() {
        start_ = home_.now();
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
        start_ = home_.now();
    }

    bool isAllConnected() {
        return std::ranges::all_of(window_.machine().axes(), [](const MachineAxis* axis) {
            return axis->device() != nullptr && axis->device()->isReady();
        });
    }

    void beatOnPorts(sim::TgaSimulator& tga, sim::TgzSimulator& tgz) {
        portStalls_.beat(home_.now());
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
            seen_[channel.name].follow(channel.trace);
        }
        if (home_.now() - start_ >= std::chrono::seconds(memory_.size())) {
            memory_.push_back(MemoryUse::now());
            if (memory_.size() % 60 == 1) {
                std::cout << "Minute " << memory_.size() / 60 << ": heap " << memory_.back().heapMb
                          << " MB, resident " << memory_.back().residentMb << " MB, and a cache of "
                          << memory_.back().cacheMb << " MB\n"
                          << std::flush;
            }
        }
    }

    void judgeShaft(std::size_t index) {
        Tally& tally = tallies_[index];
        const auto [low, high] = shafts_[index].takeSweep();
        const double stray = std::max(tally.allowed.lowTurns - low, high - tally.allowed.highTurns);
        tally.worstStrayTurns = std::max(tally.worstStrayTurns, stray);
        if (stray > kSlackTurns) {
            note(Text::tr("motion: %1 is %2 turns from where it may be").arg(channelOf(index), stray));
            tally.allowed = {std::min(tally.allowed.lowTurns, low), std::max(tally.allowed.highTurns, high)};
        }
    }

    static std::string channelOf(std::size_t index) {
        return std::string(kSoakedAxes[index].source) + "/" + kSoakedAxes[index].position;
    }

    void expectRest(std::size_t index) {
        if (recording_) {
            judgeShaft(index);
        }
        const double turns = shafts_[index].turns();
        tallies_[index].allowed = {turns, turns};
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
                    cuts_.size() % 2 == 0 ? sim::WireCut::BothWays : sim::WireCut::Replies;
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
        const Nanoseconds stalled = windowStalls_.stalledSince(from);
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
        Tally& tally = tallies_[index];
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
            ++tallies_[index].haltedMoves;
            std::cout << channelOf(index) << " was halted: " << moved.error().message << '\n';
        } else if (std::abs(shafts_[index].turns() - targetTurns) > kSlackTurns) {
            note("motion: " + channelOf(index) + " reports a move that it has not made");
        } else {
            ++tallies_[index].moves;
        }
    }

    void cutAndMend(std::size_t index) {
        const Cable cable = kSoakedAxes[index].cable;
        const Nanoseconds from = home_.now();
        setCable(cable, false);
        wait(kCutLength);
        expectRest(index);
        setCable(cable, true);
        cuts_.push_back({cable, {from, home_.now()}});
        if (!waitUntil([this] { return isAllConnected(); })) {
            note("recovery: the link of " + channelOf(index) + " has not come back");
        }
        wait(1s);
    }

    void finish() {
        const Nanoseconds end = home_.now();
        if (session().recordingPath().empty()) {
            note("data: the recording has ended by itself");
        }
        session().stop();
        wait(3s);
        onPorts([this] { portsBeat_.reset(); });
        judgeMemory();
        const std::string path = folder_.path("soak.sdcap");
        if (sabotageFile) {
            sabotageFile(path);
        }
        const Result<Capture> file = loadCapture(path);
        ASSERT_TRUE(file) << file.error().message;
        judgeFile(*file, end);
        judgeTiming();
        std::cout << toSeconds(end - start_) << " s, " << cuts_.size() << " cuts, a file of "
                  << std::filesystem::file_size(path) / 1000 << " kB\n";
    }

    /// By the least use in the third and the last fifth. Before, the flight recorder's twenty records and the
    /// traffic log are still filling.
    void judgeMemory() {
        if (std::ranges::max(memory_, {}, &MemoryUse::cacheMb).cacheMb > kMostCacheMb) {
            note("memory: the cache has outgrown its bound");
        }
        for (const auto& [name, kind, limitMb] :
             {std::tuple("the heap", &MemoryUse::heapMb, kMostGrowthMb),
              std::tuple("resident memory", &MemoryUse::residentMb, kMostResidentGrowthMb)}) {
            std::array<double, 5> leastMb{};
            const std::size_t length = memory_.size() / leastMb.size();
            std::cout << "By fifths, " << name << " in MB:";
            for (std::size_t fifth = 0; fifth < leastMb.size(); ++fifth) {
                leastMb[fifth] =
                    std::ranges::min(std::span(memory_).subspan(fifth * length, length), {}, kind).*kind;
                std::cout << ' ' << leastMb[fifth];
            }
            std::cout << '\n';
            if (leastMb[4] - leastMb[2] > limitMb) {
                note(Text::tr("memory: %1 has grown by %2 MB").arg(name, leastMb[4] - leastMb[2]));
            }
        }
    }

    void judgeFile(const Capture& file, Nanoseconds end) {
        std::map<std::string, Trace> traces;
        for (const Channel& channel : file.channels) {
            traces[channel.name] = channel.trace;
        }
        std::size_t samples = 0;
        for (const auto& [name, seen] : seen_) {
            Fingerprint stored;
            stored.follow(traces[name]);
            samples += stored.count;
            if (stored != seen) {
                note(Text::tr("data: %1 was shown with %2 samples, which are not the file's %3")
                         .arg(name, seen.count, stored.count));
            }
        }
        if (!damageOf(file).empty()) {
            note("data: " + damageOf(file));
        }
        std::cout << samples << " samples in " << seen_.size() << " channels\n";
        judgeTicks(traces[kTickChannel]);
        for (std::size_t index = 0; index < kSoakedAxes.size(); ++index) {
            judgeGaps(index, traces[channelOf(index)], end);
            judgeRests(index, traces[channelOf(index)]);
        }
    }

    /// The core counts its cycles, so each must be in the file exactly once.
    void judgeTicks(const Trace& ticks) {
        std::size_t breaks = 0;
        double last = std::numeric_limits<double>::quiet_NaN();
        for (std::size_t index = 0; index < ticks.size(); ++index) {
            // A stall of the cycle leaves a mark, but no cycle is missing there.
            if (const double tick = ticks.value(index); !std::isnan(tick)) {
                breaks += !std::isnan(last) && tick != last + 1 ? 1 : 0;
                last = tick;
            }
        }
        std::cout << ticks.size() << " cycles recorded, with " << breaks << " breaks in their count\n";
        if (breaks > 0 || ticks.empty()) {
            note("data: cycles of the core are missing");
        }
    }

    bool wasHostStalled(TimeRange time) const {
        const auto overlaps = [time](const auto& stall) {
            return stall.first <= time.to && stall.second >= time.from - kReconnection;
        };
        return std::ranges::any_of(windowStalls_.hostStalls, overlaps) ||
               std::ranges::any_of(portStalls_.hostStalls, overlaps);
    }

    /// A cut has no samples, and all other time has.
    void judgeGaps(std::size_t index, const Trace& trace, Nanoseconds end) {
        const Cable cable = kSoakedAxes[index].cable;
        std::vector<TimeRange> cuts;
        for (const Cut& cut : cuts_) {
            if (cut.cable == cable || (cut.cable == Cable::FirstSlave && isOnBus(cable))) {
                cuts.push_back(cut.time);
                if (trace.extent({cut.time.from + 1s, cut.time.to - 1s}).hasValues()) {
                    note("data: " + channelOf(index) + " has samples from a cut link");
                }
            }
        }
        int stalledSeconds = 0;
        for (TimeRange second{start_ + 1s, start_ + 2s}; second.to < end; second = second.shifted(1s)) {
            const Extent extent = trace.extent(second);
            const auto isInCut = [second](TimeRange cut) {
                return cut.from - 200ms <= second.to && cut.to + kReconnection >= second.from;
            };
            if ((extent.hasValues() && !extent.hasGap) || std::ranges::any_of(cuts, isInCut)) {
                continue;
            }
            if (wasHostStalled(second)) {
                ++stalledSeconds;
            } else {
                note(Text::tr("data: %1 has a gap at %2 s that nothing explains")
                         .arg(channelOf(index), toSeconds(second.from - start_)));
            }
        }
        std::cout << channelOf(index) << ": " << trace.size() << " samples, " << cuts.size() << " cuts, "
                  << stalledSeconds << " s with a gap at a stall of the host\n";
    }

    /// What was recorded is where the shaft was.
    void judgeRests(std::size_t index, const Trace& trace) {
        const Tally& tally = tallies_[index];
        const double perTurn =
            session().describe({kSoakedAxes[index].source, kSoakedAxes[index].position})->unit == "inc"
                ? axisOf(index).incrementsPerTurn()
                : 1;
        std::optional<double> offsetTurns;
        for (const Rest& rest : tally.rests) {
            const Statistics recorded = trace.statistics({rest.time - 300ms, rest.time + 300ms});
            if (recorded.count == 0) {
                continue;
            }
            const double difference = recorded.mean / perTurn - rest.turns;
            offsetTurns = offsetTurns.value_or(difference);
            if (std::abs(difference - *offsetTurns) > kSlackTurns) {
                note("data: " + channelOf(index) + " was recorded where its shaft was not");
            }
        }
        std::cout << "  " << tally.moves << " whole moves, " << tally.cutMoves << " cut and "
                  << tally.haltedMoves << " halted; it strayed " << tally.worstStrayTurns
                  << " turns at most\n";
        if (tally.moves == 0 || !offsetTurns) {
            note("coverage: " + channelOf(index) + " has made no whole move that was recorded");
        }
    }

    void judgeTiming() {
        for (const auto& [name, stalls] :
             {std::pair("window", &windowStalls_), std::pair("ports", &portStalls_)}) {
            std::cout << "The thread of the " << name << " worked " << toSeconds(stalls->longestWork)
                      << " s at a stretch and paused " << toSeconds(stalls->longestPause)
                      << " s at most; the host stalled it " << stalls->hostStalls.size() << " times\n";
            if (stalls->longestWork > kMostWork) {
                note(std::string("timing: the thread of the ") + name + " was busy for too long");
            }
        }
        std::cout << "The core missed " << workbench_.motion().timers().missedCycles << " cycles\n";
    }

    TemporaryFolder folder_;
    std::array<ShaftWitness, kSoakedAxes.size()> shafts_;
    StallWitness windowStalls_;
    StallWitness portStalls_;
    std::optional<Timer> portsBeat_;
    EventLoopScheduler home_;
    PortThread ports_;
    Workbench workbench_{home_, ports_.scheduler(), folder_.path("journal.csv")};
    ui::MainWindow window_{workbench_};

    Nanoseconds start_{0};
    std::shared_ptr<const Capture> recording_;
    std::map<std::string, Fingerprint> seen_;
    std::array<Tally, kSoakedAxes.size()> tallies_;
    std::vector<Cut> cuts_;
    std::vector<MemoryUse> memory_;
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
