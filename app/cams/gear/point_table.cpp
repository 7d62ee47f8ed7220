#include "app/cams/gear/point_table.h"

#include <algorithm>
#include <functional>
#include <memory>

#include "app/cams/design_review.h"
#include "app/cams/fraction.h"
#include "app/cams/gear/laws.h"
#include "app/cams/review/amounts.h"
#include "motion_core/camming/checker.h"
#include "motion_core/camming/evaluation.h"
#include "motion_core/generators/gear.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

/// Leaves room below 32 bits for the scale of an incremental table, which is fitted to its stroke.
constexpr double kLargestElement = 1e9;
constexpr double kMostElementsPerIncrement = 1e6;
constexpr std::size_t kProbesPerSpan = 4;
constexpr double kMillion = 1e6;

/// What repeats of a design. Both travels count from its start, in whole units.
struct LapCurve {
    double length = 0;
    std::vector<double> joints;
    std::function<std::vector<double>(std::vector<double> masters)> slavesAt;
    std::vector<std::string> remarks;
};

LapCurve lapOfSegments(const GearCam& cam) {
    const GearCurve curve(cam);
    LapCurve lap{.length = curve.masterLap()};
    for (const PlacedSegment& segment : curve.segments()) {
        lap.joints.push_back(segment.masterBegin);
    }
    lap.slavesAt = [curve](std::vector<double> masters) {
        std::ranges::transform(masters, masters.begin(),
                               [&](double master) { return curve.at(master).slave; });
        return masters;
    };
    return lap;
}

Result<LapCurve> lapOfSectors(const CamDesign& design) {
    const camming::Check check = camming::check(design.table, design.scales());
    const bool ends = check.ending == camming::Ending::Ends;
    if (check.ending == camming::Ending::Unknown || check.ending == camming::Ending::Fails) {
        return fail(Cause::Refused,
                    Text::tr("The cam neither ends nor repeats, so no point table can hold it."));
    }
    const std::size_t first = ends ? 0 : check.lap.firstLeg;
    const std::span legs = std::span(check.legs).subspan(std::min(first, check.legs.size()));
    if (legs.empty() || legs.back().start.master + legs.back().travel.master <= legs.front().start.master) {
        return fail(Cause::Refused, Text::tr("The cam has no row that takes master travel."));
    }
    const double begin = legs.front().start.master;
    const double umPerUnit = design.umPerUnit();
    LapCurve lap{.length = (legs.back().start.master + legs.back().travel.master - begin) / umPerUnit};
    for (const camming::Leg& leg : legs) {
        lap.joints.push_back((leg.start.master - begin) / umPerUnit);
    }
    lap.slavesAt = [&design, begin, umPerUnit](std::vector<double> masters) {
        std::ranges::transform(masters, masters.begin(),
                               [&](double master) { return begin + master * umPerUnit; });
        masters.push_back(begin);
        const std::vector<camming::Evaluation> points =
            camming::evaluate(design.table, design.scales(), masters);
        masters.pop_back();
        for (std::size_t index = 0; index < masters.size(); ++index) {
            masters[index] = points[index].isTooFar
                                 ? std::nan("")
                                 : (points[index].point.slave - points.back().point.slave) / umPerUnit;
        }
        return masters;
    };
    if (ends) {
        lap.remarks.push_back(
            Text::tr("The cam ends at row %1, but GEAR repeats its table.").arg(check.lastRow));
    }
    if (begin > 0) {
        lap.remarks.push_back(Text::tr("The table begins at row %1. What runs once before it is left out.")
                                  .arg(legs.front().row));
    }
    if (std::ranges::any_of(legs,
                            [&](const camming::Leg& leg) { return design.table.row(leg.row).codeM != 0; })) {
        lap.remarks.push_back(Text::tr("A point table has no codeM, so it switches no output."));
    }
    return lap;
}

/// Chooses the scale, a power of ten unless each lap must add exactly the last of `increments`.
void fillElements(PointTable& table, const std::vector<double>& increments) {
    const double largest =
        std::abs(std::ranges::max(increments, {}, [](double value) { return std::abs(value); }));
    const double perIncrement =
        std::min(kMostElementsPerIncrement,
                 std::pow(10.0, std::floor(std::log10(kLargestElement / std::max(largest, 1.0)))));
    const double last = std::round(increments.back() * perIncrement);
    table.isIncremental = last != 0;
    table.camScale = table.isIncremental ? increments.back() / last : 1 / perIncrement;
    table.elements.reserve(increments.size());
    for (const double value : increments) {
        table.elements.push_back(static_cast<std::int32_t>(std::llround(value / table.camScale)));
    }
}

void measureError(PointTable& table, const std::vector<double>& masters, const std::vector<double>& slaves) {
    const auto count = static_cast<double>(table.elements.size());
    for (std::size_t index = 0; index < masters.size(); ++index) {
        const double pointer = masters[index] / table.masterLap * count;
        const auto span = static_cast<std::size_t>(std::min(pointer, count - 1));
        const double from = span > 0 ? table.elements[span - 1] : 0;
        const double line = from + (pointer - static_cast<double>(span)) * (table.elements[span] - from);
        const double error =
            std::abs(line * table.camScale / table.settings.slaveIncrementsPerUnit - slaves[index]);
        if (error > table.largestError) {
            table.largestError = error;
            table.largestErrorAt = masters[index];
        }
    }
}

Result<> fitRatio(PointTable& table) {
    const long double pass = core::Gear::kIncrementsPerElement * static_cast<double>(table.elements.size());
    const long double lap = table.masterLap * table.settings.masterIncrementsPerUnit;
    const Fraction ratio =
        nearestFraction(static_cast<double>(pass / lap), std::numeric_limits<std::int32_t>::max());
    if (lap < 1 || ratio.numerator == 0) {
        return fail(Cause::Invalid, Text::tr("A lap of %1 increments of the master is beyond GEAR's ratio.")
                                        .arg(static_cast<double>(lap)));
    }
    table.in = ratio.numerator;
    table.out = ratio.denominator;
    table.driftInAMillionLaps = static_cast<double>(kMillion * std::abs(pass * table.out / table.in - lap));
    return {};
}

/// One lap through the core's own GEAR.
std::optional<PlayedFigures> play(const PointTable& table, double lineSpeed, double cycleS) {
    const double cycles = std::ceil(table.masterLap / (lineSpeed * cycleS) - 1e-9);
    if (!(cycles <= kMillion)) {
        return std::nullopt;
    }
    const auto memories = std::make_unique<core::Memories>();
    std::memcpy(memories->camProfile.data(), table.elements.data(),
                table.elements.size() * sizeof(core::CamElement));
    core::GearRegisters registers{};
    registers.mode = core::GearRegisters::Cam;
    registers.in = registers.actualIn = table.in;
    registers.out = table.out;
    registers.camLen = static_cast<std::uint32_t>(table.elements.size());
    registers.camType = table.isIncremental ? 1 : 0;
    registers.camScale = table.camScale;

    core::Gear gear;
    const double advance = lineSpeed * cycleS * table.settings.masterIncrementsPerUnit;
    constexpr int kCyclesBeforeAJerk = 2;
    PlayedFigures figures{.lowestSpeed = HUGE_VAL, .highestSpeed = -HUGE_VAL};
    camming::Point last;
    for (int cycle = 1; cycle <= cycles + kCyclesBeforeAJerk; ++cycle) {
        if (gear.step(registers, {advance * (cycle - 1), advance * cycle}, *memories)) {
            return std::nullopt;
        }
        const double position = registers.camPosition / table.settings.slaveIncrementsPerUnit;
        const double speed = (position - last.slave) / cycleS;
        const double acceleration = (speed - last.ratio) / cycleS;
        if (cycle <= cycles) {
            figures.lowestPosition = std::min(figures.lowestPosition, position);
            figures.highestPosition = std::max(figures.highestPosition, position);
        }
        figures.lowestSpeed = std::min(figures.lowestSpeed, speed);
        figures.highestSpeed = std::max(figures.highestSpeed, speed);
        if (cycle > kCyclesBeforeAJerk) {
            figures.acceleration = std::max(figures.acceleration, std::abs(acceleration));
            figures.rmsAcceleration += acceleration * acceleration / cycles;
            figures.jerk = std::max(figures.jerk, std::abs(acceleration - last.d2) / cycleS);
        }
        last = {position, speed, acceleration};
    }
    figures.rmsAcceleration = std::sqrt(figures.rmsAcceleration);
    return figures;
}

Result<> checkPointSettings(const PointSettings& settings) {
    if (settings.points < PointSettings::kFewestPoints || settings.points > PointSettings::kMostPoints) {
        return fail(Cause::Invalid, Text::tr("A point table has from %1 to %2 points.")
                                        .arg(PointSettings::kFewestPoints, PointSettings::kMostPoints));
    }
    for (const double scale : {settings.masterIncrementsPerUnit, settings.slaveIncrementsPerUnit}) {
        if (!(scale >= 1e-9 && scale <= 1e12)) {
            return fail(Cause::Invalid, Text::tr("The increments in a unit must be from 1e-9 to 1e12."));
        }
    }
    return {};
}

/// GEAR has no sectors, so the length of a row in time does not matter to it.
Result<> checkDesignForGear(CamDesign design) {
    design.lineSpeed = 0;
    return checkHasNoError(reviewOf(design).findings);
}

Result<PointTable> tableOfLap(const LapCurve& lap, const PointSettings& settings) {
    PointTable table{.settings = settings, .masterLap = lap.length, .remarks = lap.remarks};
    const std::size_t probes = static_cast<std::size_t>(settings.points) * kProbesPerSpan;
    std::vector<double> masters(probes);
    for (std::size_t probe = 0; probe < probes; ++probe) {
        masters[probe] = lap.length * (static_cast<double>(probe + 1) / static_cast<double>(probes));
    }
    // Where the ratio steps, the straight line is farthest off at the corner.
    masters.insert(masters.end(), lap.joints.begin(), lap.joints.end());
    const std::vector<double> slaves = lap.slavesAt(masters);
    if (!std::ranges::all_of(slaves, [](double slave) { return std::isfinite(slave); })) {
        return fail(Cause::Refused, Text::tr("The cam is too long for a point table."));
    }
    std::vector<double> increments(static_cast<std::size_t>(settings.points));
    for (std::size_t index = 0; index < increments.size(); ++index) {
        increments[index] = slaves[(index + 1) * kProbesPerSpan - 1] * settings.slaveIncrementsPerUnit;
    }
    fillElements(table, increments);
    measureError(table, masters, slaves);
    return fitRatio(table).map([&] { return table; });
}

}  // namespace

PointSettings pointSettingsOf(const CamDesign& design) {
    if (design.gear) {
        return design.gear->table;
    }
    return {.masterIncrementsPerUnit = design.umPerUnit() * design.master.pulse / design.master.measure,
            .slaveIncrementsPerUnit = design.umPerUnit() * design.slave.pulse / design.slave.measure};
}

Result<PointTable> makePointTable(const CamDesign& design, const PointSettings& settings) {
    return checkPointSettings(settings)
        .and_then([&] { return checkDesignForGear(design); })
        .and_then([&] {
            return design.gear ? Result<LapCurve>(lapOfSegments(*design.gear)) : lapOfSectors(design);
        })
        .and_then([&](const LapCurve& lap) { return tableOfLap(lap, settings); })
        .map([&](PointTable table) {
            table.played = play(table, design.lineSpeed, design.sampleTimeMs / 1000);
            const double pointsPerCycle =
                settings.points * design.lineSpeed * design.sampleTimeMs / 1000 / table.masterLap;
            if (design.lineSpeed > 0 && pointsPerCycle < 1) {
                table.remarks.push_back(
                    Text::tr("At the line speed a point lasts longer than a cycle, so the "
                             "speed changes in steps. More points make them smaller."));
            }
            return table;
        });
}

std::vector<std::string> describe(const PointTable& table, const CamDesign& design) {
    std::vector<std::string> lines{
        (table.isIncremental ? Text::tr("%1 points over %2 %3 of the master, as an incremental cam.")
                             : Text::tr("%1 points over %2 %3 of the master, as a cancelling cam."))
            .arg(table.elements.size(), formatRounded(table.masterLap, 6), design.master.unit),
        Text::tr("Interpolation error: at most %1 %2 (%3 increments), at %4 %5.")
            .arg(amountText(table.largestError), design.slave.unit,
                 amountText(table.largestError * table.settings.slaveIncrementsPerUnit),
                 formatRounded(table.largestErrorAt, 3), design.master.unit),
        Text::tr("In : Out is %1 : %2, which drifts by %3 increments of the master in a million laps.")
            .arg(table.in, table.out, formatRounded(table.driftInAMillionLaps, 3))};
    if (const std::optional<PlayedFigures>& played = table.played) {
        lines.push_back(Text::tr("As GEAR runs it at %1 %2/s in cycles of %3 ms: speed up to %4 %5/s, "
                                 "acceleration up to %6 %5/s² (rms %7).")
                            .arg(formatRounded(design.lineSpeed, 3), design.master.unit,
                                 formatRounded(design.sampleTimeMs, 3),
                                 amountText(std::max(-played->lowestSpeed, played->highestSpeed)),
                                 design.slave.unit, amountText(played->acceleration),
                                 amountText(played->rmsAcceleration)));
    }
    lines.insert(lines.end(), table.remarks.begin(), table.remarks.end());
    return lines;
}

}  // namespace servodesk::cams
