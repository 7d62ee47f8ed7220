#include "motion_core/recipe/camming_failure.h"

#include <algorithm>
#include <new>

#include "motion_core/camming/device/block.h"
#include "motion_core/camming/device/start_check.h"

namespace servodesk::core {
namespace {

using camming::Refusal;

const camming::Block& blockOf(const Memories& memories, std::size_t device) {
    return *std::launder(reinterpret_cast<const camming::Block*>(&memories.camming[device * kCammingBytes]));
}

CammingFailure failureIn(const camming::Block& block, std::size_t device, Refusal refusal) {
    return {static_cast<int>(device), refusal, block.variables.errcode, block.variables.errvalue};
}

}  // namespace

std::optional<CammingFailure> CammingFailure::ofWrite(const Memories& memories, Register where,
                                                      double value) {
    constexpr std::array kInEffect{Refusal::Initialised, Refusal::NoEmergency, Refusal::Still,
                                   Refusal::NoCam,       Refusal::NoCapture,   Refusal::NoInterruptCapture};
    const std::optional<std::size_t> device = where.camming();
    if (!device) {
        return std::nullopt;
    }
    const camming::Block& block = blockOf(memories, *device);
    const std::size_t offset = where.offset % kCammingBytes;
    const bool isCommand =
        offset >= offsetOf(camming::Command::Init) && offset <= offsetOf(camming::Command::Swap);
    if (block.own.refusedAt != static_cast<std::int32_t>(offset) || (isCommand && value == 0) ||
        std::ranges::count(kInEffect, block.own.refusal) > 0) {
        return std::nullopt;
    }
    CammingFailure failure = failureIn(block, *device, block.own.refusal);
    if (isCommand && failure.refusal == Refusal::BadValue) {
        const camming::Cell cell = camming::firstCellOutOfRange(block.table).value_or(camming::Cell{});
        failure = {failure.device, failure.refusal, 0, cell.row, cell.column};
    }
    return failure;
}

std::optional<CammingFailure> CammingFailure::ofErrors(const Memories& memories, CammingMask devices) {
    for (std::size_t device = 0; device < kCammingCount; ++device) {
        if ((devices & maskOf(device)) != 0 && blockOf(memories, device).states.error != 0) {
            return failureIn(blockOf(memories, device), device, Refusal::None);
        }
    }
    return std::nullopt;
}

}  // namespace servodesk::core
