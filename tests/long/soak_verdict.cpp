#include "tests/long/soak_verdict.h"

#include <iostream>

#include "app/motion/motion_service.h"
#include "protocols/base/text.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;

constexpr double kMostGrowthMb = 8;
constexpr double kMostResidentGrowthMb = 24;
/// The core takes the window for dead after this.
constexpr Nanoseconds kMostWork = motion::MotionService::kLifeLimit;
/// To find a link lost, and to connect again.
constexpr Nanoseconds kReconnection = 6s;
constexpr const char* kTickChannel = "TGZ rigid/System.Servo_Tick";

struct Verdict {
    void note(const std::string& finding) { findings.push_back(finding); }

    /// By the least use in the third and the last fifth. Before, the flight recorder's twenty records and the
    /// traffic log are still filling.
    void judgeMemory() {
        for (const auto& [name, kind, limitMb] :
             {std::tuple("the heap", &MemoryUse::heapMb, kMostGrowthMb),
              std::tuple("resident memory", &MemoryUse::residentMb, kMostResidentGrowthMb)}) {
            std::array<double, 5> leastMb{};
            const std::size_t length = log.memory.size() / leastMb.size();
            std::cout << "By fifths, " << name << " in MB:";
            for (std::size_t fifth = 0; fifth < leastMb.size(); ++fifth) {
                leastMb[fifth] =
                    std::ranges::min(std::span(log.memory).subspan(fifth * length, length), {}, kind).*kind;
                std::cout << ' ' << leastMb[fifth];
            }
            std::cout << '\n';
            if (leastMb[4] - leastMb[2] > limitMb) {
                note(Text::tr("memory: %1 has grown by %2 MB").arg(name, leastMb[4] - leastMb[2]));
            }
        }
    }

    void judgeFile(const Capture& file) {
        std::map<std::string, Trace> traces;
        for (const Channel& channel : file.channels) {
            traces[channel.name] = channel.trace;
        }
        std::size_t samples = 0;
        for (const auto& [name, seen] : log.seen) {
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
        std::cout << samples << " samples in " << log.seen.size() << " channels\n";
        judgeTicks(traces[kTickChannel]);
        for (std::size_t index = 0; index < kSoakedAxes.size(); ++index) {
            judgeGaps(index, traces[channelOf(index)]);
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
        return std::ranges::any_of(log.windowStalls.hostStalls, overlaps) ||
               std::ranges::any_of(log.portStalls.hostStalls, overlaps);
    }

    /// A cut has no samples, and all other time has.
    void judgeGaps(std::size_t index, const Trace& trace) {
        const Cable cable = kSoakedAxes[index].cable;
        std::vector<TimeRange> cuts;
        for (const SoakCut& cut : log.cuts) {
            if (cut.cable == cable || (cut.cable == Cable::FirstSlave && isOnBus(cable))) {
                cuts.push_back(cut.time);
                if (trace.extent({cut.time.from + 1s, cut.time.to - 1s}).hasValues()) {
                    note("data: " + channelOf(index) + " has samples from a cut link");
                }
            }
        }
        int stalledSeconds = 0;
        for (TimeRange second{log.start + 1s, log.start + 2s}; second.to < log.end;
             second = second.shifted(1s)) {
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
                         .arg(channelOf(index), toSeconds(second.from - log.start)));
            }
        }
        std::cout << channelOf(index) << ": " << trace.size() << " samples, " << cuts.size() << " cuts, "
                  << stalledSeconds << " s with a gap at a stall of the host\n";
    }

    /// What was recorded is where the shaft was.
    void judgeRests(std::size_t index, const Trace& trace) {
        const Tally& tally = log.tallies[index];
        std::optional<double> offsetTurns;
        for (const SoakRest& rest : tally.rests) {
            const Statistics recorded = trace.statistics({rest.time - 300ms, rest.time + 300ms});
            if (recorded.count == 0) {
                continue;
            }
            const double difference = recorded.mean / tally.recordedPerTurn - rest.turns;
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
             {std::pair("window", &log.windowStalls), std::pair("ports", &log.portStalls)}) {
            std::cout << "The thread of the " << name << " worked " << toSeconds(stalls->longestWork)
                      << " s at a stretch and paused " << toSeconds(stalls->longestPause)
                      << " s at most; the host stalled it " << stalls->hostStalls.size() << " times\n";
            if (stalls->longestWork > kMostWork) {
                note(std::string("timing: the thread of the ") + name + " was busy for too long");
            }
        }
    }

    const SoakLog& log;
    std::vector<std::string> findings;
};

}  // namespace

std::vector<std::string> judgeSoak(const SoakLog& log, const Capture& file) {
    Verdict verdict{log};
    verdict.judgeMemory();
    verdict.judgeFile(file);
    verdict.judgeTiming();
    return verdict.findings;
}

}  // namespace servodesk::test
