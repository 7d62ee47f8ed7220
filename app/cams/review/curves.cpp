#include <algorithm>

#include "app/cams/review/survey.h"

namespace servodesk::cams {
namespace {

constexpr std::size_t kMostSpans = 512;
constexpr std::size_t kPointsAimedAt = 6000;

/// A multiple of 4, which puts a point on each peak of a cycloid.
int stepsPerPiece(std::size_t spans) {
    return 4 * static_cast<int>(
                   std::clamp<std::size_t>(kPointsAimedAt / 8 / std::max<std::size_t>(spans, 1), 2, 32));
}

void addPoints(Curves& curves, const camming::Law& law, camming::Position start, double um, int steps) {
    for (const camming::Piece& piece : law.pieces()) {
        const int count = piece.isStraight() ? 1 : steps;
        for (int index = 0; index <= count; ++index) {
            const double x =
                index == count ? piece.end : piece.begin + (piece.end - piece.begin) * index / count;
            const camming::Point point = piece.at(x);
            curves.points.push_back({(start.master + x) / um, (start.slave + point.slave) / um, point.ratio,
                                     point.d2 * um, point.d3 * um * um});
        }
    }
}

void addPath(Curves& curves, const camming::Sector& sector, double um, int steps) {
    const camming::Arc arc = camming::arcOf(sector.visit.row);
    const camming::Piece alongX = arc.alongX();
    const camming::Piece alongY = arc.alongY();
    const PathPoint start = curves.path.empty() ? PathPoint{} : curves.path.back();
    for (int index = 0; index <= steps; ++index) {
        const double x = arc.length() * index / steps;
        curves.path.push_back(
            {start.x + alongX.at(x).slave / um, start.y + alongY.at(x).slave / um, sector.row});
    }
}

}  // namespace

Curves curvesOf(const Survey& survey) {
    const std::vector<camming::Leg>& legs = survey.check.legs;
    const double um = survey.umPerUnit;
    const std::size_t spans = std::min(legs.size(), kMostSpans);
    const int steps = stepsPerPiece(spans);
    Curves curves{.repeats = survey.hasLap(), .isCutShort = survey.check.ending == camming::Ending::Unknown};
    curves.spans.reserve(spans);
    curves.points.reserve(spans * 2 * static_cast<std::size_t>(steps + 1));

    camming::Position at;
    for (std::size_t index = 0; index < legs.size(); ++index) {
        const camming::Leg& leg = legs[index];
        // The plot starts where a 160 lets the cam start.
        at.master = curves.spans.empty() ? leg.start.master : at.master;
        if (index <= survey.check.lap.firstLeg) {
            curves.lapBegin = at.master / um;
        }
        if (leg.passes > 0) {
            curves.spans.back().passesLeftOut += leg.passes;
            continue;
        }
        const camming::Position end = at + leg.travel;
        if (leg.sector >= 0) {
            if (curves.spans.size() == kMostSpans) {
                curves.isCutShort = true;
                break;
            }
            const camming::Sector& sector = survey.sectorOf(leg);
            curves.spans.push_back({leg.row, at.master / um, end.master / um, at.slave / um, end.slave / um,
                                    sector.first.ratio, sector.last.ratio});
            addPoints(curves, sector.law, at, um, steps);
            if (camming::findCode(sector.visit.row.code)->isArc()) {
                addPath(curves, sector, um, steps);
            }
        }
        at = end;
    }
    return curves;
}

}  // namespace servodesk::cams
