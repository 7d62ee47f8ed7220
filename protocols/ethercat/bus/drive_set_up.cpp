#include "protocols/ethercat/bus/drive_set_up.h"

#include <algorithm>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/bus/tgz_set_up.h"
#include "protocols/ethercat/drives/tgz_drive.h"

namespace servodesk::ethercat {
namespace {

using Use = SyncManager::Use;

constexpr std::uint16_t kDeviceType = 0x1000;
constexpr std::uint16_t kDriveProfile = 402;
constexpr std::uint64_t kSupportsCyclicPosition = 0x80;
constexpr double kRatedPerMille = 1000;

/// A generic drive's peak current is not known, so version 4's full scale is taken as the rated torque, which
/// errs low.
double feedForwardAtRatedTorque(const AxisPlan& axis, const core::Settings& settings) {
    constexpr std::uint32_t kAkdType = 5;
    constexpr double kAkdFullScale = 3000;
    if (settings.version == 5) {
        return kRatedPerMille;
    }
    return settings.servos[*axis.servo].type == kAkdType ? kAkdFullScale : tgz::kFullCurrent;
}

/// Of an object that a slave need not have: absent if it aborts.
Task<Result<std::optional<std::uint64_t>>> readIfThere(Coe& coe, std::uint16_t index,
                                                       std::uint8_t subIndex = 0) {
    const Result<std::uint64_t> value = co_await coe.readNumber(index, subIndex);
    if (!value && value.error().cause != Cause::Rejected) {
        co_return fail(value.error());
    }
    co_return value ? std::optional(*value) : std::nullopt;
}

/// A drive may have the value fixed, or take it from the bus, so a refusal is only noted.
Task<Result<>> writeByteIfAllowed(SlaveWork work, std::uint16_t index, std::uint8_t subIndex,
                                  std::uint64_t value) {
    const SdoAddress address{index, subIndex};
    const Bytes data{static_cast<std::uint8_t>(value)};
    const SdoResult<> written = co_await work.coe->download(address, data);
    if (!written && written.error().abortCode == 0) {
        co_return fail(written.error().error);
    }
    if (!written && written.error().abortCode != core::SdoReply::kNoObject) {
        work.notes.push_back(Text::tr("Check the mode and the period of %1. %2")
                                 .arg(work.plan.title(), written.error().error.message));
    }
    co_return Result<>{};
}

std::vector<Pdo> describedPdos(const SlaveDescription& description, std::size_t syncManager) {
    std::vector<Pdo> pdos;
    std::ranges::copy_if(description.pdos, std::back_inserter(pdos),
                         [&](const Pdo& pdo) { return pdo.syncManager == syncManager; });
    return pdos;
}

void addBuffer(SlavePlan& plan, std::size_t number, const std::vector<Pdo>& pdos) {
    SyncManager syncManager = plan.found.description.syncManagers[number];
    PdoEntries& entries = syncManager.use == Use::Outputs ? plan.outputs : plan.inputs;
    const std::size_t offset = sizeOf(entries);
    std::size_t bits = 0;
    for (const Pdo& pdo : pdos) {
        for (const PdoEntry& entry : pdo.entries) {
            entries.push_back(entry);
            bits += entry.bits;
        }
    }
    // The next buffer begins on a byte.
    if (bits % 8 != 0) {
        entries.push_back({.bits = static_cast<std::uint8_t>(8 - bits % 8)});
    }
    // A slave that describes no PDO at all may still give a length.
    if (plan.found.description.pdos.empty() && !plan.found.description.coe) {
        entries.insert(entries.end(), syncManager.length, {.index = 1, .bits = 8});
    }
    syncManager.length = static_cast<std::uint16_t>(sizeOf(entries) - offset);
    if (syncManager.length > 0) {
        plan.buffers.push_back({number, syncManager, offset});
    }
}

/// The slave's own word counts, and else its description.
Task<Result<>> readProcessData(SlaveWork work) {
    SlavePlan& plan = work.plan;
    const SlaveDescription& description = plan.found.description;
    plan.outputs = plan.inputs = {};
    plan.buffers.clear();
    for (std::size_t number = 0; number < description.syncManagers.size(); ++number) {
        const Use use = description.syncManagers[number].use;
        if (use != Use::Outputs && use != Use::Inputs) {
            continue;
        }
        Result<std::vector<Pdo>> pdos = fail(Cause::Rejected, {});
        if (work.coe != nullptr) {
            const bool isOutput = use == Use::Outputs;
            pdos = co_await work.coe->readAssignedPdos(number, isOutput);
        }
        if (!pdos && pdos.error().cause != Cause::Rejected) {
            co_return fail(pdos.error());
        }
        addBuffer(plan, number, pdos ? *pdos : describedPdos(description, number));
    }
    co_return Result<>{};
}

Task<Result<>> applyMapping(SlaveWork work) {
    for (const auto& assignment : work.plan.assignments) {
        CO_TRY(work.coe->assignPdos(assignment.first, assignment.second));
    }
    CO_TRY(runStartUpCommands(work, "PS"));
    CO_TRY(readProcessData(work));
    co_return Result<>{};
}

/// One of its own PDOs that has both objects, or else the first PDO mapped to just these.
void chooseAxisPdo(SlavePlan& plan, Use use, std::uint16_t freePdo, const PdoEntries& needed) {
    const SlaveDescription& description = plan.found.description;
    const auto manager = std::ranges::find(description.syncManagers, use, &SyncManager::use);
    if (manager == description.syncManagers.end()) {
        return;
    }
    const auto number = static_cast<std::size_t>(manager - description.syncManagers.begin());
    const auto suitable = std::ranges::find_if(description.pdos, [&](const Pdo& pdo) {
        return std::ranges::all_of(
            needed, [&](const PdoEntry& entry) { return std::ranges::count(pdo.entries, entry) > 0; });
    });
    const Pdo chosen = suitable != description.pdos.end()
                           ? *suitable
                           : Pdo{freePdo, use == Use::Outputs, number, false, needed};
    std::erase_if(plan.assignments, [number](const auto& assignment) { return assignment.first == number; });
    plan.assignments.emplace_back(number, std::vector{chosen});
}

Task<Result<std::optional<double>>> readRatioIfThere(Coe& coe, std::uint16_t index) {
    CO_TRY_VALUE(numerator, readIfThere(coe, index, 1));
    CO_TRY_VALUE(divisor, readIfThere(coe, index, 2));
    if (numerator.value_or(0) == 0 || divisor.value_or(0) == 0) {
        co_return std::nullopt;
    }
    co_return static_cast<double>(*numerator) / static_cast<double>(*divisor);
}

/// Drives differ in which factors they apply. The least of the readings keeps the limits tightest.
Task<Result<std::optional<double>>> readCountsPerTurn(Coe& coe, std::size_t axis) {
    using namespace cia402;
    CO_TRY_VALUE(encoder, readRatioIfThere(coe, ofAxis(kEncoderResolution, axis)));
    CO_TRY_VALUE(gear, readRatioIfThere(coe, ofAxis(kGearRatio, axis)));
    CO_TRY_VALUE(feed, readRatioIfThere(coe, ofAxis(kFeedConstant, axis)));
    CO_TRY_VALUE(factor, readRatioIfThere(coe, ofAxis(kPositionFactor, axis)));
    std::optional<double> counts = encoder;
    if (encoder) {
        counts = *encoder / std::max({1.0, factor.value_or(1), gear.value_or(1)});
    }
    if (feed) {
        const double byFeed = *feed / gear.value_or(1);
        counts = std::min(counts.value_or(byFeed), byFeed);
    }
    co_return counts;
}

Task<Result<>> findAxes(SlaveWork work) {
    SlavePlan& plan = work.plan;
    for (std::size_t axis = 0;
         axis < cia402::kMostAxes && Cia402Layout::find(plan.outputs, plan.inputs, axis).isComplete();
         ++axis) {
        CO_TRY_VALUE(modes, readIfThere(*work.coe, cia402::ofAxis(cia402::kSupportedModes, axis)));
        if ((modes.value_or(kSupportsCyclicPosition) & kSupportsCyclicPosition) == 0) {
            break;
        }
        CO_TRY_VALUE(counts, readCountsPerTurn(*work.coe, axis));
        CO_TRY_VALUE(probe, readIfThere(*work.coe, cia402::ofAxis(cia402::kProbeStatus, axis)));
        AxisPlan& added = plan.axes.emplace_back();
        added.countsPerTurn = counts;
        // A mapped function word would overwrite what an SDO sets.
        added.hasTouchProbe = probe && !fieldOf(plan.outputs, cia402::ofAxis(cia402::kProbeFunction, axis));
    }
    co_return Result<>{};
}

/// A mapped limit that is sent as zero would leave the drive without torque or speed, so what the master does
/// not fill keeps the value that the drive has. Set-points are zero.
Task<Result<>> readFirstOutputs(SlaveWork work) {
    using namespace cia402;
    constexpr std::array kZeroed{kControlWord,    kTargetPosition, kTargetVelocity, kTargetTorque,
                                 kVelocityOffset, kTorqueOffset,   kProbeFunction};
    SlavePlan& plan = work.plan;
    plan.firstOutputs = Bytes(sizeOf(plan.outputs));
    for (const PdoEntry& entry : plan.outputs) {
        if (plan.role == SlaveRole::Cia402Drive && entry.index != 0 &&
            std::ranges::count(kZeroed, onFirstAxis(entry.index)) == 0) {
            CO_TRY_VALUE(value, readIfThere(*work.coe, entry.index, entry.subIndex));
            fieldOf(plan.outputs, entry.index, entry.subIndex).write(plan.firstOutputs, value.value_or(0));
        }
    }
    co_return Result<>{};
}

Task<Result<>> setModeAndPeriod(SlaveWork work, std::size_t axis, cia402::Mode mode) {
    // A value of one byte and a power of ten.
    int value = work.settings.cycleUs;
    int exponent = -6;
    for (; value % 10 == 0 && exponent < -3; value /= 10) {
        ++exponent;
    }
    const std::uint16_t period = cia402::ofAxis(cia402::kInterpolationPeriod, axis);
    CO_TRY(
        writeByteIfAllowed(work, cia402::ofAxis(cia402::kMode, axis), 0, static_cast<std::uint64_t>(mode)));
    CO_TRY(writeByteIfAllowed(work, period, 1, static_cast<std::uint64_t>(value)));
    CO_TRY(writeByteIfAllowed(work, period, 2, static_cast<std::uint8_t>(exponent)));
    co_return Result<>{};
}

}  // namespace

Task<Result<>> runStartUpCommands(SlaveWork work, std::string transition) {
    for (const StartUpCommand& command : work.plan.found.description.startUp) {
        if (work.coe != nullptr && std::ranges::count(command.transitions, transition) > 0) {
            const SdoAddress address{command.index, command.subIndex, command.isCompleteAccess};
            const SdoResult<> written = co_await work.coe->download(address, command.data);
            if (!written) {
                co_return fail(
                    written.error().error.cause,
                    Text::tr("A start-up command of its ESI failed. %1").arg(written.error().error.message));
            }
        }
    }
    co_return Result<>{};
}

Task<Result<>> examine(SlaveWork work) {
    SlavePlan& plan = work.plan;
    const SlaveDescription& description = plan.found.description;
    CO_TRY_VALUE(tgzAxes, tgz::countAxes(work));
    if (tgzAxes > 0) {
        plan.role = SlaveRole::Tgz;
        plan.axes.resize(tgzAxes);
        co_return Result<>{};
    }
    for (std::size_t number = 0; plan.hasEsi && work.coe != nullptr && description.coe->pdoAssign &&
                                 number < description.syncManagers.size();
         ++number) {
        if (std::vector<Pdo> pdos = describedPdos(description, number); !pdos.empty()) {
            plan.assignments.emplace_back(number, std::move(pdos));
        }
    }
    CO_TRY(applyMapping(work));
    bool isDrive = static_cast<bool>(fieldOf(plan.outputs, cia402::kControlWord));
    if (work.coe != nullptr) {
        CO_TRY_VALUE(type, readIfThere(*work.coe, kDeviceType));
        isDrive = isDrive || (type.value_or(0) & 0xFFFFU) == kDriveProfile;
    }
    if (!isDrive) {
        plan.role = plan.buffers.empty() ? SlaveRole::Passive : SlaveRole::IoUnit;
        co_return Result<>{};
    }
    if (work.coe != nullptr && !Cia402Layout::find(plan.outputs, plan.inputs, 0).isComplete()) {
        const auto own = plan.assignments;
        chooseAxisPdo(plan, Use::Outputs, 0x1600,
                      {{cia402::kControlWord, 0, 16}, {cia402::kTargetPosition, 0, 32}});
        chooseAxisPdo(plan, Use::Inputs, 0x1A00,
                      {{cia402::kStatusWord, 0, 16}, {cia402::kActualPosition, 0, 32}});
        const Result<> remapped = co_await applyMapping(work);
        if (!remapped) {
            work.notes.push_back(remapped.error().message);
            plan.assignments = own;
            CO_TRY(readProcessData(work));
        }
    }
    if (work.coe != nullptr) {
        CO_TRY(findAxes(work));
    }
    plan.role = plan.axes.empty() ? SlaveRole::Passive : SlaveRole::Cia402Drive;
    if (plan.axes.empty()) {
        work.notes.push_back(Text::tr("No servo is given to %1. That needs cyclic position mode, and 0x6040, "
                                      "0x607A, 0x6041 and 0x6064 in its PDOs.")
                                 .arg(plan.title()));
    }
    co_return Result<>{};
}

Task<Result<>> configure(SlaveWork work) {
    SlavePlan& plan = work.plan;
    const bool isTgz = plan.role == SlaveRole::Tgz;
    if (isTgz) {
        CO_TRY(runStartUpCommands(work, "PS"));
        CO_TRY(tgz::configure(work));
    } else {
        CO_TRY(applyMapping(work));
        CO_TRY(readFirstOutputs(work));
    }
    // The native PDOs need neither.
    for (std::size_t axis = 0; axis < plan.axes.size() && plan.tgzOutputPdo != tgz::kNativeOutputs; ++axis) {
        CO_TRY(setModeAndPeriod(work, axis, isTgz ? tgz::modeOf(plan.tgzOutputPdo) : cia402::Mode::Position));
    }
    co_return Result<>{};
}

Task<Result<std::unique_ptr<Drive>>> makeDrive(SlaveWork work, std::size_t axis) {
    if (work.plan.role == SlaveRole::Tgz) {
        Result<std::unique_ptr<Drive>> drive = co_await tgz::makeDrive(work, axis);
        co_return drive;
    }
    Cia402Layout layout = Cia402Layout::find(work.plan.outputs, work.plan.inputs, axis);
    layout.torqueScale = kRatedPerMille / feedForwardAtRatedTorque(work.plan.axes[axis], work.settings);
    co_return std::make_unique<Cia402Drive>(layout);
}

double feedForwardPerCurrent(const SlavePlan& plan, std::size_t axis, const core::Settings& settings) {
    if (plan.role != SlaveRole::Tgz) {
        return feedForwardAtRatedTorque(plan.axes[axis], settings) / 100;
    }
    const double peakMa = plan.axes[axis].tgzScales[0];
    const double continuousMa = plan.axes[axis].tgzScales[1];
    return 1000 * (settings.version == 5 ? kRatedPerMille / continuousMa : tgz::kFullCurrent / peakMa);
}

Task<Result<>> checkBeforeEnabling(SlaveWork work, std::size_t axis) {
    const bool isTgz = work.plan.role == SlaveRole::Tgz;
    if (isTgz) {
        CO_TRY(tgz::checkBeforeEnabling(work, axis));
    } else {
        CO_TRY_VALUE(counts, readCountsPerTurn(*work.coe, axis));
        if (counts != work.plan.axes[axis].countsPerTurn) {
            co_return fail(
                Cause::Refused,
                Text::tr("Its counts a turn have changed (0x608F, or 0x6091 to 0x6093), so its limits "
                         "would be wrong. Give up the bus and become master again."));
        }
    }
    if (work.plan.tgzOutputPdo == tgz::kNativeOutputs) {
        co_return Result<>{};
    }
    const auto wanted =
        static_cast<std::uint64_t>(isTgz ? tgz::modeOf(work.plan.tgzOutputPdo) : cia402::Mode::Position);
    const std::uint16_t index = cia402::ofAxis(cia402::kMode, axis);
    CO_TRY_VALUE(mode, readIfThere(*work.coe, index));
    // A mapped mode is sent in every cycle.
    if (mode.value_or(wanted) != wanted && !fieldOf(work.plan.outputs, index)) {
        co_return fail(Cause::Refused, Text::tr("Its mode of operation, %1, is %2 and must be %3.")
                                           .arg(formatHex(index, 4), *mode, wanted));
    }
    co_return Result<>{};
}

bool shapesSetPoints(const SlavePlan& plan, std::size_t axis, std::uint16_t index) {
    using namespace cia402;
    constexpr std::array kObjects{kMode,      kHomeOffset,   kPolarity,       kEncoderResolution,
                                  kGearRatio, kFeedConstant, kPositionFactor, kVelocityFactor};
    return std::ranges::any_of(kObjects, [&](std::uint16_t first) { return ofAxis(first, axis) == index; }) ||
           (plan.role == SlaveRole::Tgz && tgz::shapesSetPoints(axis, index));
}

Task<Result<DriveFault>> readFault(SlaveWork work, std::size_t axis) {
    if (work.plan.role == SlaveRole::Tgz) {
        Result<DriveFault> fault = co_await tgz::readFault(work, axis);
        co_return fault;
    }
    CO_TRY_VALUE(code, work.coe->readNumber(cia402::ofAxis(cia402::kErrorCode, axis), 0));
    co_return DriveFault{static_cast<std::uint32_t>(code),
                         describe(Emergency{static_cast<std::uint16_t>(code)}) + "."};
}

}  // namespace servodesk::ethercat
