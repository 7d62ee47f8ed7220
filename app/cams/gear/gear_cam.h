#pragma once

#include <cstdint>
#include <vector>

/// A cam for TG Motion's GEAR, which runs a table of points. CAMMING4 has none of these laws.
namespace servodesk::cams {

enum class GearLaw : std::uint8_t {
    Dwell,
    Line,
    Polynomial5,
    Polynomial7,
    Cycloid,
    ModifiedSine,
    ModifiedTrapezoid,
};

/// Travels are in the design's units. A dwell and a line have one ratio throughout; the other laws are
/// transitions, which take the ratio at each end from a dwell or a line that they meet there.
struct GearSegment {
    GearLaw law = GearLaw::Polynomial5;
    double master = 0;
    double slave = 0;     ///< a dwell ignores it
    double endRatio = 0;  ///< counts only where a transition meets another

    bool isTransition() const { return law > GearLaw::Line; }
    bool operator==(const GearSegment&) const = default;
};

/// How a lap becomes a table.
struct PointSettings {
    static constexpr int kFewestPoints = 2;
    static constexpr int kMostPoints = 262'144;  ///< all of TGM_Cam_Profile

    int points = 4000;
    double masterIncrementsPerUnit = 1000;
    double slaveIncrementsPerUnit = 1000;

    bool operator==(const PointSettings&) const = default;
};

/// One lap, which repeats: the first segment follows the last.
struct GearCam {
    static constexpr std::size_t kMostSegments = 128;

    std::vector<GearSegment> segments;
    PointSettings table;

    bool operator==(const GearCam&) const = default;
};

}  // namespace servodesk::cams
