#include "app/tgz/watchdog.h"

#include <algorithm>

#include "app/tgz/registers/register_list.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tgz {
namespace {

constexpr std::uint32_t kGuardTimeIndex = 0x2319;
constexpr std::uint32_t kFeedIndex = 0x310D;
constexpr std::int64_t kFood = 0xAA55;
/// So that a few feeds may be lost.
constexpr std::int64_t kFeedsPerGuardTime = 8;

ParameterRef registerOfAxis(const Device& device, std::uint32_t firstIndex, std::size_t axis) {
    return device.dictionary().findAt(firstIndex + static_cast<std::uint32_t>(axis - 1) * kRegistersPerGroup);
}

}  // namespace

ParameterRef Watchdog::guardTime() const {
    return registerOfAxis(device_, kGuardTimeIndex, axis_);
}

Task<Result<std::int64_t>> Watchdog::readGuardTimeMs() {
    if (!guardTime()) {
        co_return fail(Cause::Refused, Text::tr("This drive has no watchdog for axis %1.").arg(axis_));
    }
    CO_TRY_VALUE(value, device_.read(guardTime()->name));
    co_return std::get<std::int64_t>(value);
}

Task<Result<>> Watchdog::arm() {
    CO_TRY_VALUE(presentMs, readGuardTimeMs());
    const bool isShortEnough = presentMs != 0 && presentMs <= kGuardTimeMs;
    // Fed first: its counter may have been running since the drive was switched on.
    CO_TRY(startFeeding(isShortEnough ? presentMs : kGuardTimeMs));
    if (!isShortEnough) {
        CO_TRY(device_.writeTemporarily(guardTime(), kGuardTimeMs, {}));
    }
    co_return Result<>{};
}

Task<Result<>> Watchdog::feedIfOn() {
    CO_TRY_VALUE(presentMs, readGuardTimeMs());
    feedsOwnSetting_ = presentMs != 0;
    if (feedsOwnSetting_) {
        CO_TRY(startFeeding(std::min(presentMs, kGuardTimeMs)));
    }
    co_return Result<>{};
}

Task<Result<>> Watchdog::disarm() {
    if (guardTime() && device_.displacedSettings().contains(guardTime()->name)) {
        // Reading it drops the entry if somebody else has set it since.
        CO_TRY(readGuardTimeMs());
        const std::map<std::string, Value> displaced = device_.displacedSettings();
        if (const auto own = displaced.find(guardTime()->name); own != displaced.end()) {
            CO_TRY(device_.writeParameter(guardTime(), own->second, {}));
        }
    }
    if (!feedsOwnSetting_) {
        stopFeeding();
    }
    co_return Result<>{};
}

void Watchdog::stopFeeding() {
    feeding_.cancel();
    feedsOwnSetting_ = false;
}

Task<Result<>> Watchdog::startFeeding(std::int64_t guardTimeMs) {
    feeding_.cancel();
    feeding_ = {};
    const Cancellation feeding = feeding_;
    CO_TRY(feedOnce(feeding));
    tasks_.keep(keepFeeding(
        feeding, std::chrono::milliseconds(std::max<std::int64_t>(1, guardTimeMs / kFeedsPerGuardTime))));
    co_return Result<>{};
}

Task<Result<>> Watchdog::feedOnce(Cancellation feeding) {
    CO_CHECK(device_.checkReady());
    CO_CHECK(device_.checkControlled());
    // Past the Device, whose journal would fill with it.
    const Dispatch dispatch{Priority::Polling, feeding, true};
    const Task<Result<>> writing =
        device_.link().write(registerOfAxis(device_, kFeedIndex, axis_), kFood, dispatch);
    const Result<> fed = co_await writing;
    if (!fed) {
        device_.noteFailure(fed.error());
    }
    co_return fed;
}

Task<Done> Watchdog::keepFeeding(Cancellation feeding, Nanoseconds period) {
    Result<> fed;
    while (fed) {
        co_await sleepFor(device_.scheduler(), period);
        if (feeding.isCancelled()) {
            break;
        }
        fed = co_await feedOnce(feeding);
    }
    co_return Done{};
}

}  // namespace servodesk::tgz
