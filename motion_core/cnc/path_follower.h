#pragma once

#include <utility>

#include "motion_core/cnc/look_ahead.h"

namespace servodesk::core {

/// Goes along a path as fast as the feed and the look-ahead allow, and rests at each of its events.
class PathFollower {
public:
    explicit PathFollower(double cycleS) : cycleS_(cycleS), lookAhead_(cycleS) {}

    /// The path must last until the last advance().
    void begin(const Path& path, const PathAxes& start, const PathLimits& limits);
    /// One cycle. An override of 0 brakes to rest.
    void advance(double feedOverride);

    const PathAxes& position() const { return position_; }
    double speed() const { return speed_; }        ///< mm/s
    double distance() const { return distance_; }  ///< since the start, in mm
    /// The one that it is on. At the program's end, one past the last.
    std::size_t step() const { return step_; }
    /// It rests at step() until passEvent().
    bool isAtEvent() const { return hasPiece_ && piece_.isEvent(); }
    void passEvent() { hasPiece_ = false; }
    /// The step of the last continuous M function that it has passed since the last call, or kNoSignal.
    std::uint32_t takeSignal() { return std::exchange(signalStep_, PathPiece::kNoSignal); }

private:
    bool takePiece();
    /// Takes the time that it needs from `timeS`. True if that brings it to the piece's end.
    bool travel(double& timeS, double feedOverride);
    bool ramp(double& timeS, double endSpeed, double length);
    void locate();

    double cycleS_;
    LookAhead lookAhead_;
    const Path* path_ = nullptr;
    PathAxes start_{};
    PathPiece piece_{};
    bool hasPiece_ = false;
    double along_ = 0;  ///< in the piece
    double speed_ = 0;
    double passed_ = 0;  ///< the length of the pieces before
    double distance_ = 0;
    std::uint32_t signalStep_ = PathPiece::kNoSignal;

    std::size_t step_ = 0;
    bool hasShape_ = false;
    Shape shape_{};
    double shapeOffset_ = 0;  ///< in the span
    PathAxes position_{};
};

}  // namespace servodesk::core
