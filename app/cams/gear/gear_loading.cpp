#include "app/cams/gear/gear_loading.h"

#include <algorithm>

#include "app/cams/fraction.h"
#include "app/device/device.h"
#include "app/motion/cam_memory.h"
#include "app/motion/registers.h"
#include "motion_core/generators/gear.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

/// So that no cycle is held up by a long table.
constexpr std::size_t kWritesPerCycle = 1024;

Result<> checkLoadable(const motion::CoreAxis& axis, const motion::Coupling& coupling) {
    if (coupling.camLine % sizeof(core::CamElement) != 0) {
        return fail(Cause::Invalid, Text::tr("The table's address must be a multiple of 4."));
    }
    if (axis.state().gearMode != core::GearRegisters::Off) {
        return fail(Cause::Refused, Text::tr("The axis's GEAR is running. Uncouple it first."));
    }
    return axis.checkCommandable().and_then([&] { return motion::checkCamPlace(coupling, axis.service()); });
}

std::vector<core::Write> writesOfCam(std::size_t servo, const motion::Coupling& coupling) {
    std::vector<core::Write> writes;
    writes.reserve(coupling.table.size());
    for (const core::CamElement element : coupling.table) {
        writes.push_back(
            {motion::camElementAt(coupling.camLine, writes.size()), static_cast<double>(element)});
    }
    const auto set = [&](const char* name, double value) {
        writes.push_back(
            {motion::findRegister("Servo[" + std::to_string(servo) + "].GEAR." + name)->where, value});
    };
    set("CamTab", 0);
    set("CamLine", coupling.camLine);
    set("CamLen", static_cast<double>(coupling.table.size()));
    set("CamType", coupling.kind == motion::Coupling::Kind::IncrementalCam ? 1 : 0);
    set("CamScale", coupling.camScale);
    set("CamIncPosition", 0);
    return writes;
}

core::Batch verifiedBatch(std::span<const core::Write> writes) {
    core::Batch batch;
    batch.writes.assign(writes.begin(), writes.end());
    std::ranges::transform(writes, std::back_inserter(batch.reads), &core::Write::where);
    return batch;
}

}  // namespace

motion::Coupling couplingOf(const PointTable& table, std::uint32_t camLine) {
    using enum motion::Coupling::Kind;
    return {.kind = table.isIncremental ? IncrementalCam : CancellingCam,
            .in = table.in,
            .out = table.out,
            .camLine = camLine,
            .camLen = static_cast<std::uint32_t>(table.elements.size()),
            .table = table.elements,
            .camScale = table.camScale};
}

void followTime(motion::Coupling& coupling, const PointTable& table, double travelPerCycle) {
    const double pass = core::Gear::kIncrementsPerElement * static_cast<double>(table.elements.size());
    const Fraction ratio =
        nearestFraction(pass * travelPerCycle / table.masterLap, std::numeric_limits<std::int32_t>::max());
    coupling.source = core::GearRegisters::Time;
    coupling.in = ratio.numerator;
    coupling.out = ratio.denominator;
}

Task<Result<>> loadIntoGear(motion::CoreAxis& axis, motion::Coupling coupling) {
    CO_TRY(axis.readState());
    const std::vector<core::Write> writes = writesOfCam(axis.servo(), coupling);
    for (std::size_t first = 0; first < writes.size(); first += kWritesPerCycle) {
        CO_CHECK(checkLoadable(axis, coupling));
        const std::span part =
            std::span(writes).subspan(first, std::min(kWritesPerCycle, writes.size() - first));
        CO_TRY_VALUE(answer, axis.service().exchange(verifiedBatch(part)));
        if (!std::ranges::equal(answer.values, part, {}, {}, &core::Write::value)) {
            co_return fail(Cause::Damaged, Text::tr("The table did not read back as it was written."));
        }
    }
    axis.service().journal(axis.device().address().text(), Text::tr("Load a cam"),
                           Text::tr("%1 elements at byte %2").arg(coupling.table.size(), coupling.camLine));
    co_return Result<>{};
}

Task<Result<>> loadAndCouple(motion::CoreAxis& axis, motion::Coupling coupling) {
    CO_CHECK(axis.checkMovable());
    const Dispatch untilStop = axis.untilStop();
    CO_TRY(loadIntoGear(axis, coupling));
    // A Stop that was pressed and released meanwhile must not end in motion.
    if (untilStop.isCancelled()) {
        co_return fail(Cause::Cancelled, Text::tr("Stopped."));
    }
    coupling.table.clear();
    CO_TRY(axis.couple(coupling));
    co_return Result<>{};
}

}  // namespace servodesk::cams
