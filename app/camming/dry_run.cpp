#include "app/camming/dry_run.h"

#include <algorithm>
#include <cmath>

#include "app/camming/camming_registers.h"
#include "app/camming/camming_service.h"
#include "app/cams/review/review.h"
#include "app/device/device.h"
#include "app/motion/core_axis.h"
#include "motion_core/camming/checker.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::camming {
namespace {

constexpr double kPointsInALap = 1500;
constexpr std::int32_t kKnifeCodeM = 1000;
constexpr double kBufferedS = 2;
constexpr double kLargestParameter = 999999;

enum Channel : std::size_t {
    IsRunning,
    RunningRow,
    Swaps,
    MasterTravel,
    SlaveTravel,
    SwapMaster,
    SwapSlave,
    Lag
};

/// In the order of Channel.
std::vector<core::Register> channelsOf(std::size_t device) {
    const auto real = [device](std::size_t offset) {
        return registerAt(device, offset, core::RegisterType::F64);
    };
    return {registerAt(device, offsetof(Block, states.camex)),
            registerAt(device, offsetof(Block, variables.rowex)),
            registerAt(device, offsetof(Block, own.swaps)),
            real(offsetof(Block, own.masterTravel)),
            real(offsetof(Block, own.slaveTravel)),
            real(offsetof(Block, own.swapMaster)),
            real(offsetof(Block, own.swapSlave)),
            real(offsetof(Block, own.error))};
}

Writes writesOf(std::size_t device, const cams::CamDesign& design) {
    Writes writes(device);
    writes.set("decpt", design.decimals)
        .set("measure", design.slave.measure)
        .set("pulse", design.slave.pulse)
        .set("measurem", design.master.measure)
        .set("pulsem", design.master.pulse)
        .setTable(design.table);
    return writes;
}

/// In units a second. Without a limit, the output gets room for the regulator and for a faster table.
double maxvelFor(const cams::CamDesign& design) {
    double steepest = 1;
    for (const cams::CurvePoint& point : cams::reviewSectors(design).curves.points) {
        steepest = std::max(steepest, std::abs(point.ratio));
    }
    return std::clamp(std::ceil(design.limits.speed.value_or(2 * steepest * design.lineSpeed)), 1.0,
                      kLargestParameter);
}

Result<> checkSlave(const CammingAxis& axis, const DryRun::Slave& slave) {
    if (!slave.servo) {
        return {};
    }
    if (!(slave.travelPerTurn > 0 && std::isfinite(slave.travelPerTurn))) {
        return fail(Cause::Invalid, Text::tr("Give the slave's travel for one turn of the motor."));
    }
    return axis.checkServo(static_cast<int>(*slave.servo)).and_then([&] {
        return axis.service().axis(*slave.servo)->checkMovable();
    });
}

}  // namespace

Result<> checkRunnable(const cams::CamDesign& design) {
    if (design.gear) {
        return fail(Cause::Invalid, Text::tr("This design is for GEAR, so CAMMING4 cannot run it."));
    }
    return cams::checkSettings(design).and_then(
        [&design] { return cams::checkStartable(design.table, design.scales()); });
}

Task<Result<>> loadDesign(CammingAxis& axis, cams::CamDesign design) {
    CO_CHECK(checkRunnable(design));
    CO_TRY(axis.readState());
    CO_CHECK(axis.checkCommandable());
    if (!axis.isAtRest() || axis.state().states.enbl != 0 || axis.state().states.intenbl != 0) {
        co_return fail(Cause::Refused,
                       Text::tr("The device must be at rest, with no cam running and no input armed."));
    }
    const Writes writes = writesOf(axis.number(), design);
    CO_TRY(axis.send(writes.all()));
    axis.service().cammings().keep(writes.all());
    axis.service().journal(axis.device().address().text(), Text::tr("Load cam"), design.name);
    co_return Result<>{};
}

DryRun::Course DryRun::Course::of(cams::CamDesign design) {
    const Check walk = check(design.table, design.scales());
    Course course{std::move(design)};
    for (const Leg& leg : walk.legs) {
        course.length += leg.travel.master;
        course.isDrawnWhole = course.isDrawnWhole && leg.passes == 0;
    }
    if ((walk.ending == Ending::Repeats || walk.ending == Ending::Gears) &&
        walk.lap.firstLeg < walk.legs.size()) {
        course.lapStart = walk.legs[walk.lap.firstLeg].start;
        course.lap = walk.lap.travel;
        course.handoverRow = walk.ending == Ending::Repeats ? walk.lap.handover.row : 0;
        course.handoverRatio = walk.lap.handover.ratio;
    }
    return course;
}

double DryRun::Course::lapsBefore(double master) const {
    return lap.master > 0 ? std::max(0.0, std::floor((master - lapStart.master) / lap.master)) : 0;
}

DryRun::DryRun(CammingAxis& axis)
    : axis_(axis),
      subscriptions_{axis.refreshed.connect([this] { follow(); }), axis.service().interrupted.connect([this] {
                         if (isRunning()) {
                             failure_ = Text::tr("The motion core was interrupted.");
                             finish();
                         }
                     })} {}

DryRun::~DryRun() {
    if (isRunning()) {
        std::ignore = axis_.service().exchange({.haltCammings = core::maskOf(axis_.number())});
    }
    if (recording_) {
        recording_->cancel();
    }
}

Task<Result<>> DryRun::start(cams::CamDesign design, Slave slave, double speedShare) {
    CO_CHECK(checkRunnable(design));
    CO_CHECK(axis_.checkCommandable());
    CO_CHECK(checkSlave(axis_, slave));
    if (!axis_.isAtRest() || axis_.state().own.simulatedActualSpeed != 0) {
        co_return fail(Cause::Refused, Text::tr("The last motion has not come to rest yet."));
    }
    const Dispatch dispatch = axis_.untilStop();
    const std::size_t device = axis_.number();
    course_ = Course::of(design);
    next_.reset();
    failure_.clear();
    hasStarted_ = isStopping_ = false;
    swaps_ = 0;
    restartTrace();
    view_ = {};
    loan_ = axis_.lend([this] { stop(); });
    changed.notify();

    const double umPerUnit = design.umPerUnit();
    using enum Command;
    std::vector<core::Write> setUp = Writes(device).give({Shutdown}).all();
    Writes writes = writesOf(device, design);
    writes.set("unitvel", 1)
        .set("maxvel", maxvelFor(design))
        .set("syncrange", kLargestParameter)
        .set("mtype", 0)
        .set("MasterA.Source", static_cast<double>(MasterKind::Simulated))
        .set("MasterA.Number", static_cast<double>(device))
        .set("Slave.Servo", slave.servo ? static_cast<double>(*slave.servo) : kAnalogueSlave)
        .set("Slave.CountsPerTurn",
             slave.servo ? slave.travelPerTurn * umPerUnit / design.slave.umPerCount() : 0)
        .set("Slave.SampleTime", std::clamp(std::round(design.sampleTimeMs), 1.0, 250.0))
        .set("Simulated.Ramp", design.lineSpeed * umPerUnit / kMasterRampS)
        // No knife may work in a dry run.
        .set("Wiring.Output", 0)
        .give({Init, CntUnlock, CntDir, CntUnlockM, CntDirM, LoopOn})
        .set("posit", 0)
        .set("positm", 0);
    setUp.insert(setUp.end(), writes.all().begin(), writes.all().end());
    const Task<Result<>> settingUp = axis_.send(std::move(setUp));
    Result<> result = co_await settingUp;
    if (result && (dispatch.isCancelled() || isStopping_ || !isRunning())) {
        result = fail(Cause::Cancelled, Text::tr("Stopped."));
    }
    if (result) {
        const auto rows = static_cast<std::size_t>(kBufferedS / axis_.service().settings().cycleS());
        recording_ = std::make_shared<core::Recording>(channelsOf(device), rows);
        std::ignore = axis_.service().exchange({.recording = recording_});
        const Task<Result<>> starting = axis_.send(Writes(device).give({StartCam}).all());
        result = co_await starting;
    }
    if (!result) {
        finish();
        co_return result;
    }
    axis_.service().journal(axis_.device().address().text(), Text::tr("Dry run"), design.name);
    hasStarted_ = true;
    setSpeedShare(dispatch.isCancelled() ? 0 : speedShare);
    co_return Result<>{};
}

void DryRun::setMasterSpeed(double share) {
    std::ignore = axis_.send(Writes(axis_.number())
                                 .set("Simulated.Speed", share * design().lineSpeed * design().umPerUnit())
                                 .all());
}

void DryRun::setSpeedShare(double share) {
    if (isRunning() && hasStarted_ && !isStopping_ && std::abs(share) <= 1) {
        setMasterSpeed(share);
    }
}

void DryRun::stop() {
    if (isRunning() && !std::exchange(isStopping_, true)) {
        setMasterSpeed(0);
        changed.notify();
    }
}

Result<> DryRun::checkSwap(const cams::CamDesign& design) const {
    if (!isRunning() || isStopping_) {
        return fail(Cause::Refused, Text::tr("No dry run is under way."));
    }
    if (next_) {
        return fail(Cause::Refused, Text::tr("Another table is waiting for the end of the lap."));
    }
    if (design.scales() != course_.design.scales() || design.lineSpeed != course_.design.lineSpeed) {
        return fail(Cause::Refused,
                    Text::tr("The scales or the line speed differ, so stop and start again."));
    }
    if (course_.handoverRow == 0) {
        return fail(Cause::Refused,
                    Text::tr("The running table has no lap to end, so stop and start again."));
    }
    return checkRunnable(design).and_then([&]() -> Result<> {
        if (isSameRatio(course_.handoverRatio, 0)) {
            return {};
        }
        const Course next = Course::of(design);
        return next.handoverRow != 0 && isSameRatio(next.handoverRatio, course_.handoverRatio)
                   ? Result<>()
                   : fail(
                         Cause::Refused,
                         Text::tr(
                             "The running lap ends at ratio %1, and this table's lap does not begin at that.")
                             .arg(course_.handoverRatio));
    });
}

Task<Result<>> DryRun::swap(cams::CamDesign design) {
    CO_CHECK(checkSwap(design));
    next_ = Course::of(design);
    if (!isSameRatio(course_.handoverRatio, 0)) {
        next_->entry = next_->lapStart;
    }
    axis_.service().journal(axis_.device().address().text(), Text::tr("Swap table"), design.name);
    CO_TRY(axis_.send(
        Writes(axis_.number()).setNextTable(design.table, next_->handoverRow, next_->handoverRatio).all()));
    co_return Result<>{};
}

void DryRun::follow() {
    if (!isRunning() || !hasStarted_) {
        return;
    }
    for (core::Recording::Row row; recording_->take(row);) {
        takeSample(row.values);
    }
    const Block& state = axis_.state();
    if (state.states.camex == 0) {
        const bool isAsked = state.own.emergencyCause == EmergencyCause::Halt || axis_.status().stopLatched;
        failure_ = isAsked ? std::string() : axis_.emergencyText();
        finish();
        return;
    }
    if (isStopping_ && state.own.simulatedActualSpeed == 0 && state.own.simulatedSpeed == 0) {
        std::ignore = axis_.send(Writes(axis_.number()).give({Command::StopCam}).all());
        finish();
        return;
    }
    draw();
    changed.notify();
}

void DryRun::finish() {
    loan_.reset();
    next_.reset();
    if (recording_) {
        recording_->cancel();
    }
    setMasterSpeed(0);
    draw();
    changed.notify();
}

void DryRun::restartTrace() {
    trace_.clear();
    errors_ = {};
    squares_ = sampleCount_ = 0;
    setPoint_ = course_.entry;
}

void DryRun::takeSample(const std::vector<double>& values) {
    if (values[IsRunning] == 0) {
        return;
    }
    if (std::exchange(swaps_, values[Swaps]) != swaps_ && next_) {
        course_ = *std::exchange(next_, std::nullopt);
        restartTrace();
    }
    setPoint_ = Position{values[MasterTravel] - values[SwapMaster], values[SlaveTravel] - values[SwapSlave]} +
                course_.entry;
    const double error = values[Lag] / design().umPerUnit();
    squares_ += error * error;
    errors_.rms = std::sqrt(squares_ / ++sampleCount_);
    const auto row = static_cast<int>(values[RunningRow]);
    if (std::abs(error) > errors_.peak) {
        errors_.peak = std::abs(error);
        errors_.peakRow = row;
    }
    if (isRowNumber(row) && design().table.row(row).codeM == kKnifeCodeM) {
        errors_.knifePeak = std::max(errors_.knifePeak.value_or(0), std::abs(error));
    }

    const double shown = course_.lap.master > 0 ? course_.lap.master : course_.length;
    while (!trace_.empty() && trace_.back().master > setPoint_.master) {
        trace_.pop_back();
    }
    if (trace_.empty() || setPoint_.master - trace_.back().master >= shown / kPointsInALap) {
        trace_.push_back({setPoint_.master, setPoint_.slave - values[Lag]});
    }
    while (trace_.front().master < setPoint_.master - shown) {
        trace_.pop_front();
    }
}

void DryRun::draw() {
    view_ = {.row = isRunning() ? axis_.state().variables.rowex : 0};
    if (!course_.isDrawnWhole) {
        return;
    }
    const auto fold = [this](Position travel) {
        const Position place =
            (travel - course_.lap * course_.lapsBefore(travel.master)) * (1 / design().umPerUnit());
        return XyPoint{place.master, place.slave};
    };
    if (isRunning()) {
        view_.marker = fold(setPoint_);
    }
    view_.actual.reserve(trace_.size() + 2);
    for (const Position travel : trace_) {
        const XyPoint point = fold(travel);
        if (!view_.actual.empty() && point.x < view_.actual.back().x) {
            view_.actual.push_back({NAN, NAN});
        }
        view_.actual.push_back(point);
    }
}

}  // namespace servodesk::camming
