// The cursor's share of a cycle, and the check and the curves that each frame of a drag needs.
#include <benchmark/benchmark.h>

#include "app/cams/review/review.h"
#include "motion_core/camming/cursor.h"

namespace servodesk::cams {
namespace {

using camming::Row;

/// 127 rows of `body` over and over, and a 138.
CamDesign filledWith(std::initializer_list<Row> body) {
    CamDesign design{.limits = {.speed = 5000, .acceleration = 1e6, .rmsAcceleration = 1e6, .jerk = 1e9}};
    for (std::size_t index = 0; index < design.table.rows.size(); ++index) {
        design.table.rows[index] = body.begin()[index % body.size()];
    }
    design.table.row(camming::kRowCount) = {138};
    return design;
}

CamDesign cycloidsOnly() {
    return filledWith({{234, 100, 50}, {235, 120, -50}});
}

CamDesign overLimits() {
    CamDesign design = filledWith({{232, 100, -50}, {234, 100, 10}, {235, 120, -50}});
    design.limits = {.speed = 1, .acceleration = 1};
    return design;
}

/// It never repeats, so the check goes on until it gives up.
CamDesign growingRatio() {
    CamDesign design = filledWith({{233, 100, 50}, {233, 100, -60}});
    design.table.row(camming::kRowCount - 1) = {130};
    return design;
}

void camCursor(benchmark::State& state, const CamDesign& design) {
    camming::Cursor cursor;
    cursor.start(design.table, {}, {0.001, 5000, 1e6, 1e6});
    double master = 0;
    for ([[maybe_unused]] auto cycle : state) {
        cursor.follow(design.table, ++master, 1000);
        benchmark::DoNotOptimize(cursor.point());
    }
    if (!cursor.isActive()) {
        state.SkipWithError("The cam has ended.");
    }
}
BENCHMARK_CAPTURE(camCursor, linear, filledWith({{134, 100, 50}}));
BENCHMARK_CAPTURE(camCursor, cycloidal, cycloidsOnly());

void camReview(benchmark::State& state, const CamDesign& design) {
    for ([[maybe_unused]] auto frame : state) {
        const Review review = reviewSectors(design);
        state.counters["findings"] = static_cast<double>(review.findings.size());
        state.counters["points"] = static_cast<double>(review.curves.points.size());
    }
}
BENCHMARK_CAPTURE(camReview, cycloids, cycloidsOnly())->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(camReview, everyRowOverItsLimits, overLimits())->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(camReview, nestedLoops, filledWith({{234, 100, 50}, {234, 100, -50}, {190, 1, 999'999}}))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(camReview, growingRatio, growingRatio())->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(camReview, endlessJumps, filledWith({{137, 2}, {137, 1}}))->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk::cams
