// The handles of a design's diagram, and what dragging each does to the design.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "motion_core/camming/codes.h"
#include "motion_core/camming/law.h"
#include "ui/cams/plots/design_diagram.h"

namespace servodesk::ui {
namespace {

using camming::Column;
using camming::Kind;

/// A number of the design that a drag may change.
struct Dial {
    double value = 0;
    double perUnit = 1;  ///< of it, in a whole unit of its axis
    ValueRange range;
    double finest = 1;
    Column column = Column::Qm;

    /// The change that comes nearest to `units` and ends on a round value.
    double roundedChange(double units, double unitsPerPixel, bool isByKey) const {
        if (units == 0) {
            return 0;
        }
        const double reach = std::max(2 * std::abs(unitsPerPixel * perUnit), finest);
        const double decade = std::pow(10, std::floor(std::log10(reach) + 1e-9));
        const double step = decade * (reach >= 5 * decade ? 5 : 1);
        const double wanted = isByKey ? std::copysign(step, units) : units * perUnit;
        // Dividing by 10 gives the double that typing 0.3 gives; multiplying by 0.1 does not.
        const double count = std::round((value + wanted) / step);
        return allowed((step < 1 ? count / std::round(1 / step) : count * step) - value);
    }
    double allowed(double change) const {
        return std::clamp(change, std::min(range.low - value, 0.0), std::max(range.high - value, 0.0));
    }
};

/// What sets a sector's two travels. An arc has neither.
struct Dials {
    std::optional<Dial> master;
    std::optional<Dial> slave;
};

Dial cellDial(const camming::Row& row, Column column, double perUnit) {
    const camming::Range range = camming::rangeOf(row.code, column);
    const bool isMaster = column == Column::Qm || column == Column::Qma;
    return {static_cast<double>(row[column]),
            perUnit,
            {isMaster ? 1.0 : range.lowest, static_cast<double>(range.highest)},
            1,
            column};
}

Dials dialsOf(const cams::CamDesign& design, int number) {
    if (design.gear) {
        constexpr double kFinest = 1e-4;
        constexpr double kLongest = 1e9;
        const cams::GearSegment& segment = design.gear->segments.at(static_cast<std::size_t>(number - 1));
        return {Dial{segment.master, 1, {100 * kFinest, kLongest}, kFinest},
                segment.law == cams::GearLaw::Dwell
                    ? std::nullopt
                    : std::optional(Dial{segment.slave, 1, {-kLongest, kLongest}, kFinest})};
    }
    const camming::Row& row = design.table.row(number);
    const camming::CodeInfo* info = camming::findCode(row.code);
    const double perUnit = design.umPerUnit();
    if (info == nullptr || info->isArc() || !info->takesMasterTravel()) {
        return {};
    }
    if (info->kind == Kind::RampFromRest || info->kind == Kind::RampToRatio) {
        const bool findsOwnTravel = info->kind == Kind::RampToRatio && row.qsa == 0;
        return {cellDial(row, Column::Qma, perUnit),
                findsOwnTravel
                    ? std::nullopt
                    : std::optional(cellDial(row, Column::Qsa, perUnit / design.slave.umPerCount()))};
    }
    return {cellDial(row, Column::Qm, perUnit), cellDial(row, Column::Qs, perUnit)};
}

void turn(cams::CamDesign& design, int row, const Dial& dial, double change, bool isMaster) {
    if (design.gear) {
        cams::GearSegment& segment = design.gear->segments.at(static_cast<std::size_t>(row - 1));
        constexpr double kPlaces = 1e9;  // drops what binary fractions add to a sum of decimals
        double& travel = isMaster ? segment.master : segment.slave;
        travel = change == 0 ? travel : std::round((dial.value + change) * kPlaces) / kPlaces;
    } else {
        design.table.row(row)[dial.column] = static_cast<std::int32_t>(std::lround(dial.value + change));
    }
}

/// Where along a row its Qs sets the ratio, and by how much of Qm it changes for a ratio of 1.
struct SpeedGrip {
    double share = 1;
    double ofQm = 0.5;
};

std::optional<SpeedGrip> speedGripOf(const cams::CamDesign& design, int row) {
    const camming::CodeInfo* info = design.gear ? nullptr : camming::findCode(design.table.row(row).code);
    switch (info != nullptr ? info->kind : Kind::Nothing) {
        case Kind::Accelerate:
        case Kind::ChangeSpeed: return SpeedGrip{1, 0.5};
        case Kind::AccelerateToMaster:
        case Kind::Compensate:
        case Kind::Brake: return SpeedGrip{0.5, 0.5};
        case Kind::Line: return SpeedGrip{0.5, 1};
        case Kind::RampThenRun:
        case Kind::RampFromRest:
        case Kind::RampToRatio: return SpeedGrip{1, 1};
        default: return std::nullopt;
    }
}

bool isFirstVisit(const std::vector<cams::Span>& spans, std::size_t index) {
    return std::ranges::find(spans, spans[index].row, &cams::Span::row) - spans.begin() ==
           static_cast<std::ptrdiff_t>(index);
}

/// Changes a design by one drag, and sums up what that adds to the lap.
class Dragger {
public:
    Dragger(const cams::CamDesign& design, const cams::Review& review, const CamDrag& drag)
        : review_(review), drag_(drag), design_(design), row_(review.curves.spans.at(drag.handle.span).row) {
        const std::vector<cams::Span>& spans = review.curves.spans;
        own_ = dialsOf(design, row_);
        if (const std::size_t next = drag.handle.span + 1;
            !drag.carriesRest && next < spans.size() && isFirstVisit(spans, next)) {
            nextRow_ = spans[next].row;
            next_ = dialsOf(design, nextRow_);
        }
    }

    void moveMaster(double units, double perPixel, bool keepsSpeeds) {
        if (!own_.master) {
            return;
        }
        double change = own_.master->roundedChange(units, perPixel, drag_.isByKey);
        change = next_.master ? -next_.master->allowed(-change) : change;
        stretch(row_, own_, change, keepsSpeeds);
        if (next_.master) {
            stretch(nextRow_, next_, -change, keepsSpeeds);
        }
    }

    void moveSlave(double units, double perPixel) {
        if (!own_.slave) {
            return;
        }
        double change = own_.slave->roundedChange(units, perPixel, drag_.isByKey);
        // A dwell stays one: it is carried along.
        if (next_.slave && next_.slave->value != 0) {
            const double exchange = next_.slave->perUnit / own_.slave->perUnit;
            const double rest = next_.slave->allowed(-change * exchange);
            change = -rest / exchange;
            apply(nextRow_, *next_.slave, rest, false);
        }
        apply(row_, *own_.slave, change, false);
    }

    void moveRatio(double by, double perPixel) {
        const std::optional<SpeedGrip> grip = speedGripOf(design_, row_);
        if (!grip || !own_.slave || own_.slave->column != Column::Qs) {
            const Dial coefficient =
                cellDial(design_.table.row(row_), Column::Qs, design_.table.row(row_).qm);
            turn(design_, row_, coefficient, coefficient.roundedChange(by, perPixel, false), false);
            return;
        }
        const double unitsPerRatio = grip->ofQm * own_.master->value / own_.master->perUnit;
        moveSlave(by * unitsPerRatio, perPixel * unitsPerRatio);
    }

    /// A 139 that took off the whole lap still does.
    cams::CamDesign finish() {
        const double perUnit = design_.umPerUnit();
        const auto follow = [perUnit](camming::Row& row, Column column, double lap, double added) {
            const std::int64_t wanted = std::llround((lap + added) * perUnit);
            if (row[column] != 0 && row[column] == std::llround(lap * perUnit) &&
                camming::rangeOf(row.code, column).contains(wanted)) {
                row[column] = static_cast<std::int32_t>(wanted);
            }
        };
        constexpr std::int32_t kSubtractInUm = 139;
        for (camming::Row& row : design_.table.rows) {
            if (row.code == kSubtractInUm) {
                follow(row, Column::Qm, review_.figures.masterTravel, addedToLap_.x);
                follow(row, Column::Qs, review_.figures.slaveTravel, addedToLap_.y);
            }
        }
        return design_;
    }

private:
    void stretch(int row, const Dials& dials, double change, bool keepsSpeeds) {
        apply(row, *dials.master, change, true);
        if (keepsSpeeds && dials.slave && dials.master->value > 0) {
            apply(row, *dials.slave, dials.slave->allowed(dials.slave->value * change / dials.master->value),
                  false);
        }
    }

    void apply(int row, const Dial& dial, double change, bool isMaster) {
        change = design_.gear ? change : std::round(change);
        turn(design_, row, dial, change, isMaster);
        for (const cams::Span& span : review_.curves.spans) {
            if (span.row == row && span.masterBegin >= review_.curves.lapBegin) {
                (isMaster ? addedToLap_.x : addedToLap_.y) += change / dial.perUnit;
            }
        }
    }

    const cams::Review& review_;
    const CamDrag& drag_;
    cams::CamDesign design_;
    int row_;
    int nextRow_ = 0;
    Dials own_;
    Dials next_;
    XyPoint addedToLap_;
};

/// From the arc's start, in Um.
XyPoint middleOfArc(const camming::Row& row) {
    const camming::Arc arc = camming::arcOf(row);
    return {arc.alongX().at(arc.length() / 2).slave, arc.alongY().at(arc.length() / 2).slave};
}

Dial arcDial(const camming::Row& row, Column column, double perUnit) {
    const camming::Range range = camming::rangeOf(row.code, column);
    return {static_cast<double>(row[column]),
            perUnit,
            {static_cast<double>(range.lowest), static_cast<double>(range.highest)}};
}

/// Lengthens a radius that is too small for the ends. False if the row is still no arc.
bool fitRadius(camming::Row& row) {
    const auto least = static_cast<std::int32_t>(std::ceil(std::hypot(row.qs, row.qsa) / 2));
    row.qm = std::max(std::abs(row.qm), least) * (row.qm < 0 ? -1 : 1);
    return least > 0 && camming::rangeOf(row.code, Column::Qm).contains(row.qm);
}

/// The middle moves across the chord, and stays on the side to which the code turns.
void bendArc(camming::Row& row, const ArcDrag& drag, double perUnit) {
    const XyPoint middle = middleOfArc(row);
    const XyPoint bulge{middle.x - row.qs / 2.0, middle.y - row.qsa / 2.0};
    const double before = std::hypot(bulge.x, bulge.y);
    const double height =
        std::max(before + (drag.by.x * bulge.x + drag.by.y * bulge.y) * perUnit / before, 1e-3);
    const double halfChord = std::hypot(row.qs, row.qsa) / 2;
    const double radius = (halfChord * halfChord + height * height) / (2 * height);
    const Dial dial = arcDial(row, Column::Qm, perUnit);
    const double sign = height > halfChord ? -1 : 1;
    const double change = dial.roundedChange((sign * radius - dial.value) / perUnit, drag.perPixel, false);
    row.qm = static_cast<std::int32_t>(sign * std::max(std::abs(dial.value + change), 1.0));
}

}  // namespace

std::vector<ArcHandle> arcHandlesOf(const cams::CamDesign& design, const cams::Review& review) {
    std::vector<ArcHandle> handles;
    const std::vector<cams::Span>& spans = review.curves.spans;
    const double perUnit = design.umPerUnit();
    XyPoint at;
    int previous = 0;
    for (std::size_t index = 0; index < spans.size() && !review.curves.path.empty(); ++index) {
        const int number = spans[index].row;
        const camming::Row& row = design.table.row(number);
        if (!camming::findCode(row.code)->isArc()) {
            continue;
        }
        const XyPoint start = std::exchange(at, {at.x + row.qs / perUnit, at.y + row.qsa / perUnit});
        const bool isFirst = isFirstVisit(spans, index);
        if (std::exchange(previous, isFirst ? number : 0) != 0 && isFirst) {
            handles.back().nextRow = number;
        }
        if (isFirst) {
            const XyPoint middle = middleOfArc(row);
            handles.push_back({number, false, {start.x + middle.x / perUnit, start.y + middle.y / perUnit}});
            handles.push_back({number, true, at});
        }
    }
    return handles;
}

std::optional<cams::CamDesign> draggedArc(cams::CamDesign design, const ArcDrag& drag) {
    const double perUnit = design.umPerUnit();
    camming::Row& row = design.table.row(drag.handle.row);
    camming::Row* next =
        drag.handle.nextRow != 0 && !drag.carriesRest ? &design.table.row(drag.handle.nextRow) : nullptr;
    if (drag.handle.isEnd) {
        for (const auto& [column, by] : {std::pair{Column::Qs, drag.by.x}, {Column::Qsa, drag.by.y}}) {
            const auto change = static_cast<std::int32_t>(
                arcDial(row, column, perUnit).roundedChange(by, drag.perPixel, false));
            row[column] += change;
            if (next != nullptr) {
                (*next)[column] -= change;
            }
        }
    } else {
        bendArc(row, drag, perUnit);
    }
    return fitRadius(row) && (next == nullptr || fitRadius(*next)) ? std::optional(design) : std::nullopt;
}

void addHandles(CamDiagram& diagram, const cams::CamDesign& design, const cams::Review& review,
                const CamView& view) {
    const bool showsSpeed = diagram.lanes.size() > 1 && diagram.lanes[1].derivative == 1;
    for (std::size_t index = 0; index < diagram.spans.size(); ++index) {
        const cams::Span& span = review.curves.spans[index];
        const ValueRange x = diagram.spans[index].x;
        const Dials dials = dialsOf(design, span.row);
        if (!dials.master || !isFirstVisit(review.curves.spans, index)) {
            continue;
        }
        diagram.handles.push_back({index, 0, {x.high, span.slaveEnd}, true, dials.slave.has_value()});
        if (const std::optional<SpeedGrip> grip = speedGripOf(design, span.row); grip && showsSpeed) {
            const double at = std::lerp(x.low, x.high, grip->share);
            const double speed = grip->share == 1 ? span.exitRatio * view.yScale(design, 1)
                                                  : diagram.lanes[1].valueAt(at).value_or(0);
            diagram.handles.push_back({index, 1, {at, speed}, false, true});
        }
    }
}

cams::CamDesign draggedDesign(const cams::CamDesign& design, const cams::Review& review, const CamView& view,
                              const CamDrag& drag) {
    Dragger dragger(design, review, drag);
    const double xScale = view.xScale(design);
    const double yScale = view.yScale(design, drag.derivative);
    if (drag.handle.movesX) {
        dragger.moveMaster(drag.by.x / xScale, drag.perPixel.x / xScale, drag.derivative > 0);
    }
    if (drag.handle.movesY && drag.derivative == 0) {
        dragger.moveSlave(drag.by.y, drag.perPixel.y);
    } else if (drag.handle.movesY) {
        dragger.moveRatio(drag.by.y / yScale, drag.perPixel.y / yScale);
    }
    return dragger.finish();
}

}  // namespace servodesk::ui
