#include "protocols/ethercat/bus/tgz_set_up.h"

#include <algorithm>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/drives/tgz_drive.h"

namespace servodesk::ethercat::tgz {
namespace {

constexpr std::uint16_t kModelName = 0x2000;     // C-Type1
constexpr std::uint16_t kSetCycleTime = 0x2010;  // C-SetCycleTime
constexpr std::uint16_t kErrorHistory = 0x1003;
// These are the first axis's.
constexpr std::uint16_t kContinuousCurrent = 0x2106;  // M-Inull
constexpr std::uint16_t kPeakCurrent = 0x2107;        // M-Ipeak
constexpr std::uint16_t kDriveMode = 0x2303;          // D-Mode
constexpr std::uint16_t kDriveError = 0x3326;         // aDriveError

std::uint16_t registerOf(std::uint16_t index, std::size_t axis) {
    return static_cast<std::uint16_t>(index + 0x100 * axis);
}

Task<Result<>> assign(Coe& coe, std::uint16_t object, std::uint16_t pdo) {
    CO_TRY(coe.writeNumber(object, 0, 0, 1));
    CO_TRY(coe.writeNumber(object, 1, pdo, 2));
    CO_TRY(coe.writeNumber(object, 0, 1, 1));
    co_return Result<>{};
}

/// The entries are not needed, as the layouts are fixed.
void noteProcessData(SlavePlan& plan, std::size_t bytes) {
    const auto bufferFor = [&](std::size_t number, SyncManager documented) {
        const std::vector<SyncManager>& own = plan.found.description.syncManagers;
        SyncManager chosen =
            number < own.size() && own[number].use == documented.use ? own[number] : documented;
        chosen.length = static_cast<std::uint16_t>(bytes);
        return ProcessBuffer{number, chosen};
    };
    plan.outputs = plan.inputs = PdoEntries(bytes, PdoEntry{.bits = 8});
    plan.firstOutputs = Bytes(bytes);
    plan.buffers = {bufferFor(2, {SyncManager::Use::Outputs, 0x1000, 0, 0x64}),
                    bufferFor(3, {SyncManager::Use::Inputs, 0x1400, 0, 0x20})};
}

Task<Result<double>> readRatio(Coe& coe, std::uint16_t index) {
    CO_TRY_VALUE(numerator, coe.readNumber(index, 1));
    CO_TRY_VALUE(divisor, coe.readNumber(index, 2));
    if (numerator == 0 || divisor == 0) {
        co_return fail(Cause::Rejected, Text::tr("The factor %1 has a zero in it.").arg(formatHex(index, 4)));
    }
    co_return static_cast<double>(numerator) / static_cast<double>(divisor);
}

Task<Result<AxisScales>> readScales(SlaveWork work, std::size_t axis) {
    Coe& coe = *work.coe;
    CO_TRY_VALUE(peakMa, coe.readNumber(registerOf(kPeakCurrent, axis), 0));
    CO_TRY_VALUE(continuousMa, coe.readNumber(registerOf(kContinuousCurrent, axis), 0));
    AxisScales scales{
        .incrementsPerTurn = work.settings.servos[*work.plan.axes[axis].servo].incrementsPerTurn(),
        .peakMa = static_cast<double>(peakMa),
        .continuousMa = static_cast<double>(continuousMa),
        .torqueIsPerMille = work.settings.version == 5,
        .cycleS = work.settings.cycleS()};
    if (work.plan.tgzOutputPdo != kNativeOutputs) {
        CO_TRY_VALUE(positionFactor, readRatio(coe, cia402::ofAxis(cia402::kEncoderResolution, axis)));
        CO_TRY_VALUE(velocityFactor, readRatio(coe, cia402::ofAxis(cia402::kVelocityFactor, axis)));
        scales.positionFactor = positionFactor;
        scales.velocityFactor = velocityFactor;
    }
    co_return scales;
}

std::array<double, 4> drivesShareOf(const AxisScales& scales) {
    return {scales.peakMa, scales.continuousMa, scales.positionFactor, scales.velocityFactor};
}

}  // namespace

Task<Result<std::size_t>> countAxes(SlaveWork work) {
    if (work.coe == nullptr || !mayBeTgz(work.plan.found.description)) {
        co_return 0;
    }
    const SdoAddress address{kModelName};
    const SdoResult<Bytes> model = co_await work.coe->upload(address);
    if (!model && model.error().abortCode == 0) {
        co_return fail(model.error().error);
    }
    // TGZD or TGZS, in a byte order that is not published.
    const auto reads = [&model](std::string_view letters) {
        return model && std::ranges::is_permutation(*model, letters);
    };
    if (reads("TGZS")) {
        co_return 1;
    }
    co_return reads("TGZD") || work.plan.found.description.name.find("TGZ") != std::string::npos ? 2 : 0;
}

Task<Result<>> configure(SlaveWork work) {
    Coe& coe = *work.coe;
    const bool isNative = work.plan.tgzOutputPdo == kNativeOutputs;
    Result<> assigned = co_await assign(coe, 0x1C12, work.plan.tgzOutputPdo);
    if (assigned) {
        const std::uint16_t inputs = isNative ? kNativeInputs : kCoeInputs;
        assigned = co_await assign(coe, 0x1C13, inputs);
    }
    // The standard firmware has the native PDOs alone. Were others in force, their size would be refused.
    if (!assigned && (!isNative || assigned.error().cause != Cause::Rejected)) {
        co_return assigned;
    }
    noteProcessData(work.plan, isNative ? kNativeBytes : kCoeBytes);

    const int cycleUs = work.settings.cycleUs;
    CO_TRY_VALUE(expectedUs, coe.readNumber(kSetCycleTime, 0));
    if (std::cmp_not_equal(expectedUs, cycleUs)) {
        // If it does not take, checkBeforeEnabling() says so.
        const Result<> written =
            co_await coe.writeNumber(kSetCycleTime, 0, static_cast<std::uint64_t>(cycleUs), 4);
        if (written) {
            work.notes.push_back(Text::tr("C-SetCycleTime of %1 was %2 µs, and is now %3 µs in its RAM.")
                                     .arg(work.plan.title(), expectedUs, cycleUs));
        }
    }
    if (std::ranges::count(kDocumentedCyclesUs, cycleUs) == 0) {
        work.notes.push_back(Text::tr("A TGZ is documented for cycles of 250, 500, 1000 and 2000 µs only."));
    }
    co_return Result<>{};
}

Task<Result<std::unique_ptr<Drive>>> makeDrive(SlaveWork work, std::size_t axis) {
    CO_TRY_VALUE(scales, readScales(work, axis));
    work.plan.axes[axis].tgzScales = drivesShareOf(scales);
    co_return makeDrive(work.plan.tgzOutputPdo, axis, scales);
}

Task<Result<>> checkBeforeEnabling(SlaveWork work, std::size_t axis) {
    // The newer manual's D-Mode, and the older one's.
    const cia402::Mode mode = modeOf(work.plan.tgzOutputPdo);
    const auto [newer, older] =
        mode == cia402::Mode::Position
            ? std::pair(3U, 3U)
            : (mode == cia402::Mode::Velocity ? std::pair(10U, 2U) : std::pair(9U, 1U));
    const std::uint16_t index = registerOf(kDriveMode, axis);
    CO_TRY_VALUE(driveMode, work.coe->readNumber(index, 0));
    if (driveMode != newer && driveMode != older) {
        co_return fail(
            Cause::Refused,
            Text::tr("Its D-Mode is %1, in which the drive ignores the master. Set object %2 to %3.")
                .arg(driveMode, formatHex(index, 4), newer));
    }
    CO_TRY_VALUE(expectedUs, work.coe->readNumber(kSetCycleTime, 0));
    if (std::cmp_not_equal(expectedUs, work.settings.cycleUs)) {
        co_return fail(Cause::Refused,
                       Text::tr("Its C-SetCycleTime is %1 µs, and the cycle is %2 µs. Make them the same.")
                           .arg(expectedUs, work.settings.cycleUs));
    }
    CO_TRY_VALUE(scales, readScales(work, axis));
    if (drivesShareOf(scales) != work.plan.axes[axis].tgzScales) {
        co_return fail(Cause::Refused,
                       Text::tr("Its M-Ipeak, M-Inull, 0x608F or 0x6094 has changed, so its values would be "
                                "scaled wrongly. Give up the bus and become master again."));
    }
    co_return Result<>{};
}

bool shapesSetPoints(std::size_t axis, std::uint16_t index) {
    return index == registerOf(kDriveMode, axis) || index == registerOf(kPeakCurrent, axis) ||
           index == registerOf(kContinuousCurrent, axis);
}

Task<Result<DriveFault>> readFault(SlaveWork work, std::size_t axis) {
    CO_TRY_VALUE(bits, work.coe->readNumber(registerOf(kDriveError, axis), 0));
    DriveFault fault{static_cast<std::uint32_t>(bits),
                     Text::tr("aDriveError is %1.").arg(formatHex(bits, 8))};
    // The history gives each bit its CiA 402 code, newest first. The standard firmware may have none.
    constexpr std::uint8_t kMostLookedAt = 8;
    std::uint32_t unnamed = fault.error;
    for (std::uint8_t place = 1; place <= kMostLookedAt && unnamed != 0; ++place) {
        const Result<std::uint64_t> entry = co_await work.coe->readNumber(kErrorHistory, place);
        if (!entry) {
            break;
        }
        const std::uint32_t bit = std::uint32_t{1} << (*entry >> 24U & 31U);
        if ((*entry >> 16U & 1U) == axis && (std::exchange(unnamed, unnamed & ~bit) & bit) != 0) {
            fault.text += " " + describe(Emergency{static_cast<std::uint16_t>(*entry)}) + ".";
        }
    }
    co_return fault;
}

}  // namespace servodesk::ethercat::tgz
