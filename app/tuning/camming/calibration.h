#pragma once

#include "app/camming/camming_axis.h"
#include "app/camming/camming_registers.h"
#include "app/camming/camming_service.h"
#include "app/tuning/camming/camming_helper.h"
#include "motion_core/cycle/recording.h"
#include "motion_core/tuning/camming_calibration.h"

namespace servodesk::tuner {

tuning::CammingUnits unitsOf(const camming::CammingAxis& axis);
CammingSettings settingsOf(const camming::Parameters& parameters);

/// One measurement of a CammingHelper: constant voltages in calibration mode, and then moves in closed loop.
/// If it is destroyed before run() has ended, it gives EMRG and puts the settings back.
class CammingCalibration {
public:
    CammingCalibration(camming::CammingAxis& axis, const CammingLimits& limits,
                       std::function<void(std::string)> report);
    ~CammingCalibration();
    CammingCalibration(const CammingCalibration&) = delete;
    CammingCalibration& operator=(const CammingCalibration&) = delete;

    static Result<MotionPlan> plan(const camming::CammingAxis& axis, const CammingLimits& limits);
    Task<Result<CammingFindings>> run();
    void end() { isEndAsked_ = true; }
    const CammingSettings& own() const { return own_; }

private:
    struct Sample {
        double timeS = 0;
        double counts = 0;
        double vout = 0;
        double errorUm = 0;
        bool isCruising = false;
    };
    struct Output {
        tuning::OutputCalibration line;
        double lagS = 0;
        double countsPerSAt10V = 0;
    };
    struct Errors {
        double peakUm = 0;
        double steadyUm = 0;  ///< in the direction of travel
    };

    Task<Result<CammingFindings>> find();
    /// Holds each vout in turn. The first two differ.
    Task<Result<Output>> measureOutput(std::vector<int> vouts);
    Task<Result<Errors>> moveOutAndBack(int setvel, double distanceUm);
    /// Sends these, and watches until the axis is still and `leastS` more have passed.
    Task<Result<std::vector<Sample>>> play(camming::Writes writes, double leastS);
    Result<> checkGoOn() const;
    /// Also notes them as being on trial.
    camming::Writes trying(const CammingSettings& settings);
    std::vector<core::Write> wayBack(bool isGood);

    camming::CammingAxis& axis_;
    std::function<void(std::string)> report_;
    const camming::Block before_;
    const CammingSettings own_;
    const camming::KeptSettings keptBefore_;
    const bool wasEnabled_;
    const int highestVout_;
    const double roomUm_;
    const Dispatch untilStop_;
    CammingSettings tried_;
    bool hasBegun_ = false;
    bool isEndAsked_ = false;
    std::shared_ptr<core::Recording> recording_;
    Subscription loan_;
};

}  // namespace servodesk::tuner
