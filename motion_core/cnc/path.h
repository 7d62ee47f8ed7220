#pragma once

#include <vector>

#include "motion_core/memory/interpolator_block.h"

/// A compiled G-code program. app/motion makes it from text, and an interpolator follows it.
namespace servodesk::core {

constexpr const char* kPathAxisLetters = "XYZCBUVWAO";

struct PathStep {
    /// The first five are the numbers of their G codes.
    enum class Kind : std::uint8_t { Rapid, Line, Clockwise, Counterclockwise, Dwell, MFunction };
    /// M functions from here on are signalled without a stop.
    static constexpr double kFirstContinuousM = 1000;

    bool isStraight() const { return kind <= Kind::Line; }
    bool isMove() const { return kind <= Kind::Counterclockwise; }

    Kind kind = Kind::Line;
    /// An arc's two axes. Counterclockwise turns from the first to the second.
    std::array<std::uint8_t, 2> plane{0, 1};
    bool hasRadius = false;
    /// A bit for each axis whose `end` counts from where the program starts, which only the cycle knows.
    std::uint16_t floating = 0;
    int line = 0;
    /// An M function's, in Path::parameters.
    std::uint32_t firstParameter = 0;
    std::uint32_t parameterCount = 0;
    /// The feed in mm/s, the dwell in seconds, or the M function's number.
    double value = 0;
    /// From the arc's start, or its radius first: a negative one takes the long way round.
    std::array<double, 2> centre{};
    PathAxes end{};  ///< mm; also of a step that does not move
};

/// How far an axis goes each way, and on which lines. Empty at first.
struct Reach {
    void include(double position, int line);

    double low = 1e300;
    double high = -1e300;
    int lowLine = 0;
    int highLine = 0;
};
using Reaches = std::array<Reach, kPathAxisCount>;

enum class ArcFault : std::uint8_t { None, NoRadius, RadiiDiffer, RadiusTooSmall, CircleByRadius };

/// A move with its place known. An arc whose end is a little off its circle is a spiral.
struct Shape {
    static constexpr double kRadiusToleranceMm = 0.02;

    /// `share` goes from 0 to 1.
    PathAxes at(double share) const;
    /// The change of each axis for a millimetre of `length`.
    PathAxes directionAt(double share) const;
    void extend(Reaches& reaches, int line) const;

    PathAxes from;
    PathAxes to;
    double length = 0;
    bool isArc = false;
    ArcFault fault = ArcFault::None;
    std::array<std::uint8_t, 2> plane{};
    std::array<double, 2> centre{};
    double radius = 0;
    double endRadius = 0;
    double angle = 0;
    double sweep = 0;  ///< counterclockwise, in radians
};

struct Path {
    static constexpr std::uint16_t kAllFloating = (1U << kPathAxisCount) - 1;

    struct Parameter {
        std::uint8_t letter;  ///< from A
        double value;
    };

    /// Leaves out an arc with a fault, and a line that goes nowhere.
    Shape append(const PathStep& step);

    /// Where the step before `index` ends.
    PathAxes pointBefore(std::size_t index, const PathAxes& start) const;
    Shape shapeOf(std::size_t index, const PathAxes& start) const;
    /// Takes a bounded time, as does the next.
    Reaches reachesFrom(const PathAxes& start) const;
    /// The line of an arc that cannot be made from this start, or 0.
    int badArcFrom(const PathAxes& start) const;

    std::vector<PathStep> steps;
    std::vector<Parameter> parameters;
    /// No axis from here on is named.
    std::size_t axisCount = 0;

private:
    /// The moves that give an axis its first absolute position, so their shape depends on the start.
    std::vector<std::size_t> joins_;
    /// Of all others.
    Reaches absolute_;
    Reaches floating_;
};

}  // namespace servodesk::core
