#include <cmath>
#include <ctime>
#include <filesystem>
#include <random>

#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <malloc.h>
#include <unistd.h>

#include "app/scope/capture_file.h"
#include "app/scope/store/capture_writer.h"
#include "tests/benchmarks/statistics.h"
#include "tests/support/paths.h"

namespace servodesk::trace_store {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t kColumns = 1600;

double heapMb() {
    const struct mallinfo2 info = mallinfo2();
    return static_cast<double>(info.uordblks + info.hblkhd) / 1e6;
}

/// By the thread's CPU time, or by the wall clock where the disk is waited for.
template <class Work>
double millisecondsOf(clockid_t clock, const Work& work) {
    const auto now = [clock] {
        timespec time{};
        clock_gettime(clock, &time);
        return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
    };
    const double start = now();
    work();
    return now() - start;
}

/// Noisy sines, on a cycle that jitters by up to 2 µs.
class NoisySource {
public:
    NoisySource(std::size_t channels, Nanoseconds period) : period_(period) {
        std::normal_distribution<double> noise(0, 0.2);
        for (std::size_t index = 0; index < 100'003; ++index) {
            wave_.push_back(std::sin(static_cast<double>(index) / 3000) + noise(random_));
        }
        for (std::size_t index = 0; index < channels; ++index) {
            capture.channels.push_back({"u" + std::to_string(index)});
        }
    }

    /// Gives the CPU milliseconds that appending took.
    double grow(std::size_t count) {
        const std::size_t first = capture.channels[0].trace.size();
        std::vector<Nanoseconds> times;
        for (std::size_t index = first; index < first + count; ++index) {
            times.push_back(period_ * static_cast<std::int64_t>(index) + Nanoseconds(random_() % 2000));
        }
        return millisecondsOf(CLOCK_THREAD_CPUTIME_ID, [&] {
            for (Channel& channel : capture.channels) {
                channel.trace.append(times,
                                     std::span(wave_).subspan(random_() % (wave_.size() - count), count));
            }
        });
    }

    Capture capture;

private:
    Nanoseconds period_;
    std::minstd_rand random_{1};
    std::vector<double> wave_;
};

/// What a frame asks of the traces.
void drawFrame(const Capture& capture, TimeRange range) {
    for (const Channel& channel : capture.channels) {
        benchmark::DoNotOptimize(channel.trace.extent(range));
        benchmark::DoNotOptimize(channel.trace.columns(range, kColumns));
    }
}

void measureBetween(const Capture& capture, TimeRange range) {
    for (const Channel& channel : capture.channels) {
        benchmark::DoNotOptimize(channel.trace.statistics(range));
    }
}

/// Ranges from the whole capture down to a few samples, in steps of 10 %, each at another place.
std::vector<TimeRange> zoomsOf(const Capture& capture, unsigned seed) {
    std::mt19937_64 random(seed);
    const TimeRange whole = *capture.channels[0].trace.timeSpan();
    std::vector<TimeRange> ranges;
    for (Nanoseconds length = whole.length(); length > 2ms; length = length * 9 / 10) {
        const Nanoseconds from(random() % static_cast<std::uint64_t>((whole.length() - length).count() + 1));
        ranges.push_back(TimeRange{from, from + length}.shifted(whole.from));
    }
    return ranges;
}

void dropFromPageCache(const std::string& path) {
    const int descriptor = open(path.c_str(), O_RDONLY);
    posix_fadvise(descriptor, 0, 0, POSIX_FADV_DONTNEED);
    close(descriptor);
}

/// 8 channels of 4 million samples on the heap.
void traceQueries(benchmark::State& state) {
    NoisySource source(8, 250us);
    double appendMs = 0;
    for (int part = 0; part < 1000; ++part) {
        appendMs += source.grow(4000);
    }
    std::vector<double> panMs;
    while (state.KeepRunning()) {
        const Nanoseconds from = static_cast<int>(panMs.size()) * 333ms;
        panMs.push_back(
            millisecondsOf(CLOCK_THREAD_CPUTIME_ID, [&] { drawFrame(source.capture, {from, from + 900s}); }));
    }
    double worstMs = 0;
    for (const TimeRange range : zoomsOf(source.capture, 1)) {
        worstMs = std::max(
            worstMs, millisecondsOf(CLOCK_THREAD_CPUTIME_ID, [&] { drawFrame(source.capture, range); }));
    }
    state.counters["append_ns_per_sample"] = appendMs / 32;
    state.counters["pan_ms"] = test::medianOf(panMs);
    state.counters["zoom_worst_ms"] = worstMs;
}
BENCHMARK(traceQueries)->Iterations(300)->Unit(benchmark::kMillisecond);

/// In quarters of a second, as fast as the disk takes them. Every ten seconds it waits for the writer.
void record(benchmark::State& state, NoisySource& source, const std::string& path, int seconds,
            std::size_t rateHz) {
    const double heapBefore = heapMb();
    double peakMb = 0;
    double worstMs = 0;
    CaptureWriter writer(path);
    const double cpuMs = millisecondsOf(CLOCK_PROCESS_CPUTIME_ID, [&] {
        for (int quarter = 1; quarter <= 4 * seconds; ++quarter) {
            const double appendMs = source.grow(rateHz / 4);
            worstMs = std::max(worstMs, appendMs + millisecondsOf(CLOCK_THREAD_CPUTIME_ID,
                                                                  [&] { writer.write(source.capture); }));
            if (quarter % 40 == 0) {
                // The user zooms meanwhile.
                const std::vector<TimeRange> zooms = zoomsOf(source.capture, static_cast<unsigned>(quarter));
                drawFrame(source.capture, zooms[static_cast<std::size_t>(quarter / 40) % zooms.size()]);
                peakMb = std::max(peakMb, heapMb() - heapBefore);
                std::ignore = writer.wait();
            }
        }
        writer.finish(source.capture);
        if (const Result<> written = writer.wait(); !written) {
            state.SkipWithError(written.error().message.c_str());
        }
    });
    state.counters["record_heap_MB"] = peakMb;
    state.counters["record_cpu_percent"] = cpuMs / seconds / 10;
    state.counters["record_worst_call_ms"] = worstMs;
    state.counters["file_MB"] = static_cast<double>(writer.fileBytes()) / 1e6;
}

void openAndZoom(benchmark::State& state, const std::string& path, const std::string& prefix,
                 clockid_t clock) {
    const double heapBefore = heapMb();
    Result<Capture> capture;
    state.counters[prefix + "open_ms"] = millisecondsOf(clock, [&] { capture = loadCapture(path); });
    if (!capture) {
        state.SkipWithError(capture.error().message.c_str());
        return;
    }
    state.counters["opened_heap_MB"] = heapMb() - heapBefore;
    std::vector<double> zoomMs;
    std::vector<double> cursorMs;
    for (const TimeRange range : zoomsOf(*capture, 1)) {
        zoomMs.push_back(millisecondsOf(clock, [&] { drawFrame(*capture, range); }));
    }
    for (const TimeRange range : zoomsOf(*capture, 2)) {
        cursorMs.push_back(millisecondsOf(clock, [&] { measureBetween(*capture, range); }));
    }
    state.counters[prefix + "zoom_median_ms"] = test::medianOf(zoomMs);
    state.counters[prefix + "zoom_worst_ms"] = *std::max_element(zoomMs.begin(), zoomMs.end());
    state.counters[prefix + "cursor_worst_ms"] = *std::max_element(cursorMs.begin(), cursorMs.end());
    state.counters["zoomed_heap_MB"] = heapMb() - heapBefore;
}

/// One hour of 8 channels at 4 kHz. It needs 3 GB in the folder for temporary files.
void captureOfAnHour(benchmark::State& state) {
    const test::TemporaryFolder folder;
    const std::string path = folder.path("hour.sdcap");
    while (state.KeepRunning()) {
        NoisySource source(8, 250us);
        record(state, source, path, 3600, 4000);
    }
    openAndZoom(state, path, "", CLOCK_THREAD_CPUTIME_ID);
    dropFromPageCache(path);
    openAndZoom(state, path, "cold_", CLOCK_MONOTONIC);

    state.counters["save_s"] =
        millisecondsOf(CLOCK_MONOTONIC,
                       [&] {
                           benchmark::DoNotOptimize(loadCapture(path).and_then(
                               [&](const Capture& opened) { return saveCapture(path, opened); }));
                       }) /
        1000;
    // Without the last byte there is no index, as after a kill.
    std::filesystem::resize_file(path, std::filesystem::file_size(path) - 1);
    const auto openMs = [&path](clockid_t clock) {
        return millisecondsOf(clock, [&] { benchmark::DoNotOptimize(loadCapture(path)); });
    };
    dropFromPageCache(path);
    state.counters["cold_unindexed_open_ms"] = openMs(CLOCK_MONOTONIC);
    state.counters["unindexed_open_ms"] = openMs(CLOCK_THREAD_CPUTIME_ID);
}
BENCHMARK(captureOfAnHour)->Iterations(1)->Unit(benchmark::kSecond);

void captureOf32ChannelsAt10kHz(benchmark::State& state) {
    const test::TemporaryFolder folder;
    while (state.KeepRunning()) {
        NoisySource source(32, 100us);
        record(state, source, folder.path("fast.sdcap"), 120, 10'000);
    }
    openAndZoom(state, folder.path("fast.sdcap"), "", CLOCK_THREAD_CPUTIME_ID);
}
BENCHMARK(captureOf32ChannelsAt10kHz)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace servodesk::trace_store
