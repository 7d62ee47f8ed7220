#pragma once

#include <array>
#include <memory>

#include "app/device/axis.h"
#include "protocols/base/signal.h"

namespace servodesk {
class Device;
}

namespace servodesk::camming {
class CammingAxis;
}

namespace servodesk::tuner {

struct CammingLimits {
    /// Either way from where the axis stands. minpos and maxpos narrow it.
    double travelUm = 5000;
    double volts = 1;
};

/// Those of a CAMMING4 device's parameters that the helper finds.
struct CammingSettings {
    int maxvel = 0;
    int offset = 0;
    int feedfw = 0;
    int pgain = 0;
    int integt = 0;
    int derivt = 0;

    bool operator==(const CammingSettings&) const = default;
};

struct NamedCammingSetting {
    const char* name;
    int CammingSettings::* member;
};
inline constexpr std::array kCammingSettings{NamedCammingSetting{"maxvel", &CammingSettings::maxvel},
                                             NamedCammingSetting{"offset", &CammingSettings::offset},
                                             NamedCammingSetting{"feedfw", &CammingSettings::feedfw},
                                             NamedCammingSetting{"pgain", &CammingSettings::pgain},
                                             NamedCammingSetting{"integt", &CammingSettings::integt},
                                             NamedCammingSetting{"derivt", &CammingSettings::derivt}};

struct CammingFindings {
    CammingSettings settings;
    double volts = 0;  ///< that maxvel was measured with
    double lagS = 0;
    /// Of a move out and back with those settings.
    double peakErrorUm = 0;
    double steadyErrorUm = 0;
};

class CammingCalibration;

/// Finds maxvel, offset, feedfw and pgain of a CAMMING4 device's analogue axis from its counts. Destroying it
/// ends a measurement; do that before the device goes.
class CammingHelper {
public:
    explicit CammingHelper(camming::CammingAxis& axis);
    ~CammingHelper();
    CammingHelper(const CammingHelper&) = delete;
    CammingHelper& operator=(const CammingHelper&) = delete;

    /// The user's own, also while others are on trial.
    CammingSettings present() const;
    /// Without motion. It also serves a device whose slave is a servo.
    Result<int> maxvelFromMotor(double rpmAt10V, double umPerTurn) const;

    /// How far and how long, or why it cannot run now.
    Result<MotionPlan> plan(const CammingLimits& limits) const;
    /// It leaves the settings as they were. After anything but a good end the device is in emergency.
    Task<Result<CammingFindings>> measure(CammingLimits limits);
    void end();
    bool isRunning() const { return calibration_ != nullptr; }
    /// What it is doing, in words.
    const std::string& stage() const { return stage_; }

    /// Why apply() cannot write now.
    Result<> checkApplicable() const;
    /// As a user's edits, which the project keeps. Gives what else the new maxvel affects, in words.
    Task<Result<std::string>> apply(CammingSettings settings);

    Signal<> changed;

private:
    Task<Result<CammingFindings>> supervise(CammingLimits limits);

    camming::CammingAxis& axis_;
    std::string stage_;
    std::unique_ptr<CammingCalibration> calibration_;
    TaskScope tasks_;  // last, so that they end before what they use
};

}  // namespace servodesk::tuner
