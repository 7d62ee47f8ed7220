#include "motion_core/camming/codes.h"

#include <limits>

namespace servodesk::camming {
namespace {

using enum Meaning;
using Cells = std::array<Meaning, 4>;

constexpr Cells kTravels{MasterTravel, SlaveTravel};
constexpr Cells kTravelsAndRamp{MasterTravel, SlaveTravel, RampMasterTravel, RampSlaveCounts};
constexpr Cells kRatioAndRamp{MasterCoefficient, SlaveCoefficient, RampMasterTravel, RampSlaveCounts};
constexpr Cells kLineCells{MasterTravel, SlaveTravel, Softening, Continuation};
constexpr Cells kArcCells{Radius, DeltaX, ArcLength, DeltaY};

constexpr std::array kCodes = std::to_array<CodeInfo>({
    {130, "NOP", Kind::Nothing},
    {131, "AZL", Kind::Accelerate, Shape::Linear, kTravels},
    {132, "AZM", Kind::AccelerateToMaster, Shape::Linear, kTravels},
    {133, "RSC", Kind::ChangeSpeed, Shape::Linear, kTravels},
    {134, "RCC", Kind::Compensate, Shape::Linear, kTravels},
    {135, "DZC", Kind::Brake, Shape::Linear, kTravels},
    {136, "END", Kind::End},
    {137, "ABJ", Kind::Jump, Shape::Linear, {TargetRow}},
    {138, "", Kind::Loop},
    {139, "SMS", Kind::Subtract, Shape::Linear, {MasterShift, SlaveShift}},
    {140, "NCM", Kind::SetCounters, Shape::Linear, {MasterValue}},
    {141, "NCS", Kind::SetCounters, Shape::Linear, {Unused, SlaveValue}},
    {142, "NMS", Kind::SetCounters, Shape::Linear, {MasterValue, SlaveValue}},
    {143, "SBMS", Kind::Subtract, Shape::Linear, {MasterShiftCounts, SlaveShiftCounts}},
    {144, "NBM", Kind::SetCounters, Shape::Linear, {MasterValueCounts}},
    {145, "NBS", Kind::SetCounters, Shape::Linear, {Unused, SlaveValueCounts}},
    {146, "NBMS", Kind::SetCounters, Shape::Linear, {MasterValueCounts, SlaveValueCounts}},
    {150, "AZMC", Kind::RampThenRun, Shape::Linear, kTravelsAndRamp},
    {151, "DZMC", Kind::RunThenBrake, Shape::Linear, kTravelsAndRamp},
    {152, "AZMS", Kind::RampFromRest, Shape::Linear, kRatioAndRamp},
    {153, "NVSR", Kind::RampToRatio, Shape::Linear, kRatioAndRamp},
    {154, "NVS", Kind::Line, Shape::Linear, kLineCells},
    {160, "STS", Kind::WaitForMaster, Shape::Linear, {StartPosition}},
    {170, "HS", Kind::ArcX, Shape::Linear, kArcCells, -1},
    {171, "US", Kind::ArcX, Shape::Linear, kArcCells, +1},
    {172, "HC", Kind::ArcY, Shape::Linear, kArcCells, -1},
    {173, "UC", Kind::ArcY, Shape::Linear, kArcCells, +1},
    {174, "HT", Kind::ArcTangent, Shape::Linear, kArcCells, -1},
    {175, "UT", Kind::ArcTangent, Shape::Linear, kArcCells, +1},
    {180, "RSV", Kind::StepSlave, Shape::Linear, {Unused, SlaveStep}},
    {190, "CNJ", Kind::Repeat, Shape::Linear, {TargetRow, Repeats, JumpsMade}},
    {231, "AZLE", Kind::Accelerate, Shape::Cycloidal, kTravels},
    {232, "AZME", Kind::AccelerateToMaster, Shape::Cycloidal, kTravels},
    {233, "RSCE", Kind::ChangeSpeed, Shape::Cycloidal, kTravels},
    {234, "RCCE", Kind::Compensate, Shape::Cycloidal, kTravels},
    {235, "DZCE", Kind::Brake, Shape::Cycloidal, kTravels},
    {252, "AZMSE", Kind::RampFromRest, Shape::Cycloidal, kRatioAndRamp},
    {253, "NVSRE", Kind::RampToRatio, Shape::Cycloidal, kRatioAndRamp},
    {254, "NVSE", Kind::Line, Shape::Cycloidal, kLineCells},
});

constexpr std::array kInfoByCode = [] {
    std::array<const CodeInfo*, 255> infos{};
    for (const CodeInfo& info : kCodes) {
        infos[static_cast<std::size_t>(info.code)] = &info;
    }
    return infos;
}();

}  // namespace

std::span<const CodeInfo> allCodes() {
    return kCodes;
}

const CodeInfo* findCode(std::int32_t code) {
    const auto index = static_cast<std::size_t>(code);
    return index < kInfoByCode.size() ? kInfoByCode[index] : nullptr;
}

std::optional<std::int32_t> twinOf(std::int32_t code) {
    const CodeInfo* info = findCode(code);
    if (info == nullptr) {
        return std::nullopt;
    }
    const std::int32_t twin = code + (info->shape == Shape::Linear ? 100 : -100);
    return findCode(twin) != nullptr ? std::optional(twin) : std::nullopt;
}

Meaning meaningOf(std::int32_t code, Column column) {
    if (column == Column::G) {
        return Code;
    }
    const CodeInfo* info = findCode(code);
    if (info == nullptr) {
        return Unused;
    }
    if (column == Column::M) {
        const bool hasUserCode = info->takesMasterTravel() || info->kind >= Kind::WaitForMaster;
        return hasUserCode ? UserCode : Unused;
    }
    return info->cells[static_cast<std::size_t>(column) - 1];
}

Quantity quantityOf(Meaning meaning) {
    switch (meaning) {
        case MasterTravel:
        case RampMasterTravel:
        case MasterCoefficient:
        case MasterShift:
        case MasterValue:
        case StartPosition:
        case ArcLength: return Quantity::MasterUm;
        case SlaveTravel:
        case SlaveCoefficient:
        case SlaveShift:
        case SlaveValue:
        case Radius:
        case DeltaX:
        case DeltaY:
        case SlaveStep: return Quantity::SlaveUm;
        case MasterShiftCounts:
        case MasterValueCounts: return Quantity::MasterCounts;
        case RampSlaveCounts:
        case SlaveShiftCounts:
        case SlaveValueCounts: return Quantity::SlaveCounts;
        default: return Quantity::Number;
    }
}

Range rangeOf(std::int32_t code, Column column) {
    using Word = std::numeric_limits<std::int16_t>;
    using Long = std::numeric_limits<std::int32_t>;
    constexpr std::int32_t kMostUm = 999'999;
    constexpr std::int32_t kMostRadius = 159'154;
    if (column == Column::G) {
        return {Word::min(), Word::max()};
    }
    if (column == Column::M) {
        return {Long::min(), Long::max()};
    }
    switch (meaningOf(code, column)) {
        case Radius: return {-kMostRadius, kMostRadius};
        case DeltaX:
        case DeltaY:
        case SlaveStep: return {-2 * kMostRadius, 2 * kMostRadius};
        case Unused: return {-kMostUm, kMostUm};
        default: return {column == Column::Qm || column == Column::Qma ? 0 : -kMostUm, kMostUm};
    }
}

bool doesNothing(const Row& row) {
    const CodeInfo* info = findCode(row.code);
    if (info == nullptr) {
        return false;
    }
    const bool hasNoTravel = row.qm == 0 && row.qs == 0;
    if (info->isArc()) {
        return hasNoTravel && row.qsa == 0;
    }
    return info->kind == Kind::Nothing ||
           (hasNoTravel && (info->kind == Kind::ChangeSpeed || info->kind == Kind::Compensate));
}

bool isMotion(const Row& row) {
    const CodeInfo* info = findCode(row.code);
    return info != nullptr && info->takesMasterTravel() && !doesNothing(row);
}

}  // namespace servodesk::camming
