#include "app/scope/flight/trickle.h"

#include <algorithm>
#include <cmath>

#include "app/device/device.h"
#include "app/scope/feed/tap.h"

namespace servodesk {
namespace {

/// The pause after a round, in that round's durations. It takes a sixth of the time.
constexpr int kTricklePauseFactor = 5;
constexpr Nanoseconds kShortestTricklePause = std::chrono::milliseconds(10);
constexpr Nanoseconds kLongestTricklePause = std::chrono::seconds(1);
/// While the user samples or tests, the link is theirs.
constexpr Nanoseconds kYieldingTricklePause = std::chrono::milliseconds(250);

}  // namespace

Trickle::Trickle(Scheduler& scheduler, std::vector<Reader> readers)
    : scheduler_(scheduler), readers_(std::move(readers)), running_(run()) {}

Task<Done> Trickle::run() {
    Nanoseconds pause = kShortestTricklePause;
    while (true) {
        co_await sleepFor(scheduler_, pause);
        const Nanoseconds start = scheduler_.now();
        Nanoseconds least = kShortestTricklePause;
        for (Reader& reader : readers_) {
            co_await read(reader);
            least = isLinkSampled(*reader.probes->front().device) ? kYieldingTricklePause : least;
        }
        pause = std::clamp(kTricklePauseFactor * (scheduler_.now() - start), least, kLongestTricklePause);
    }
}

Task<Done> Trickle::read(Reader& reader) {
    Device& device = *reader.probes->front().device;
    auto probes = std::make_shared<Probes>();
    std::vector<ParameterRef> words;
    for (const Probe& probe : *reader.probes) {
        if (device.isReady() && !reader.isCovered(probe) && device.link().checkPresent(*probe.parameter)) {
            probes->push_back(probe);
            words.push_back(probe.parameter);
        }
    }
    if (words.empty()) {
        co_return Done{};
    }
    // Past the device, whose readings would repaint every field that shows one of these.
    const Dispatch polling{.priority = Priority::Polling};
    const std::vector<Result<Reading>> readings = co_await device.link().readMany(words, polling);
    Samples samples{probes->size() == reader.probes->size() ? reader.probes : probes, 1, {}, {}};
    for (std::size_t index = 0; index < words.size(); ++index) {
        const Result<Reading>& reading = readings[index];
        samples.times.push_back(reading ? reading->time : device.scheduler().now());
        samples.values.push_back(reading ? words[index]->toPlotted(reading->value) : std::nan(""));
    }
    reader.take(std::make_shared<const Samples>(std::move(samples)));
    co_return Done{};
}

}  // namespace servodesk
