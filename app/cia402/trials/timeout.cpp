#include "app/cia402/trials/timeout.h"

#include "app/cia402/profile/scales.h"
#include "app/tgz/drive_mode.h"
#include "protocols/base/co_try.h"

namespace servodesk::cia402 {
namespace {

constexpr std::chrono::milliseconds kHeartbeatPeriod{50};
constexpr std::int64_t kConsumerTimeMs = 400;

/// The entry of 0x1016 that watches us, or else one that is free.
std::optional<Object> consumerFor(const Objects& drive) {
    std::optional<Object> free;
    for (int place = object::kMostHeartbeatConsumers; drive.link().isOnCan() && place >= 1; --place) {
        const Object consumer = object::kHeartbeatConsumers.at(place);
        const std::optional<std::int64_t> entry = drive.last(consumer);
        if (entry && (*entry >> 16 & 0xFF) == drive.link().hostNode()) {
            return consumer;
        }
        if (entry && ((*entry & 0xFFFF) == 0 || (*entry >> 16 & 0xFF) == 0)) {
            free = consumer;
        }
    }
    return free;
}

}  // namespace

bool hasTimeout(const Objects& drive, Mode mode) {
    if (drive.last(object::kTgzWatchdog)) {
        // The manual promises the emergency ramp in these D-Modes only.
        const std::int64_t needed = tgzModeFor(mode, *drive.link().tgzFirmware()).value_or(0);
        if (needed == tgz::Speed || needed == tgz::Position || needed == tgz::PgSpeed ||
            needed == tgz::PgPosition) {
            return true;
        }
    }
    // Without 0x6007 nothing tells what the drive does when our heartbeat ends.
    return consumerFor(drive) && drive.last(object::kAbortReaction);
}

Task<Result<>> Timeouts::arm(Objects drive) {
    if (const std::optional<Object> consumer = consumerFor(drive)) {
        constexpr std::int64_t kQuickStopReaction = 3;
        if (drive.last(object::kAbortReaction) == 0) {
            CO_TRY(drive.borrow(object::kAbortReaction, kQuickStopReaction));
        }
        heartbeats_ = drive.link().sendHeartbeats(kHeartbeatPeriod);
        CO_TRY(drive.borrow(*consumer, std::int64_t{drive.link().hostNode()} << 16 | kConsumerTimeMs));
        // A consumer begins to watch with the first heartbeat that it hears.
        CO_TRY(drive.pause(kHeartbeatPeriod + kHeartbeatPeriod / 5));
    }
    if (drive.last(object::kTgzWatchdog)) {
        CO_TRY(watchdog_.arm());
    }
    co_return Result<>{};
}

Task<Result<>> Timeouts::feedOwnWatchdog(Objects drive) {
    if (drive.last(object::kTgzWatchdog).value_or(0) != 0) {
        CO_TRY(watchdog_.feedIfOn());
    }
    co_return Result<>{};
}

void Timeouts::stopFeeding() {
    watchdog_.stopFeeding();
    heartbeats_.reset();
}

Task<Result<>> Timeouts::disarm(Objects drive) {
    if (drive.isTgz()) {
        CO_TRY(watchdog_.disarm());
    }
    // The axes of a drive share its consumers.
    const std::vector<Axis*> axes = drive.device().axes();
    bool isShared = false;
    for (std::size_t number = 1; number <= axes.size(); ++number) {
        isShared = isShared || (number != drive.axis() && axes[number - 1]->status().testing);
    }
    for (int place = 1; !isShared && place <= object::kMostHeartbeatConsumers; ++place) {
        CO_TRY(drive.giveBack(object::kHeartbeatConsumers.at(place)));
    }
    if (!isShared) {
        heartbeats_.reset();
    }
    CO_TRY(drive.giveBack(object::kAbortReaction));
    co_return Result<>{};
}

}  // namespace servodesk::cia402
