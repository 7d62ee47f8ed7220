#pragma once

#include <optional>

#include "app/cams/cam_design.h"
#include "motion_core/camming/extremes.h"

/// What a cam asks of its slave, in the design's whole units and seconds, at its line speed.
namespace servodesk::cams {

struct Peak {
    double value = 0;
    int row = 0;  ///< the first that reaches it; 0 for the cam's start
};

enum class Limit : std::uint8_t {
    Speed,
    Acceleration,
    RmsAcceleration,
    Jerk,
    RatioStep,   ///< the acceleration that it takes to make a step of speed within one sample
    SampleTime,  ///< a row must last one sample
};

struct LineSpeedLimit {
    double lineSpeed = 0;
    Limit limit = Limit::Speed;
    int row = 0;  ///< for the rms, the row that adds the most to it
};

struct Figures {
    /// From the cam's start, and from inside the rows too. Of a slave that travels on, over one lap.
    Peak lowestPosition;
    Peak highestPosition;
    Peak lowestSpeed;
    Peak highestSpeed;
    Peak acceleration;     ///< the largest magnitude. Steps of speed are not in it.
    Peak jerk;             ///< likewise, without steps of acceleration
    Peak rmsAcceleration;  ///< over the lap, or all of a cam that ends
    /// Absent if no limit bears on the cam.
    std::optional<LineSpeedLimit> highestLineSpeed;
    /// Once every step of speed has been given a ramp that keeps the limits.
    std::optional<LineSpeedLimit> highestLineSpeedWithoutSteps;

    /// Of the lap, or all of a cam that ends.
    double masterTravel = 0;
    double slaveTravel = 0;
    bool travelsOn = false;             ///< each lap takes the slave further
    bool hasRatioSteps = false;         ///< where the acceleration has no bound
    bool hasAccelerationSteps = false;  ///< where the jerk has none
    bool isPartial = false;             ///< only of the rows before an error, or that the check got to

    double stroke() const { return highestPosition.value - lowestPosition.value; }
};

/// Sums up the figures of any cam from its rows. Lengths are in whole units.
class FigureSum {
public:
    /// `extremes` count from `slaveBegin`. Only rows that are `inLap` count for the rms and the travels.
    void add(int row, double slaveBegin, double masterTravel, double slaveTravel,
             const camming::Extremes& extremes, bool inLap = true);
    void addRatioStep(int row, double step);
    /// A row that the controller must sample at least once.
    void addSampledRow(int row, double masterTravel);

    /// Leaves `travelsOn`, `hasAccelerationSteps` and `isPartial` to the caller.
    Figures figuresFor(const CamDesign& design) const;

private:
    Figures perMasterUnit_;
    double effort_ = 0;
    Peak mostEffort_;
    Peak ratioStep_;
    Peak shortestRow_;
    bool isEmpty_ = true;
};

}  // namespace servodesk::cams
