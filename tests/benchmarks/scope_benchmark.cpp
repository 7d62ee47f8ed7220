#include <cmath>
#include <random>

#include <QKeyEvent>

#include <benchmark/benchmark.h>

#include "tests/benchmarks/statistics.h"
#include "ui/scope/scope_view.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

/// Eight lanes, each a sine with noise of a fifth of its amplitude.
PlotContent noisyChannels(int samples) {
    std::minstd_rand random(static_cast<unsigned>(samples));
    std::normal_distribution<double> noise(0, 0.2);
    auto capture = std::make_shared<Capture>();
    std::vector<std::string> names;
    for (int index = 0; index < 8; ++index) {
        Channel& channel = capture->channels.emplace_back();
        channel.name = channel.unit = names.emplace_back("u" + std::to_string(index));
        for (int sample = 0; sample < samples; ++sample) {
            channel.trace.append(sample * std::chrono::microseconds(250),
                                 std::sin(30.0 * sample / samples + index) + noise(random));
        }
    }
    PlotContent content{.capture = capture};
    content.showChannels(names);
    return content;
}

class PannedView {
public:
    explicit PannedView(int samples) {
        view_.resize(1600, 800);
        view_.setContent(noisyChannels(samples));
        view_.show();
        press(Qt::Key_Plus);
    }

    /// From a key to the finished paint.
    double frameMs() {
        const Nanoseconds start = monotonicNow();
        press(++frames_ % 8 < 4 ? Qt::Key_Left : Qt::Key_Right);
        return toSeconds(monotonicNow() - start) * 1000;
    }

private:
    void press(Qt::Key key) {
        QKeyEvent event(QEvent::KeyPress, key, Qt::NoModifier);
        QCoreApplication::sendEvent(&view_, &event);
        QCoreApplication::processEvents();
    }

    ScopeView view_;
    int frames_ = 0;
};

/// The sizes take turns, so that the machine's load bears on all alike. The smallest is drawn as lines.
void scopePanning(benchmark::State& state) {
    applyTheme(Theme::Light);
    PannedView lines(1400);
    PannedView small(10'000);
    PannedView large(1'000'000);
    std::vector<double> linesMs;
    std::vector<double> smallMs;
    std::vector<double> largeMs;
    while (state.KeepRunning()) {
        linesMs.push_back(lines.frameMs());
        smallMs.push_back(small.frameMs());
        largeMs.push_back(large.frameMs());
    }
    state.counters["ms_lines"] = test::medianOf(linesMs);
    state.counters["ms_10k"] = test::medianOf(smallMs);
    state.counters["ms_1M"] = test::medianOf(largeMs);
    state.counters["ratio_1M_to_10k"] = test::medianOf(largeMs) / test::medianOf(smallMs);
}
BENCHMARK(scopePanning)->Iterations(100)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk::ui
