#include "motion_core/generators/gear.h"

#include <algorithm>
#include <utility>

namespace servodesk::core {
namespace {

constexpr std::uint32_t kIncrementalCam = 1;
constexpr std::uint32_t kTablesInData = 1;

std::size_t tableMemoryBytes(const GearRegisters& gear) {
    return gear.camTab == kTablesInData ? sizeof(Memories::data) : sizeof(Memories::camProfile);
}

Complaint unknownCode(std::size_t offset, std::uint32_t code) {
    return {Problem::UnknownCode, offset, static_cast<double>(code)};
}

Complaint outsideMemory(std::size_t offset, std::uint32_t value, std::size_t memoryBytes) {
    return {Problem::OutsideMemory, offset, static_cast<double>(value), static_cast<double>(memoryBytes)};
}

/// Arrives exactly.
double stepTowards(double from, double to, double step) {
    // A sum of tenths falls short by rounding, which must not cost another cycle.
    return std::abs(to - from) <= step * (1 + 1e-9) ? to : from + std::copysign(step, to - from);
}

/// Complains of a step that is not positive, once for as long as it stays so.
Complaint holdUnlessPositive(double step, std::size_t offset, bool& isHeld) {
    const bool wasHeld = std::exchange(isHeld, static_cast<bool>(checkRate(step, offset)));
    return isHeld && !wasHeld ? Complaint{Problem::RampHeld, offset, step} : Complaint{};
}

Complaint copyExternalTables(const GearRegisters& gear, const std::byte* tables, std::size_t index,
                             Memories& memories) {
    for (std::size_t table = 0; table < gear.camExpLine.size(); ++table) {
        if ((gear.camExpControl >> table & 1U) == 0) {
            continue;
        }
        const std::size_t from = gear.camExpLine[table] + index * sizeof(CamElement);
        const std::size_t to = gear.camExpAddress[table];
        const std::size_t next = table * sizeof(std::uint32_t);
        if (from + sizeof(CamElement) > tableMemoryBytes(gear)) {
            return outsideMemory(offsetof(ServoBlock, gear.camExpLine) + next, gear.camExpLine[table],
                                 tableMemoryBytes(gear));
        }
        if (to + sizeof(CamElement) > memories.data.size()) {
            return outsideMemory(offsetof(ServoBlock, gear.camExpAddress) + next, gear.camExpAddress[table],
                                 memories.data.size());
        }
        storeAt(&memories.data[to], loadAt<CamElement>(tables + from));
    }
    return {};
}

}  // namespace

Complaint Gear::check(const GearRegisters& gear) {
    if (gear.mode > GearRegisters::Cam) {
        return unknownCode(offsetof(ServoBlock, gear.mode), gear.mode);
    }
    if (gear.sourcePosition > GearRegisters::ExtPosition) {
        return unknownCode(offsetof(ServoBlock, gear.sourcePosition), gear.sourcePosition);
    }
    if (gear.sourceNumber >= kServoCount) {
        return unknownCode(offsetof(ServoBlock, gear.sourceNumber), gear.sourceNumber);
    }
    if (gear.out == 0) {
        return {Problem::ZeroDivisor, offsetof(ServoBlock, gear.out)};
    }
    if (gear.mode != GearRegisters::Cam) {
        return {};
    }
    if (gear.camType > kIncrementalCam) {
        return unknownCode(offsetof(ServoBlock, gear.camType), gear.camType);
    }
    if (gear.camTab > kTablesInData) {
        return unknownCode(offsetof(ServoBlock, gear.camTab), gear.camTab);
    }
    if (gear.camLen == 0) {
        return {Problem::NotPositive, offsetof(ServoBlock, gear.camLen)};
    }
    const std::size_t bytes = tableMemoryBytes(gear);
    if (gear.camLine + std::uint64_t{gear.camLen} * sizeof(CamElement) > bytes) {
        return gear.camLine >= bytes ? outsideMemory(offsetof(ServoBlock, gear.camLine), gear.camLine, bytes)
                                     : outsideMemory(offsetof(ServoBlock, gear.camLen), gear.camLen, bytes);
    }
    return {};
}

Complaint Gear::start(GearRegisters& gear, Memories& memories) {
    rest();
    isCam_ = gear.mode == GearRegisters::Cam;
    return isCam_ ? evaluateCam(gear, memories) : Complaint{};
}

Complaint Gear::step(GearRegisters& gear, Master master, Memories& memories) {
    Complaint held;
    const bool isSteady = isRunning_ && gear.position == position_ && gear.actualIn == shownIn_ &&
                          actualIn_ == gear.in && gear.out == out_ && gear.actualShift == gear.shift &&
                          gear.sourceNumber == sourceNumber_ && gear.sourcePosition == sourcePosition_;
    if (!isSteady) [[unlikely]] {
        held = followRegisters(gear, master.previous);
        if (held && held.problem != Problem::RampHeld) {
            return held;
        }
    }
    const double position = anchorPosition_ + (master.present - anchorMaster_) * actualIn_ / out_;
    if (!isCountable(position)) [[unlikely]] {
        return {Problem::NotANumber, offsetof(ServoBlock, gear.position), position};
    }
    gear.position = position_ = position;
    isCam_ = gear.mode == GearRegisters::Cam;
    if (isCam_) {
        if (const Complaint complaint = evaluateCam(gear, memories)) [[unlikely]] {
            return complaint;
        }
    }
    return held;
}

Complaint Gear::followRegisters(GearRegisters& gear, double master) {
    if (!isCountable(gear.position)) {
        return checkPosition(std::exchange(gear.position, position_), offsetof(ServoBlock, gear.position));
    }
    if (const Complaint complaint =
            firstOf({checkPosition(gear.shift, offsetof(ServoBlock, gear.shift)),
                     checkPosition(gear.actualShift, offsetof(ServoBlock, gear.actualShift))})) {
        return complaint;
    }
    if (!std::exchange(isRunning_, true) || gear.actualIn != shownIn_) {
        actualIn_ = gear.actualIn;
        isRatioHeld_ = isShiftHeld_ = false;
    }
    out_ = gear.out;
    sourceNumber_ = gear.sourceNumber;
    sourcePosition_ = gear.sourcePosition;
    anchorPosition_ = gear.position;
    anchorMaster_ = master;
    return firstOf({rampRatio(gear), rampShift(gear)});
}

Complaint Gear::rampRatio(GearRegisters& gear) {
    Complaint complaint;
    if (actualIn_ != gear.in) {
        complaint = holdUnlessPositive(gear.incIn, offsetof(ServoBlock, gear.incIn), isRatioHeld_);
        actualIn_ = isRatioHeld_ ? actualIn_ : stepTowards(actualIn_, gear.in, gear.incIn);
    }
    // Rounded away from In, so that the two are equal only when the ramp has ended.
    gear.actualIn = shownIn_ =
        static_cast<std::int32_t>(actualIn_ < gear.in ? std::floor(actualIn_) : std::ceil(actualIn_));
    return complaint;
}

Complaint Gear::rampShift(GearRegisters& gear) {
    if (gear.actualShift == gear.shift || gear.sourcePosition == GearRegisters::NoSource) {
        return {};
    }
    const Complaint complaint =
        holdUnlessPositive(gear.incShift, offsetof(ServoBlock, gear.incShift), isShiftHeld_);
    if (!isShiftHeld_) {
        const double shifted = stepTowards(gear.actualShift, gear.shift, gear.incShift);
        anchorPosition_ += shifted - std::exchange(gear.actualShift, shifted);
    }
    return complaint;
}

Complaint Gear::evaluateCam(GearRegisters& gear, Memories& memories) {
    const double pointer = gear.position / kIncrementsPerElement;
    const auto truncated = static_cast<std::int64_t>(pointer);
    const std::int64_t span = truncated - (pointer < static_cast<double>(truncated) ? 1 : 0);
    const std::int64_t length = gear.camLen;
    std::int64_t index = span - camPass_ * length;
    if (index < 0 || index >= length) [[unlikely]] {
        index = (span % length + length) % length;
        camPass_ = (span - index) / length;
    }

    const std::byte* tables =
        gear.camTab == kTablesInData ? memories.data.data() : memories.camProfile.data();
    const auto element = [table = tables + gear.camLine](std::int64_t at) -> double {
        return loadAt<CamElement>(table + static_cast<std::size_t>(at) * sizeof(CamElement));
    };
    // Element k is reached at the end of span k.
    const bool isIncremental = gear.camType == kIncrementalCam;
    const double first = isIncremental ? 0 : element(length - 1);
    const double from = index > 0 ? element(index - 1) : first;
    double output = gear.camScale * (from + (pointer - static_cast<double>(span)) * (element(index) - from));
    if (isIncremental) {
        const double stroke =
            gear.camIncPosition != 0 ? gear.camIncPosition : gear.camScale * element(length - 1);
        output += static_cast<double>(camPass_) * stroke;
    }
    if (!isCountable(output)) [[unlikely]] {
        return isIncremental && !isCountable(gear.camIncPosition)
                   ? Complaint{Problem::NotANumber, offsetof(ServoBlock, gear.camIncPosition),
                               gear.camIncPosition}
                   : Complaint{Problem::NotANumber, offsetof(ServoBlock, gear.camScale), gear.camScale};
    }
    gear.camPosition = output;
    return gear.camExpControl == 0
               ? Complaint{}
               : copyExternalTables(gear, tables, static_cast<std::size_t>(index), memories);
}

}  // namespace servodesk::core
