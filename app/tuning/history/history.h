#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "motion_core/tuning/identify/identification.h"
#include "motion_core/tuning/step_metrics.h"
#include "protocols/base/result.h"

/// What the project keeps of one axis's tuning. Currents are in Tuner::currentUnit(), and texts translated.
namespace servodesk::tuner {

enum class Loop { Current, Speed, Position };

/// What a register does in the drive's loops.
enum class Role {
    CurrentGain,
    CurrentIntegralGain,
    CurrentIntegralTime,
    SpeedGain,          ///< physically in A per rad/s
    SpeedIntegralGain,  ///< A per rad
    SpeedIntegralTime,  ///< s
    PositionGain,       ///< 1/s
    SpeedFeedForward,   ///< 1 is all of it
    FilterTime,         ///< s
    FilterShare,        ///< 1 is all of it
    NotchFrequency,     ///< Hz; 0 switches it off
    NotchPoleDamping,
    NotchZeroDamping,
};

/// Gives a role to a parameter of the drive.
struct Binding {
    Role role = Role::SpeedGain;
    std::string name;  ///< a dictionary name or a raw address
    /// The physical value of one unit of the parameter. Absent if that is not published.
    std::optional<double> physicalPerUnit;

    bool operator==(const Binding&) const = default;
};

/// By the parameter's name, in its own unit.
using Gains = std::map<std::string, double>;
Gains overlaid(Gains gains, const Gains& changes);
/// Those of `gains` that `other` lacks or has otherwise.
Gains differing(Gains gains, const Gains& other);

/// What the user has said about the machine.
struct Setup {
    /// No test takes the motor further than this from where it began, either way.
    double travelTurns = 1;
    /// The most that a test adds or steps by. Absent: a fifth of the rated current, or of the drive's limit.
    std::optional<double> testCurrent;
    double speedRpm = 300;
    double followingErrorTurns = 0.25;
    /// Nothing moves until it is answered.
    std::optional<bool> canFall;
    /// Without it there is no inertia and no friction in N·m, and everything else works.
    std::optional<double> torqueNmPerA;
    /// They replace the built-in registers of their roles.
    std::vector<Binding> bindings;

    Result<> checkNumbers() const;
    bool operator==(const Setup&) const = default;
};

/// The first-run checklist, in order.
enum class Check { MotorData, Brake, Limits, NegativeSwitch, PositiveSwitch, Direction, Commutation };
enum class CheckState { Open, Passed, Failed, Skipped };

struct CheckMark {
    CheckState state = CheckState::Open;
    std::string finding;
    std::string time;  ///< ISO 8601, like all times here
};

/// Time zero is the step. NaN is a gap.
struct Curve {
    std::vector<double> timesS;
    std::vector<double> values;
};

struct StepRun {
    int id = 0;  ///< rises through all runs of a History
    std::string time;
    Loop loop = Loop::Speed;
    double size = 0;  ///< with its sign; in the current's unit, rpm or turns, like the next two
    Curve command;
    Curve response;  ///< from where it began
    Curve current;
    Gains gains;
    /// Absent if the response allows none: see `notes`.
    std::optional<tuning::StepMetrics> metrics;
    std::optional<double> followingErrorTurns;  ///< the largest
    double peakCurrent = 0;
    bool isSaturated = false;
    /// It swung about the target more than once, or its current hums.
    bool rings = false;
    double sampleRateHz = 0;
    /// What the link cannot see, why a figure is missing, or why the run was cut short.
    std::vector<std::string> notes;
    bool isCutShort = false;
    bool isSimulated = false;
};

struct ResponseRun {
    int id = 0;
    std::string time;
    std::string label;  ///< such as "loaded, far end"
    Gains gains;
    /// The same, as the identification took them. measuredCurves(found.measuredPlant, loopGains) are this
    /// run's Bode plots, and marginsOf(found.plant, loopGains) its margins.
    tuning::LoopGains loopGains;
    tuning::Identification found;
    /// False: `found` reckons with 1 N·m for a unit of current, so show neither inertia nor torques.
    bool knowsTorqueConstant = false;
    double amplitude = 0;
    double coherentShare = 0;
    /// Why it gave no model. Then `found` has only measuredPlant, from the measured current, or nothing.
    std::string problem;
    /// Proposals and predictions must hold for it.
    bool isUsed = false;
    bool isSimulated = false;
};

/// Gains that were put on trial, and what became of them.
struct Trial {
    int id = 0;
    std::string time;
    Gains before;
    Gains tried;
    bool isKept = false;
    std::string verdict;
    /// The ids of ResponseRuns. The prediction is predictedCurves(basis's plant, result's loopGains).
    std::optional<int> basis;
    std::optional<int> result;
};

/// Copies share the runs. Beyond these counts the oldest go, but for a response that is used.
struct History {
    static constexpr std::size_t kMostSteps = 60;
    static constexpr std::size_t kMostResponses = 24;
    static constexpr std::size_t kMostTrials = 100;

    Setup setup;
    std::map<Check, CheckMark> checks;
    /// Before the first test. Empty until then.
    Gains gainsAsFound;
    /// Whether the drive's filter or notch does what its registers say. Absent until a FilterTest.
    std::optional<bool> filterActs;
    /// Oldest first.
    std::vector<std::shared_ptr<const StepRun>> steps;
    std::vector<std::shared_ptr<const ResponseRun>> responses;
    std::vector<Trial> trials;
    int lastId = 0;

    /// Null if it is gone.
    std::shared_ptr<const ResponseRun> response(int id) const;
    // These give it its id.
    int add(StepRun run);
    int add(ResponseRun run);
    int add(Trial trial);
    /// A response with a problem stays unused.
    void use(int id, bool isUsed);
    void useNone();
};

}  // namespace servodesk::tuner
