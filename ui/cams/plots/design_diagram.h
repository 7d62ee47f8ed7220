#pragma once

#include <array>

#include "app/cams/review/review.h"
#include "ui/cams/plots/cam_diagram.h"

/// From a design to its diagram, and from a drag on that back to a design.
namespace servodesk::ui {

struct CamView {
    enum class Basis {
        LineSpeed,  ///< over the master, with speeds in time
        Time,
        MasterUnit,  ///< over the master, and derived along it
    };

    Basis basis = Basis::LineSpeed;
    /// Speed, acceleration and jerk. The position is always shown.
    std::array<bool, 3> showsDerivative{true, true, true};

    /// What is shown for one unit of the master.
    double xScale(const cams::CamDesign& design) const;
    /// What is shown for one unit of that derivative along the master.
    double yScale(const cams::CamDesign& design, int derivative) const;
};

/// Without lanes if nothing moves.
CamDiagram diagramOf(const cams::CamDesign& design, const cams::Review& review, const CamView& view = {});
/// Without curves unless the cam has arcs.
Chart pathChartOf(const cams::CamDesign& design, const cams::Review& review);

/// Adds one at the end of each sector that can be dragged, and one on the speed where one cell sets that.
void addHandles(CamDiagram& diagram, const cams::CamDesign& design, const cams::Review& review,
                const CamView& view);
/// `design` and `review` are those of the drag's start. Values become round at about a pixel's size, and stop
/// at the ends of their ranges.
cams::CamDesign draggedDesign(const cams::CamDesign& design, const cams::Review& review, const CamView& view,
                              const CamDrag& drag);

/// A point of the XY path that can be dragged: an arc's end, or its middle, which sets the radius.
struct ArcHandle {
    int row = 0;
    bool isEnd = false;
    XyPoint point;
    int nextRow = 0;  ///< of the arc that goes on from it, if that can be dragged too
};

struct ArcDrag {
    ArcHandle handle;
    XyPoint by;
    double perPixel = 0;
    bool carriesRest = false;
};

std::vector<ArcHandle> arcHandlesOf(const cams::CamDesign& design, const cams::Review& review);
/// A radius grows where the new ends need it. Absent where no arc can follow the drag.
std::optional<cams::CamDesign> draggedArc(cams::CamDesign design, const ArcDrag& drag);

CamConcern concernOf(cams::Severity severity);
/// "mm/s²" for the second.
QString slaveUnitInTime(const cams::CamDesign& design, int derivative);

}  // namespace servodesk::ui
