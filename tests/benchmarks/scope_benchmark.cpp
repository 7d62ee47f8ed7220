#include <cmath>
#include <ctime>
#include <random>

#include <QKeyEvent>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include "app/scope/capture_file.h"
#include "app/scope/store/capture_writer.h"
#include "tests/benchmarks/qcustomplot_rival.h"
#include "tests/benchmarks/statistics.h"
#include "ui/scope/scope_view.h"

namespace servodesk::ui {
namespace {

constexpr QSize kPlotSize{1600, 800};
constexpr std::chrono::microseconds kPlotPeriod{250};

/// Each channel is a sine with noise of a fifth of its amplitude, at 4 kHz. `grown` is called as they grow.
Capture noisyChannels(int count, int samples, const std::function<void(const Capture&)>& grown = {}) {
    constexpr int kBlock = 100'000;
    std::minstd_rand random(static_cast<unsigned>(samples));
    std::normal_distribution<double> normal(0, 0.2);
    // Drawing from a table is several times faster than drawing anew.
    std::vector<double> noise(1'000'003);
    std::ranges::generate(noise, [&] { return normal(random); });
    Capture capture;
    for (int index = 0; index < count; ++index) {
        capture.channels.push_back({"signal_" + std::to_string(index), "", "u" + std::to_string(index)});
    }
    for (int first = 0; first < samples; first += kBlock) {
        for (int index = 0; Channel & channel : capture.channels) {
            std::vector<Nanoseconds> times;
            std::vector<double> values;
            for (int sample = first; sample < std::min(first + kBlock, samples); ++sample) {
                times.emplace_back(sample * kPlotPeriod);
                values.push_back(std::sin(30.0 * sample / samples + index) + noise[random() % noise.size()]);
            }
            channel.trace.append(times, values);
            ++index;
        }
        if (grown) {
            grown(capture);
        }
    }
    return capture;
}

/// CPU time from the start of `action` until all that it caused has been painted.
double frameMs(const std::function<void()>& action) {
    const std::clock_t start = std::clock();
    action();
    QCoreApplication::processEvents();
    return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

/// The product's widget as it comes: grid, labels, names, overview and automatic scales.
class TimedView : public ScopeView {
public:
    explicit TimedView(const Capture& capture, LaneMode mode = LaneMode::PerUnit) {
        applyTheme(Theme::Light);
        PlotContent shown{.capture = std::make_shared<const Capture>(capture), .laneMode = mode};
        std::vector<std::string> names;
        std::ranges::transform(capture.channels, std::back_inserter(names), &Channel::name);
        shown.showChannels(names);
        resize(kPlotSize);
        setContent(shown);
        firstMs = frameMs([this] { show(); });
    }

    /// Nine tenths of the capture, at another place for each `frame`.
    TimeRange panned(int frame) const {
        const Nanoseconds length = sampledRange(content().capture.get())->length();
        const Nanoseconds from = length * (frame * 7 % 101) / 1000;
        return {from, from + length * 9 / 10};
    }

    /// Not a number if nothing was painted.
    double paintedMs(const std::function<void()>& action) {
        hasPainted_ = false;
        const double ms = frameMs(action);
        return hasPainted_ ? ms : NAN;
    }
    double panMs(int frame) {
        return paintedMs([&] { showRange(panned(frame)); });
    }
    double keyMs(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QKeyEvent event(QEvent::KeyPress, key, modifiers);
        return paintedMs([&] { QCoreApplication::sendEvent(this, &event); });
    }

    double firstMs = 0;

protected:
    void paintEvent(QPaintEvent* event) override {
        hasPainted_ = true;
        ScopeView::paintEvent(event);
    }

private:
    bool hasPainted_ = false;
};

void reportFrames(benchmark::State& state, const std::string& name, const std::vector<double>& ms) {
    if (std::ranges::any_of(ms, [](double value) { return std::isnan(value); })) {
        state.SkipWithError("a frame was not painted");
        return;
    }
    state.counters[name + "_ms"] = test::medianOf(ms);
    state.counters[name + "_worst_ms"] = std::ranges::max(ms);
}

/// The two take turns, so that the machine's load bears on both alike.
void scopeAgainstQCustomPlot(benchmark::State& state) {
    const Capture capture = noisyChannels(8, 4'000'000);
    TimedView view(capture);
    TimedView zoomedView(capture);
    const auto showInRival = test::showInQCustomPlot(capture, kPlotSize);
    if (!showInRival) {
        state.SkipWithError("built without QCustomPlot: install libqcustomplot-dev");
        return;
    }
    QCoreApplication::processEvents();
    std::vector<double> ours;
    std::vector<double> oursZooming;
    std::vector<double> theirs;
    for (int frame = 1; state.KeepRunning(); ++frame) {
        ours.push_back(view.panMs(frame));
        theirs.push_back(frameMs([&] { showInRival(view.panned(frame)); }));
        // A pan keeps most of its columns. This view keeps none, as its length differs in every frame.
        const TimeRange zoomed{view.panned(frame).from, view.panned(frame).to - frame * kPlotPeriod};
        oursZooming.push_back(zoomedView.paintedMs([&] { zoomedView.showRange(zoomed); }));
        theirs.push_back(frameMs([&] { showInRival(zoomed); }));
    }
    reportFrames(state, "ours", ours);
    reportFrames(state, "ours_zooming", oursZooming);
    reportFrames(state, "qcustomplot", theirs);
    state.counters["times_faster_zooming"] = test::medianOf(theirs) / test::medianOf(oursZooming);
    state.counters["times_faster"] = test::medianOf(theirs) / test::medianOf(ours);
}
BENCHMARK(scopeAgainstQCustomPlot)->Iterations(40)->Unit(benchmark::kMillisecond);

/// The sizes take turns too. The smallest is drawn as lines.
void scopePanning(benchmark::State& state) {
    TimedView lines(noisyChannels(8, 700));
    TimedView small(noisyChannels(8, 10'000));
    TimedView large(noisyChannels(8, 1'000'000));
    std::vector<double> linesMs;
    std::vector<double> smallMs;
    std::vector<double> largeMs;
    for (int frame = 1; state.KeepRunning(); ++frame) {
        linesMs.push_back(lines.panMs(frame));
        smallMs.push_back(small.panMs(frame));
        largeMs.push_back(large.panMs(frame));
    }
    state.counters["ms_lines"] = test::medianOf(linesMs);
    state.counters["ms_10k"] = test::medianOf(smallMs);
    state.counters["ms_1M"] = test::medianOf(largeMs);
    state.counters["ratio_1M_to_10k"] = test::medianOf(largeMs) / test::medianOf(smallMs);
}
BENCHMARK(scopePanning)->Iterations(200)->Unit(benchmark::kMillisecond);

/// From the whole capture down to 10 µs in halves, at a new place each round, with a cursor moved at each
/// zoom.
void zoomAndMeasure(benchmark::State& state, TimedView& view) {
    const Nanoseconds whole = view.visibleRange().length();
    std::minstd_rand random(static_cast<unsigned>(whole.count()));
    std::vector<double> zooms;
    std::vector<double> cursorMoves;
    while (state.KeepRunning()) {
        const Nanoseconds middle = scaled(whole, std::uniform_real_distribution(0.1, 0.9)(random));
        for (Nanoseconds length = whole; length > std::chrono::microseconds(10); length /= 2) {
            zooms.push_back(
                view.paintedMs([&] { view.showRange({middle - length / 2, middle + length / 2}); }));
            view.placeCursors();
            QCoreApplication::processEvents();
            cursorMoves.push_back(view.keyMs(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier));
        }
    }
    state.counters["first_paint_ms"] = view.firstMs;
    reportFrames(state, "zoom", zooms);
    reportFrames(state, "cursor", cursorMoves);
}

void scopeHourFromFile(benchmark::State& state) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("hour.sdcap").toStdString();
    {
        CaptureWriter writer(path);
        writer.finish(noisyChannels(8, 3600 * 4000, [&writer](const Capture& capture) {
            writer.write(capture);
            std::ignore = writer.wait();  // a failure shows when the file is opened
        }));
    }
    const Result<Capture> capture = loadCapture(path);
    if (!capture || !capture->damage.empty()) {
        state.SkipWithError((capture ? capture->damage : capture.error().message).c_str());
        return;
    }
    TimedView view(*capture);
    zoomAndMeasure(state, view);
}
BENCHMARK(scopeHourFromFile)->Iterations(10)->Unit(benchmark::kMillisecond);

void scope32Channels(benchmark::State& state, LaneMode mode) {
    TimedView view(noisyChannels(32, 1'000'000), mode);
    zoomAndMeasure(state, view);
    // While a capture grows, the overview is drawn anew in each frame.
    view.fit();
    std::vector<double> growing(20);
    std::ranges::generate(growing, [&] { return view.paintedMs([&] { view.setContent(view.content()); }); });
    reportFrames(state, "growing", growing);
}
BENCHMARK_CAPTURE(scope32Channels, stacked, LaneMode::PerChannel)
    ->Iterations(5)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(scope32Channels, overlaid, LaneMode::AllInOne)
    ->Iterations(5)
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk::ui
