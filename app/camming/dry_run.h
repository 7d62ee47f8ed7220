#pragma once

#include <deque>

#include "app/camming/camming_axis.h"
#include "app/camming/dry_run_view.h"
#include "app/cams/cam_design.h"
#include "motion_core/camming/ledger.h"

namespace servodesk::camming {

/// Why the design cannot be put into a device and started.
Result<> checkRunnable(const cams::CamDesign& design);

/// Writes the design's table and scales into a device that is at rest, as its settings. It moves nothing.
Task<Result<>> loadDesign(CammingAxis& axis, cams::CamDesign design);

/// Runs a design on a CAMMING4 device, behind that device's simulated master. It replaces the device's
/// table, scales and wiring, and the project keeps none of that.
class DryRun {
public:
    /// The device that the window uses for it.
    static constexpr std::size_t kDevice = core::kCammingCount - 1;
    /// The master takes this long from rest to the line speed.
    static constexpr double kMasterRampS = 1;

    struct Slave {
        std::optional<std::size_t> servo;  ///< absent: the simulated analogue axis
        double travelPerTurn = 0;          ///< of a servo's motor, in the design's unit
    };

    /// Of the set-point less the position, since the start or the last swap, in the design's unit.
    struct Errors {
        double peak = 0;
        int peakRow = 0;
        double rms = 0;
        /// The peak within the rows whose codeM switches the knife on, once one has run.
        std::optional<double> knifePeak;
    };

    /// `axis` outlives it.
    explicit DryRun(CammingAxis& axis);
    /// A run under way is halted.
    ~DryRun();
    DryRun(const DryRun&) = delete;
    DryRun& operator=(const DryRun&) = delete;

    /// The cam starts where the slave stands. `speedShare` is of the line speed, from -1 to 1.
    Task<Result<>> start(cams::CamDesign design, Slave slave, double speedShare);
    /// While it runs and is not stopping.
    void setSpeedShare(double share);
    /// The master ramps to rest with the slave in step, and then the cam ends.
    void stop();
    Result<> checkSwap(const cams::CamDesign& design) const;
    /// The table takes over at the end of a lap.
    Task<Result<>> swap(cams::CamDesign design);

    bool isRunning() const { return loan_ != nullptr; }
    bool isStopping() const { return isRunning() && isStopping_; }
    bool isSwapPending() const { return isRunning() && next_.has_value(); }
    /// That runs, or ran last.
    const cams::CamDesign& design() const { return course_.design; }
    const DryRunView& view() const { return view_; }
    const Errors& errors() const { return errors_; }
    /// In the design's unit a second.
    double masterSpeed() const { return axis_.state().own.simulatedActualSpeed / design().umPerUnit(); }
    int laps() const { return axis_.state().own.laps; }
    /// What cut the last run short, or empty.
    const std::string& failure() const { return failure_; }

    Signal<> changed;

private:
    /// How a design's travel lies on its curves, in Um.
    struct Course {
        static Course of(cams::CamDesign design);
        /// The whole laps before `master`.
        double lapsBefore(double master) const;

        cams::CamDesign design;
        Position lapStart;
        Position lap;  ///< zero unless it repeats
        double length = 0;
        int handoverRow = 0;
        double handoverRatio = 0;
        bool isDrawnWhole = true;
        Position entry;  ///< where on its curves it took over
    };

    void follow();
    void takeSample(const std::vector<double>& values);
    void restartTrace();
    void draw();
    void finish();
    void setMasterSpeed(double share);

    CammingAxis& axis_;
    Course course_;
    std::optional<Course> next_;
    Subscription loan_;
    bool hasStarted_ = false;
    bool isStopping_ = false;
    std::string failure_;

    std::shared_ptr<core::Recording> recording_;
    double swaps_ = 0;
    /// By rising master, with the laps not yet folded.
    std::deque<Position> trace_;
    Position setPoint_;
    double squares_ = 0;
    double sampleCount_ = 0;
    Errors errors_;
    DryRunView view_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::camming
